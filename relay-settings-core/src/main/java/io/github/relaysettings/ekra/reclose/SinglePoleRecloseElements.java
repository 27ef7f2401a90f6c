package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.volts;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The measuring elements of single-pole reclose (ОАПВ) in ШЭ 2710 582 at one end of a line, by sections 9.3–9.5: the
 * fault-type detector (ОВП), the negative-sequence relay (РТОП) and arc-extinction control (ОКПДУВ).
 *
 * <p>It needs {@link #ct}, {@link #vt} and {@link #farEndTwoPhaseFault}. Without {@link #shuntReactors()},
 * arc-extinction control is set from the line's {@code b1}, {@code b0}, {@code r0} and {@code x0}. Fault data and settings are
 * primary; the card has the secondary values to enter.
 */
public final class SinglePoleRecloseElements
        extends Calculator<SinglePoleRecloseElements, SinglePoleRecloseElementsSettings> {
    static final Keys KEYS = Sto.keys("single-pole-reclose-elements", SinglePoleRecloseElements.class, Reclose.TEXTS);

    /** The unrestrained pickup of the 3I0 relay, primary (Iср РТНП). */
    public static final SettingKey<Current> RESIDUAL_CURRENT = KEYS.setting("residual-current", AMPERE);

    /** The restraint slope of the 3I0 relay (Kт РТНП). */
    public static final SettingKey<Ratio> RESTRAINT_SLOPE = KEYS.setting("restraint-slope", NUMBER);

    /** The restraint current that blocks the 3I0 relay, primary (Iср БТ). */
    public static final SettingKey<Current> BLOCKING_CURRENT = KEYS.setting("blocking-current", AMPERE);

    /** The pickup of the 3U0 relay, primary (Uср РННП). */
    public static final SettingKey<Voltage> RESIDUAL_VOLTAGE = KEYS.setting("residual-voltage", KILOVOLT);

    /** The pickup of the I2 relay, primary (Iср РТОП). */
    public static final SettingKey<Current> NEGATIVE_SEQUENCE_CURRENT =
            KEYS.setting("negative-sequence-current", AMPERE);

    /** The phase-voltage pickup of arc-extinction control, primary (Uср РН2 ОКПДУВ). */
    public static final SettingKey<Voltage> ARC_VOLTAGE_PICKUP = KEYS.setting("arc-voltage-pickup", KILOVOLT);

    /** The 3I0 that blocks the voltage channel of arc-extinction control, primary (Iср РТНП ОКПДУВ). */
    public static final SettingKey<Current> ARC_BLOCKING_CURRENT = KEYS.setting("arc-blocking-current", AMPERE);

    /** Where restraint starts (Iнт), as a multiple of the CT's rating: 1.25. */
    public static final Coefficient<Ratio> RESTRAINT_START_FACTOR = KEYS.coefficient("restraint-start-factor", 1.25);

    /** Kотс of the 3U0 relay: 1.25. */
    public static final Coefficient<Ratio> RESIDUAL_VOLTAGE_MARGIN = KEYS.coefficient("residual-voltage-margin", 1.25);

    /** The Kч that is enough in one relay of the fault-type detector: 3. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY_OF_ONE = KEYS.threshold("min-sensitivity-of-one", 3);

    /** The Kч that is enough when both relays of the fault-type detector have it: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY_OF_BOTH = KEYS.threshold("min-sensitivity-of-both", 2);

    /** The least Kч of the I2 relay: 1.5. */
    public static final Coefficient<Ratio> MIN_NEGATIVE_SEQUENCE_SENSITIVITY =
            KEYS.threshold("min-negative-sequence-sensitivity", 1.5);

    /** The least Kч of the phase-voltage relay: 1.5. */
    public static final Coefficient<Ratio> MIN_ARC_VOLTAGE_SENSITIVITY =
            KEYS.threshold("min-arc-voltage-sensitivity", 1.5);

    /** The least Kч of the relay that blocks it: 2. */
    public static final Coefficient<Ratio> MIN_ARC_BLOCKING_SENSITIVITY =
            KEYS.threshold("min-arc-blocking-sensitivity", 2);

    private final Line line;
    private @Nullable CT ct;
    private @Nullable VT vt;
    private @Nullable Current negativeSequence;
    private boolean earthFaultGiven;
    private @Nullable Current residualCurrent;
    private @Nullable Voltage residualVoltage;
    private @Nullable Voltage residualUnbalance;
    private @Nullable Current maxLoad;
    private boolean brokenDelta;
    private boolean shuntReactors;

    /** The same as {@code Ekra.singlePoleRecloseElements(line)}. */
    public SinglePoleRecloseElements(Line line) {
        this.line = Problems.given("Single-pole reclose", "line", line);
    }

    /** The CT at this end, with a secondary of 1 A or 5 A. Required. */
    public SinglePoleRecloseElements ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The VT at this end. Required. */
    public SinglePoleRecloseElements vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** The least primary I2 at this end for a two-phase fault at the far end. Required. */
    public SinglePoleRecloseElements farEndTwoPhaseFault(Current negativeSequence) {
        this.negativeSequence = negativeSequence;
        return this;
    }

    /** The least primary 3I0 and 3U0 at this end for a single-phase fault at the far end. They prove the detector's sensitivity. */
    public SinglePoleRecloseElements farEndEarthFault(Current residualCurrent, Voltage residualVoltage) {
        earthFaultGiven = true;
        this.residualCurrent = residualCurrent;
        this.residualVoltage = residualVoltage;
        return this;
    }

    /** The unbalance measured in the 3U0 circuit, in <b>secondary</b> volts (U0нб). */
    public SinglePoleRecloseElements secondaryU0Unbalance(Voltage secondary) {
        residualUnbalance = secondary;
        return this;
    }

    /** The largest primary load current, which restrains the 3I0 relay. Without it the relay counts as unrestrained. */
    public SinglePoleRecloseElements maxLoad(Current load) {
        maxLoad = load;
        return this;
    }

    /**
     * The cabinet takes 3U0 from the broken delta (от треугольника), whose windings are rated at the VT's secondary
     * voltage. Otherwise it sums the phases of the star, which gives √3 times less.
     */
    public SinglePoleRecloseElements brokenDelta() {
        brokenDelta = true;
        return this;
    }

    /** The line has shunt reactors (ШР, XB28), so arc-extinction control has nothing to set. */
    public SinglePoleRecloseElements shuntReactors() {
        shuntReactors = true;
        return this;
    }

    @Override
    public SinglePoleRecloseElementsSettings calculate() {
        var problems = RelayCircuits.problems(line, overrides());
        RelayCircuits.check(problems, line, ct, vt);
        RelayCircuits.checkLoad(problems, maxLoad, ct);
        problems.required("farEndTwoPhaseFault", negativeSequence, "the least I2 at this end");
        problems.between("farEndTwoPhaseFault", negativeSequence, amperes(20), kiloamperes(100));
        if (earthFaultGiven) {
            problems.required("farEndEarthFault.residualCurrent", residualCurrent);
            problems.required("farEndEarthFault.residualVoltage", residualVoltage);
        }
        problems.between("farEndEarthFault.residualCurrent", residualCurrent, amperes(20), kiloamperes(100));
        problems.between(
                "farEndEarthFault.residualVoltage",
                residualVoltage,
                volts(500),
                line.ratedVoltage().times(2));
        Reclose.checkUnbalance(problems, "secondaryU0Unbalance", residualUnbalance);
        if (!shuntReactors) {
            checkZeroSequence(problems);
        }
        problems.throwIfAny();
        var given = new ElementsTable.Given(
                line,
                requireNonNull(ct),
                requireNonNull(vt),
                requireNonNull(negativeSequence),
                residualCurrent,
                residualVoltage,
                residualUnbalance,
                maxLoad,
                brokenDelta,
                shuntReactors);
        return new ElementsTable(given, overrides()).calculate();
    }

    private void checkZeroSequence(Problems problems) {
        line.b1()
                .ifPresent(b1 -> line.b0()
                        .ifPresent(b0 -> problems.check(
                                b0.compareTo(b1) < 0,
                                "b0",
                                b0,
                                "must be below b1 (" + b1 + ") on an overhead line; are they swapped?")));
        line.x0()
                .ifPresent(x0 -> problems.check(
                        x0.compareTo(line.x1()) > 0,
                        "x0",
                        x0,
                        "must be above x1 (" + line.x1() + ") on an overhead line; are they swapped?"));
    }
}

package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The phase selector (ИПФ) of ШЭ 2710 581 and 582 at one end of a line, by sections 7.8–7.19. It searches the standard's
 * variants for two characteristics that hold every operating measurement and touch no restraining one, each with an
 * error of ±20 % in R and X, or names the measurements that it cannot separate.
 *
 * <p>It needs {@link #ct}, {@link #vt}, {@link #maxLoad} and {@link #mustOperate}. Give each case of the study for both
 * directions of power flow. Measurements and settings are in primary ohms; the card has the secondary values
 * to enter. A value given to
 * {@code accept} stays fixed while the search chooses the rest.
 */
public final class PhaseSelector extends Calculator<PhaseSelector, PhaseSelectorSettings> {
    static final Keys KEYS = Sto.keys("phase-selector", PhaseSelector.class, RelayCircuits.TEXTS);

    /** What results call the load, flowing into the line and out of it. */
    static final List<String> LOAD_NAMES = List.of("Z6", "-Z6");

    /** The top of the upper characteristic, in primary ohms (XустИПФ). */
    public static final SettingKey<Impedance> REACH = KEYS.setting("reach", OHM);

    /** The bottom of the upper characteristic, in primary ohms (XустИПФ1). */
    public static final SettingKey<Impedance> FLOOR = KEYS.setting("floor", OHM);

    /** Where the upper characteristic's right side meets the R axis, in primary ohms (RустИПФ). */
    public static final SettingKey<Impedance> WIDTH = KEYS.setting("width", OHM);

    /** The top of the lower characteristic, in primary ohms (XустИПФК). */
    public static final SettingKey<Impedance> LOWER_REACH = KEYS.setting("lower-reach", OHM);

    /** Where the lower characteristic's right side meets the R axis, in primary ohms (RустИПФК). */
    public static final SettingKey<Impedance> LOWER_WIDTH = KEYS.setting("lower-width", OHM);

    /** The share of zero-sequence compensation in the lower characteristic (Kум). */
    public static final SettingKey<Ratio> COMPENSATION = KEYS.setting("compensation", NUMBER);

    /** The reach over the line's reactance: 2, or 1.5 for a line of 150 km or more. */
    public static final Coefficient<Ratio> REACH_FACTOR = KEYS.coefficient("reach-factor", 2);

    /** The least Kч along the X axis: 1.3. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 1.3);

    /** The preliminary floor as a share of the reach: 0.1. */
    public static final Coefficient<Ratio> FLOOR_FACTOR = KEYS.coefficient("floor-factor", 0.1);

    /** The share of the reach below which the floor may be raised over a measurement: 0.4. */
    public static final Coefficient<Ratio> CRITICAL_HEIGHT_FACTOR = KEYS.coefficient("critical-height-factor", 0.4);

    /** kн1, the least that a measurement's error makes of it: 0.8. */
    public static final Coefficient<Ratio> LOW_ERROR_FACTOR = KEYS.coefficient("low-error-factor", 0.8);

    /** kн2, the most that a measurement's error makes of it: 1.2. */
    public static final Coefficient<Ratio> HIGH_ERROR_FACTOR = KEYS.coefficient("high-error-factor", 1.2);

    /** The lowest operating voltage as a share of the nominal one: 0.9. */
    public static final Coefficient<Ratio> LOWEST_VOLTAGE_FACTOR = KEYS.coefficient("lowest-voltage-factor", 0.9);

    static final List<SettingKey<Impedance>> IMPEDANCES = List.of(REACH, FLOOR, WIDTH, LOWER_REACH, LOWER_WIDTH);

    private static final String OWNER = "Phase selector";

    private final Line line;
    private final List<MeasuredImpedance> operating = new ArrayList<>();
    private final List<MeasuredImpedance> cascade = new ArrayList<>();
    private final List<MeasuredImpedance> restraining = new ArrayList<>();
    private @Nullable CT ct;
    private @Nullable VT vt;
    private @Nullable Current maxLoad;
    private @Nullable Angle loadAngle;

    /** The same as {@code Ekra.phaseSelector(line)}. */
    public PhaseSelector(Line line) {
        this.line = Problems.given(OWNER, "line", line);
    }

    /** The CT at this end, with a secondary of 1 A or 5 A. Required. */
    public PhaseSelector ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The VT at this end. Required. */
    public PhaseSelector vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /**
     * The largest primary load current and the angle by which it lags the voltage. Required. It gives two restraining
     * measurements, named {@code Z6} and, for the opposite flow, {@code -Z6}.
     */
    public PhaseSelector maxLoad(Current load, Angle angle) {
        maxLoad = load;
        loadAngle = angle;
        return this;
    }

    /** Adds measurements of the faulted phase at earth faults through resistance at both ends of the line (Z4). Required. */
    public PhaseSelector mustOperate(MeasuredImpedance... measurements) {
        return add(operating, "mustOperate", measurements);
    }

    /** Adds the same faults after the other end has opened (Z5). They are tried only if no variant holds the first set. */
    public PhaseSelector mustOperateInCascade(MeasuredImpedance... measurements) {
        return add(cascade, "mustOperateInCascade", measurements);
    }

    /**
     * Adds measurements of the healthy phases at earth faults and in the reclose cycle (Z1–Z3). Each needs a value for
     * every Kум that any measurement has.
     */
    public PhaseSelector mustRestrain(MeasuredImpedance... measurements) {
        return add(restraining, "mustRestrain", measurements);
    }

    private PhaseSelector add(List<MeasuredImpedance> set, String field, MeasuredImpedance[] measurements) {
        set.addAll(Stream.of(Problems.given(OWNER, field, measurements))
                .map(measurement -> Problems.given(OWNER, field, measurement))
                .toList());
        return this;
    }

    @Override
    public PhaseSelectorSettings calculate() {
        var problems = RelayCircuits.problems(line, overrides());
        RelayCircuits.check(problems, line, ct, vt);
        problems.between("r1", line.r1(), ohmsPerKilometer(0.0001), line.x1());
        problems.required("maxLoad", maxLoad);
        RelayCircuits.checkLoad(problems, maxLoad, ct);
        if (maxLoad != null) {
            problems.required("maxLoad.angle", loadAngle);
        }
        problems.between("maxLoad.angle", loadAngle, degrees(-90), degrees(90));
        problems.check(!operating.isEmpty(), "mustOperate", null, "is required: at least one measurement");
        checkNames(problems);
        List<Integer> planes = planes(problems);
        checkOverrides(problems);
        problems.throwIfAny();
        var given = new SelectorTable.Given(
                line,
                requireNonNull(ct),
                requireNonNull(vt),
                requireNonNull(maxLoad),
                requireNonNull(loadAngle),
                List.copyOf(operating),
                List.copyOf(cascade),
                List.copyOf(restraining),
                planes);
        return new SelectorTable(given, overrides()).calculate();
    }

    private Stream<MeasuredImpedance> measurements() {
        return Stream.of(operating, cascade, restraining).flatMap(List::stream);
    }

    private void checkNames(Problems problems) {
        var taken = new HashSet<>(LOAD_NAMES);
        measurements()
                .map(MeasuredImpedance::name)
                .forEach(name -> problems.check(
                        taken.add(name), "measurement", name, "needs a name of its own; Z6 and -Z6 are the load's"));
    }

    /** The values of Kум to try, highest first. One that a restraining measurement lacks could not be proved safe. */
    private List<Integer> planes(Problems problems) {
        var planes = new TreeSet<Integer>(Comparator.reverseOrder());
        planes.add(MeasuredImpedance.FULL_COMPENSATION);
        measurements().forEach(measurement -> planes.addAll(measurement.planes().keySet()));
        for (MeasuredImpedance measurement : restraining) {
            for (int plane : planes) {
                problems.check(
                        measurement.planes().containsKey(plane),
                        "mustRestrain",
                        measurement.name(),
                        "needs its R and X at the compensation of "
                                + Amount.of(MeasuredImpedance.compensation(plane), NUMBER)
                                + ", which other measurements have");
            }
        }
        Amount accepted = overrides().accepted().get(COMPENSATION.id());
        if (accepted == null) {
            return List.copyOf(planes);
        }
        int plane = MeasuredImpedance.plane(accepted.inBaseUnit());
        problems.check(
                planes.contains(plane), COMPENSATION.id(), accepted, "must be one that the measurements are given for");
        return List.of(plane);
    }

    /** The geometry has no meaning outside these limits. */
    private void checkOverrides(Problems problems) {
        for (SettingKey<Impedance> key : IMPEDANCES) {
            Amount accepted = overrides().accepted().get(key.id());
            if (accepted != null) {
                problems.between(key.id(), ohms(accepted.inBaseUnit()), ohms(0.001), ohms(1e6));
            }
        }
        checkCoefficient(problems, LOW_ERROR_FACTOR, 0.1, 1);
        checkCoefficient(problems, HIGH_ERROR_FACTOR, 1, 2);
        checkCoefficient(problems, FLOOR_FACTOR, 0, 1);
        checkCoefficient(problems, CRITICAL_HEIGHT_FACTOR, 0, 1);
        checkCoefficient(problems, LOWEST_VOLTAGE_FACTOR, 0.1, 1.5);
        checkCoefficient(problems, REACH_FACTOR, 0.1, 20);
        checkCoefficient(problems, MIN_SENSITIVITY, 0.1, 20);
    }

    private void checkCoefficient(Problems problems, Coefficient<Ratio> key, double least, double most) {
        Amount own = overrides().coefficients().get(key.id());
        if (own != null) {
            problems.between(key.id(), own.inBaseUnit(), least, most);
        }
    }
}

package io.github.relaysettings.mr801;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.MILLISECOND;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * 87M in an МР801двг relay: the differential protection of a motor, by the vendor's setting recommendations, rev. 1.2.
 *
 * <p>It needs {@link #ct}, and a motor with its starting ratio and either its rated current or its power factor and
 * efficiency. The start is direct unless {@link #reactorStart} or {@link #selfStart} says otherwise. Settings in per unit
 * stand on the motor's rated current. The restraint current is the sum of the two sides' magnitudes, so a through current
 * restrains with twice its value.
 */
public final class Mr801MotorDifferential extends Calculator<Mr801MotorDifferential, Mr801MotorDifferentialSettings> {
    static final Keys KEYS = new Keys("mr801.motor-differential", Mr801MotorDifferential.class);

    /** The motor's rated current in per unit of the CT's (Iдв). */
    public static final SettingKey<Ratio> MOTOR_CURRENT = KEYS.setting("motor-current", PER_UNIT);

    /** The pickup of the restrained stage below the first knee (Iд&gt;). */
    public static final SettingKey<Ratio> START_PICKUP = KEYS.setting("start-pickup", PER_UNIT, "PDIF.LoSet");

    /** The angle of the first slope (f1). */
    public static final SettingKey<Angle> FIRST_SLOPE = KEYS.setting("first-slope", DEGREE);

    /** The restraint current at which the first slope starts (Iб1). */
    public static final SettingKey<Ratio> FIRST_KNEE = KEYS.setting("first-knee", PER_UNIT);

    /** The angle of the second slope, as a rule the only one (f2). */
    public static final SettingKey<Angle> SECOND_SLOPE = KEYS.setting("second-slope", DEGREE);

    /** The restraint current at which the second slope starts (Iб2). */
    public static final SettingKey<Ratio> SECOND_KNEE = KEYS.setting("second-knee", PER_UNIT);

    /** The pickup of the unrestrained stage (Iд&gt;&gt;). */
    public static final SettingKey<Ratio> HIGH_SET = KEYS.setting("high-set", PER_UNIT, "PDIF.HiSet");

    /** The differential current that signals a broken CT circuit (Iдmin). */
    public static final SettingKey<Ratio> SUPERVISION_PICKUP = KEYS.setting("supervision-pickup", PER_UNIT);

    /** The delay of the CT-circuit supervision (Tср). */
    public static final SettingKey<Time> SUPERVISION_DELAY = KEYS.setting("supervision-delay", MILLISECOND);

    /** The rise of the bus voltage after automatic transfer (АВР), in a self-start: 1.4. */
    public static final Coefficient<Ratio> TRANSFER_VOLTAGE_FACTOR = KEYS.coefficient("transfer-voltage-factor", 1.4);

    /** kапер, the DC offset in a self-start: 1.5. */
    public static final Coefficient<Ratio> DC_OFFSET_FACTOR = KEYS.coefficient("dc-offset-factor", 1.5);

    /** KОТС of the high set: 1.5. */
    public static final Coefficient<Ratio> HIGH_SET_MARGIN = KEYS.coefficient("high-set-margin", 1.5);

    /** KНБ, the error of the CTs in a transient: 0.9 (0.7–0.9). */
    public static final Coefficient<Ratio> UNBALANCE_FACTOR = KEYS.coefficient("unbalance-factor", 0.9, 0.7, 0.9);

    /** How long the supervision waits after the motor's slowest current stage: 300 ms. */
    public static final Coefficient<Time> GRADING_MARGIN =
            KEYS.coefficient("grading-margin", MILLISECOND, 300, Range.of(300, 300, MILLISECOND));

    /** The least KЧ: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);

    private static final String OWNER = "МР801двг differential";

    private final Motor motor;
    private @Nullable CT ct;
    private @Nullable FaultCurrents terminalFault;
    private @Nullable Impedance reactor;
    private @Nullable Time slowestDelay;
    private @Nullable TwoSlopes twoSlopes;
    private boolean selfStart;
    private boolean rideThroughOpenCT;

    Mr801MotorDifferential(Motor motor) {
        this.motor = Problems.given(OWNER, "motor", motor);
    }

    /** The CT that the relay takes as its base. Required. */
    public Mr801MotorDifferential ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /**
     * A fault on the motor's terminals, in primary amperes, with no starting reactor in circuit. Its minimum proves
     * sensitivity. Its maximum gives the grid's reactance, which a reactor start needs.
     */
    public Mr801MotorDifferential terminalFault(FaultCurrents fault) {
        terminalFault = fault;
        return this;
    }

    /** The motor starts through a reactor of this reactance (реакторный пуск). It needs the maximum of {@link #terminalFault}. */
    public Mr801MotorDifferential reactorStart(Impedance reactance) {
        reactor = Problems.given(OWNER, "reactorStart", reactance);
        return this;
    }

    /** The motor restarts by itself after a loss of supply (самозапуск). That current then governs, reactor or not. */
    public Mr801MotorDifferential selfStart() {
        selfStart = true;
        return this;
    }

    /**
     * A broken CT circuit must not trip the motor, at the price of missing faults near the star point: the start pickup is
     * 1.2 p.u. in place of 0.3. The break must then be detected, so give {@link #ctSupervision} too.
     */
    public Mr801MotorDifferential rideThroughOpenCT() {
        rideThroughOpenCT = true;
        return this;
    }

    /** Sets the supervision of the CT circuits, from the longest delay among the motor's current stages (TМАКС.РЗА). */
    public Mr801MotorDifferential ctSupervision(Time slowestDelay) {
        this.slowestDelay = Problems.given(OWNER, "ctSupervision", slowestDelay);
        return this;
    }

    /**
     * Two slopes in place of the usual single one. The source gives no formulas for them, so these values are yours; the
     * first knee and the sensitivity follow from them. Slopes too low for the unbalance of a start draw a warning.
     *
     * @param firstSlope f1
     * @param secondKnee Iб2, in per unit of the motor's rated current
     * @param secondSlope f2; other than the recommended 26° it draws a warning
     */
    public Mr801MotorDifferential twoSlopes(Angle firstSlope, Ratio secondKnee, Angle secondSlope) {
        twoSlopes = new TwoSlopes(
                Problems.given(OWNER, "twoSlopes.firstSlope", firstSlope),
                Problems.given(OWNER, "twoSlopes.secondKnee", secondKnee),
                Problems.given(OWNER, "twoSlopes.secondSlope", secondSlope));
        return this;
    }

    @Override
    public Mr801MotorDifferentialSettings calculate() {
        var problems = Inputs.problems("Motor", motor.name(), overrides());
        problems.required("ct", ct);
        MotorCurrents.check(problems, motor).ifPresent(rated -> {
            Inputs.faultFits(problems, "terminalFault", terminalFault, rated);
            if (ct != null) {
                double share = rated.inAmperes() / ct.primary().inAmperes();
                problems.check(
                        share >= 0.02 && share <= 2,
                        "ct",
                        ct,
                        "does not fit the motor's rated current of " + rated + "; check the units");
            }
        });
        problems.between("reactorStart", reactor, ohms(0.001), ohms(100));
        if (reactor != null && !selfStart) {
            Inputs.requiredMaximum(
                    problems, "terminalFault", terminalFault, "a reactor start needs the grid's reactance");
        }
        Inputs.delay(problems, "ctSupervision", slowestDelay);
        checkSlopes(problems);
        problems.throwIfAny();
        var given = new DifferentialTable.Given(
                motor,
                requireNonNull(ct),
                terminalFault,
                reactor,
                selfStart,
                rideThroughOpenCT,
                slowestDelay,
                twoSlopes);
        return new DifferentialTable(given, overrides()).calculate();
    }

    private void checkSlopes(Problems problems) {
        if (twoSlopes != null) {
            checkSlope(problems, "twoSlopes.firstSlope", twoSlopes.firstSlope());
            problems.between("twoSlopes.secondKnee", twoSlopes.secondKnee(), perUnit(0.01), perUnit(100));
            checkSlope(problems, "twoSlopes.secondSlope", twoSlopes.secondSlope());
        }
        for (var key : List.of(FIRST_SLOPE, SECOND_SLOPE)) {
            Amount accepted = overrides().accepted().get(key.id());
            if (accepted != null) {
                checkSlope(problems, key.id(), degrees(accepted.value()));
            }
        }
    }

    private static void checkSlope(Problems problems, String field, Angle slope) {
        problems.between(field, slope, degrees(1), degrees(89));
    }
}

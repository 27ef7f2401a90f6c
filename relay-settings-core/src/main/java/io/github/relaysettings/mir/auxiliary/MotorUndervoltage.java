package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** 27 of a motor or a group of motors (ЗМН двигателя), in two stages, by table ЗМН.2 and card ЗМН.5. It needs no input. */
public final class MotorUndervoltage extends VoltageCalculator<MotorUndervoltage, MotorUndervoltageSettings> {
    private static final Keys KEYS = Mru.keys("motor-undervoltage", MotorUndervoltage.class, AuxiliaryRows.TEXTS);
    private static final String FUNCTION = "Motor undervoltage";

    /** The pickup of stage I, as a share of the VT's rating: 70 %. */
    public static final SettingKey<Ratio> FIRST_PICKUP = KEYS.setting("first-pickup", PERCENT, "PTUV.StrVal");

    /** The delay of stage I: 1 s (0.5–1.5 s), or more if the fast relays call for it. */
    public static final SettingKey<Time> FIRST_DELAY = KEYS.setting("first-delay", SECOND, "PTUV.OpDlTmms");

    /** The pickup of stage II, as a share of the VT's rating: 40 % (40–50 %). */
    public static final SettingKey<Ratio> SECOND_PICKUP = KEYS.setting("second-pickup", PERCENT, "PTUV.StrVal");

    /** The delay of stage II: 10 s (5–10 s). */
    public static final SettingKey<Time> SECOND_DELAY = KEYS.setting("second-delay", SECOND, "PTUV.OpDlTmms");

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    private final AwaitedRelays awaited = new AwaitedRelays();
    private final @Nullable Motor motor;
    private boolean phaseVoltage;

    /** The same as {@code Mir.motorUndervoltage(motor)}. */
    public MotorUndervoltage(Motor motor) {
        super(FUNCTION, Problems.given(FUNCTION, "motor", motor).name());
        this.motor = motor;
    }

    /** The same as {@code Mir.motorUndervoltage(group)}; results and errors call the group of motors by this name. */
    public MotorUndervoltage(String group) {
        super(FUNCTION, group);
        this.motor = null;
    }

    /**
     * The relays near the busbar: stage I waits for the slower cut-off of each, or for its delayed stage if it has none. Each
     * call adds to those given before.
     */
    public MotorUndervoltage downstream(OvercurrentSettings... relays) {
        AwaitedRelays.given("Motor " + name(), relays).forEach(this::awaitFastStage);
        return this;
    }

    private void awaitFastStage(OvercurrentSettings relay) {
        Downstream stages = relay.asDownstream();
        // A cut-off is definite in time, so its multiplier is its delay.
        Stream.concat(stages.instantaneous().stream(), stages.delayedInstantaneous().stream())
                .map(CurveStage::multiplier)
                .max(Comparator.naturalOrder())
                .ifPresentOrElse(delay -> awaited.add(relay, delay), () -> awaited.add(relay, relay.delayed()));
    }

    /** The longest delay of the <b>fast</b> stages that clear phase faults near the busbar (tс.з.быстр). */
    public MotorUndervoltage downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public MotorUndervoltage gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return this;
    }

    /** The relay measures phase voltages; by default it measures them line to line. */
    public MotorUndervoltage phaseVoltage() {
        phaseVoltage = true;
        return this;
    }

    @Override
    public MotorUndervoltageSettings calculate() {
        VoltageInput input = input();
        var problems = problems("Motor");
        if (motor != null) {
            Inputs.vtFits(problems, "vt", input.vt(), motor.ratedVoltage());
        }
        awaited.check(problems);
        problems.throwIfAny();

        var sheet = sheet(KEYS, "ЗМН.2", "ЗМН.5");
        var first = new Stage<>(
                sheet.setting(FIRST_PICKUP)
                        .recommended("first-pickup.sheds", 70)
                        .range(Mru.UNDERVOLTAGE_RANGE)
                        .choose(),
                awaited.rows(sheet, sheet.setting(FIRST_DELAY), GRADING_MARGIN)
                        .recommended("first-delay.fast-relays", 1, 0.5, 1.5)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        var second = new Stage<>(
                sheet.setting(SECOND_PICKUP)
                        .recommended("second-pickup.resets", 40, 40, 50)
                        .range(Mru.UNDERVOLTAGE_RANGE)
                        .choose(),
                sheet.setting(SECOND_DELAY)
                        .recommended("second-delay.dips", 10, 5, 10)
                        .range(Mru.DELAY_RANGE)
                        .choose());
        sheet.note("note.which-stage");
        boolean phase = phaseVoltage;
        sheet.cards(() ->
                List.of(VoltageCards.voltage("card.undervoltage", "ЗМН.5", input, phase, List.of(first, second))));
        return new MotorUndervoltageSettings(first, second, sheet.finish());
    }
}

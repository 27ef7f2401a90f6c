package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * 59, overvoltage protection (ЗПН), by table ЗПН.1 and card ЗПН.4. It needs {@link #regulatorDelay} and
 * {@link #driveTime} of the tap changer that holds the busbar's voltage, or else {@link #withoutTapChanger}.
 */
public final class Overvoltage extends VoltageCalculator<Overvoltage, OvervoltageSettings> {
    private static final Keys KEYS = Mru.keys("overvoltage", Overvoltage.class, AuxiliaryRows.TEXTS);

    /** The pickup (UЗПН), as a share of the VT's rating: 115 % (110–120 %). */
    public static final SettingKey<Ratio> PICKUP = KEYS.setting("pickup", PERCENT, "PTOV.StrVal");

    /** The delay (tЗПН). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTOV.OpDlTmms");

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    private @Nullable Time regulatorDelay;
    private @Nullable Time driveTime;
    private GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    private boolean withoutTapChanger;
    private boolean phaseVoltage;

    /** The same as {@code Mir.overvoltage(busbar)}; results and errors call the busbar by this name. */
    public Overvoltage(String busbar) {
        super("Overvoltage protection", busbar);
    }

    /** The delay of the tap changer's automatic regulator (tАРП). It goes with {@link #driveTime}. */
    public Overvoltage regulatorDelay(Time delay) {
        regulatorDelay = delay;
        return this;
    }

    /** How long the tap changer's drive takes to change a tap (tпривод). It goes with {@link #regulatorDelay}. */
    public Overvoltage driveTime(Time time) {
        driveTime = time;
        return this;
    }

    /** No on-load tap changer holds this busbar's voltage, so there is none to wait for. */
    public Overvoltage withoutTapChanger() {
        withoutTapChanger = true;
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public Overvoltage gradingMargin(GradingMargin kind) {
        gradingMargin = Problems.given("Busbar " + name(), "gradingMargin", kind);
        return this;
    }

    /** The relay measures phase voltages; by default it measures them line to line. */
    public Overvoltage phaseVoltage() {
        phaseVoltage = true;
        return this;
    }

    @Override
    public OvervoltageSettings calculate() {
        validate();
        var sheet = sheet(KEYS, "ЗПН.1", "ЗПН.4");
        var pickup = sheet.setting(PICKUP)
                .recommended("pickup.service", 115, 110, 120)
                .range(Range.of(50, 150, 1, PERCENT))
                .choose();
        var delay = sheet.setting(DELAY);
        if (withoutTapChanger) {
            sheet.given("given.no-tap-changer");
        } else {
            delay.atLeast(
                    "delay.tap-changer",
                    Optional.ofNullable(regulatorDelay)
                            .map(regulator -> sheet.input("regulator-delay", regulator)
                                    .plus(sheet.input("drive-time", Objects.requireNonNull(driveTime)))
                                    .plus(Mru.gradingMargin(sheet, GRADING_MARGIN, gradingMargin))),
                    "regulatorDelay, driveTime");
        }
        var stage = new Stage<>(
                pickup,
                AwaitedRelays.outlastTransients(delay).range(Mru.DELAY_RANGE).choose());
        VoltageInput input = input();
        boolean phase = phaseVoltage;
        sheet.cards(() -> List.of(VoltageCards.voltage("card.59", "ЗПН.4", input, phase, List.of(stage))));
        return new OvervoltageSettings(stage, sheet.finish());
    }

    private void validate() {
        var problems = problems("Busbar");
        if (regulatorDelay != null || driveTime != null) {
            problems.check(!withoutTapChanger, "withoutTapChanger", "declared", "contradicts the tap changer's times");
            problems.required("regulatorDelay", regulatorDelay, "it goes with driveTime");
            problems.required("driveTime", driveTime, "it goes with regulatorDelay");
        }
        // Regulators do wait for minutes; that is a delay beyond the relay's range, not a slip of the unit.
        problems.between("regulatorDelay", regulatorDelay, seconds(0), seconds(300));
        Inputs.delay(problems, "driveTime", driveTime);
        problems.throwIfAny();
    }
}

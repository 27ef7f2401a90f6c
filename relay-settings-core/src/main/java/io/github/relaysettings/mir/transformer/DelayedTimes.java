package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.GRADING_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_SECOND_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_SECOND_TIME_MULTIPLIER;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_TIME_MULTIPLIER;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.TIME_MULTIPLIER;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;

/** The times of a transformer's three delayed stages: delays by table ЗТ.2, or multipliers by table МТЗ.10. */
record DelayedTimes(Worksheet sheet, Curve curve, GradingMargin kind) {
    private static final Message DEFINITE = Mru.table("ЗТ.2");
    private static final Message INVERSE = Mru.table("МТЗ.10");

    OvercurrentStage lv(Setting<Current> pickup, FedBus bus) {
        return graded(rows(LV_DELAY, LV_TIME_MULTIPLIER), "lv-delay.graded", pickup, bus);
    }

    /** Both low-voltage stages have one pickup and one curve, so they are nearest at the largest fault. */
    Setting<Time> lvSecond(OvercurrentStage first, FedBus bus) {
        Formula step = curve.isDefinite()
                ? margin()
                : DelayedTiming.toLast(
                        margin(),
                        curve,
                        bus.maxFault().orElseThrow(),
                        first.pickup().variable());
        return rows(LV_SECOND_DELAY, LV_SECOND_TIME_MULTIPLIER)
                .atLeast("lv-second-delay.graded", first.delay().variable().plus(step))
                .range(Mru.DELAY_RANGE)
                .choose();
    }

    /** The bus has the low-voltage stage as its only device. */
    OvercurrentStage hv(Setting<Current> pickup, OvercurrentStage lv, FedBus bus) {
        var rows = rows(DELAYED_DELAY, TIME_MULTIPLIER);
        return curve.isDefinite()
                ? new OvercurrentStage(
                        pickup,
                        rows.atLeast(
                                        "delayed-delay.graded",
                                        lv.delay().variable().plus(margin()))
                                .range(Mru.DELAY_RANGE)
                                .choose())
                : graded(rows, "delayed-delay.graded", pickup, bus);
    }

    private OvercurrentStage graded(SettingDraft<Time> rows, String reason, Setting<Current> pickup, FedBus bus) {
        var timing = new DelayedTiming(sheet, curve, pickup, bus);
        if (!timing.graded(rows, reason, this::margin)) {
            rows.atLeast("no-relay-below", timing.toLast(margin()));
        }
        return timing.choose(rows);
    }

    private SettingDraft<Time> rows(SettingKey<Time> delay, SettingKey<Time> multiplier) {
        return curve.isDefinite()
                ? sheet.cite(DEFINITE).setting(delay)
                : sheet.cite(INVERSE).setting(multiplier);
    }

    private Variable margin() {
        return Mru.gradingMargin(sheet, GRADING_MARGIN, kind);
    }
}

package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_BACKUP_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_INSTANTANEOUS_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SURE_MULTIPLE;
import static io.github.relaysettings.quantity.Unit.AMPERE;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Kч of a transformer's overcurrent stages, as tables ЗТ.6 and ЗТ.9 check it. */
record OvercurrentSensitivity(Worksheet sheet, OvercurrentTable.Given given, boolean controlled, Windings windings) {
    record Checks(Check instantaneous, Check main, Check backup, Check lvMain, Check lvBackup) {}

    Checks check(OvercurrentStage instantaneous, OvercurrentStage delayed, OvercurrentStage lvDelayed) {
        Check cutOff = instantaneousSensitivity(instantaneous.pickup());
        sheet.cite(Mru.table(controlled ? "ЗТ.9" : "ЗТ.6"));
        var busFault = Sensitivity.leastCurrent(sheet, "min-fault", given.hv().busFault());
        var backupFault =
                Sensitivity.leastCurrent(sheet, "backup-fault", given.hv().backupFault());
        return new Checks(
                cutOff,
                mainZone("sensitivity", busFault, delayed),
                backupZone("backup-sensitivity", backupFault, delayed),
                mainZone("lv-sensitivity", atLv("lv-min-fault", given.lv().busFault(), busFault), lvDelayed),
                backupZone(
                        "lv-backup-sensitivity",
                        atLv("lv-backup-fault", given.lv().backupFault(), backupFault),
                        lvDelayed));
    }

    private Check instantaneousSensitivity(Setting<Current> pickup) {
        var fault = Sensitivity.leastCurrent(sheet, "terminal-fault", given.terminalFault());
        return sheet.cite(Mru.table("ЗТ.6"))
                .check("instantaneous-sensitivity")
                .of(fault.map(current -> current.over(pickup.variable())), "terminalFault.minTwoPhase")
                .advisory(!given.mainProtection())
                .otherwise(
                        given.mainProtection()
                                ? "instantaneous-sensitivity.needs-87t"
                                : "instantaneous-sensitivity.has-87t")
                .atLeast(MIN_INSTANTANEOUS_SENSITIVITY);
    }

    private Optional<Formula> atLv(String key, @Nullable FaultCurrents measured, Optional<Formula> atHv) {
        return Sensitivity.leastCurrent(sheet, key, measured)
                .or(() -> atHv.map(current -> {
                    sheet.note("note.referred-to-lv");
                    return sheet.let(
                            key,
                            AMPERE,
                            current.times(windings.lowestHvVoltage()).over(windings.lvVoltage()));
                }));
    }

    private Check mainZone(String key, Optional<Formula> fault, OvercurrentStage stage) {
        return zone(key, fault, stage, "lvBusFault.minTwoPhase").atLeast(MIN_SENSITIVITY);
    }

    private Check backupZone(String key, Optional<Formula> fault, OvercurrentStage stage) {
        return zone(key, fault, stage, "backupFault.minTwoPhase").advisory().atLeast(MIN_BACKUP_SENSITIVITY);
    }

    private CheckDraft zone(String key, Optional<Formula> fault, OvercurrentStage stage, String input) {
        String advice = controlled
                ? "sensitivity.beyond-control"
                : given.vt() == null ? "sensitivity.give-vt" : "sensitivity.use-control";
        return sheet.check(key)
                .of(fault.map(current -> current.over(DelayedTiming.sureCurrent(sheet, stage, SURE_MULTIPLE))), input)
                .otherwise(advice);
    }
}

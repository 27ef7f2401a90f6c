package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that 59N has on a busbar and on a generator alike.
 *
 * @param <C> the calculator itself
 */
public abstract class ResidualVoltageCalculator<C extends ResidualVoltageCalculator<C>>
        extends Calculator<C, ResidualOvervoltageSettings> {
    private final AwaitedRelays awaited = new AwaitedRelays();
    private VoltageInput voltage = VoltageInput.UNKNOWN;

    ResidualVoltageCalculator() {}

    /** The VT that gives 3U0. With it the card shows the pickup in secondary volts. Required on a generator. */
    public final C vt(VT vt) {
        voltage = voltage.with(vt);
        return me();
    }

    /** The VT stands on the cable (ТН на КЛ), not on the busbar. */
    public final C vtOnCable() {
        voltage = voltage.movedToCable();
        return me();
    }

    /** The selective earth-fault relays of the same network, to wait for. Each call adds to those given before. */
    public final C downstream(ResidualCurrentSettings... relays) {
        AwaitedRelays.given("Residual overvoltage protection", relays)
                .forEach(relay -> awaited.add(relay, relay.stage()));
        return me();
    }

    /** The longest delay of the selective earth-fault relays that are set elsewhere. */
    public final C downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return me();
    }

    /** There is no selective earth-fault relay to wait for, as in a generator-transformer unit. */
    public final C withoutDownstream() {
        awaited.declareNone();
        return me();
    }

    /** What the delay is graded against; digital relays by default. */
    public final C gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return me();
    }

    final @Nullable VT givenVT() {
        return voltage.vt();
    }

    final AwaitedRelays awaited() {
        return awaited;
    }

    final Problems problems(String kind, String name) {
        var problems = Inputs.problems(kind, name, overrides());
        problems.requiredName();
        awaited.check(problems);
        return problems;
    }

    final Worksheet sheet(Keys keys, String name, String table) {
        var sheet = new Worksheet(keys, name, Mru.method(table + ", ЗОЗЗ.12"), overrides())
                .cite(Mru.table(table))
                .citeRanges(EarthFaultRows.VOLTAGE_CARD);
        voltage.describe(sheet);
        return sheet;
    }

    /** Chooses the delay from its rows and adds the card. */
    final ResidualOvervoltageSettings complete(Worksheet sheet, Setting<Ratio> pickup, SettingDraft<Time> delay) {
        var stage = new Stage<>(pickup, delay.range(Mru.DELAY_RANGE).choose());
        VoltageInput input = voltage;
        sheet.cards(() -> List.of(EarthFaultCards.residualOvervoltage(stage, input)));
        return new ResidualOvervoltageSettings(stage, sheet.finish());
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    private C me() {
        return (C) this;
    }
}

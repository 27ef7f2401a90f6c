package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Unit.NUMBER;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The open sheet of one end, with the settings chosen so far. */
final class EndSheet {
    final String name;
    final LineEnd given;
    final Worksheet sheet;
    final Relay relay;
    final FaultStudy faults;
    private final LineData data;
    private final Overrides overrides;
    private final Map<String, Setting<?>> chosen = new HashMap<>();
    private final Map<String, Boolean> switches = new HashMap<>();

    EndSheet(LineData data, LineEnd given, Overrides overrides) {
        this.data = data;
        this.given = given;
        this.overrides = overrides;
        name = given.name();
        relay = new Relay(
                data.cabinet, Objects.requireNonNull(given.ct), Objects.requireNonNull(given.vt), given.brokenDelta);
        sheet = new Worksheet(Carrier.KEYS, name, data.cabinet.method(), overrides).citeRanges(Sto.ranges());
        sheet.given("given.ct", Instruments.describe(relay.ct()));
        sheet.given("given.vt", Instruments.describe(relay.vt()));
        faults = new FaultStudy(sheet, given.faults);
        switches.put(Switches.TAPS, data.isTapped());
        switches.put(Switches.TRACTION, data.traction);
        switches.put(Switches.UNLIKE_RELAYS, data.unlikeRelays);
        for (CabinetSwitch option : CabinetSwitch.values()) {
            data.option(given, option).ifPresent(on -> switches.put(option.key(), on));
        }
    }

    static Optional<Check> findCheck(Calculation done, String key) {
        return done.checks().stream()
                .filter(check -> check.id().equals(done.id() + "." + key))
                .findFirst();
    }

    static Check check(Calculation done, String key) {
        return findCheck(done, key).orElseThrow();
    }

    Variable k(Coefficient<?> key) {
        return sheet.coefficient(key);
    }

    /** A plain coefficient whose one value follows from the cabinet or the line. */
    Variable k(Coefficient<Ratio> key, double value) {
        return sheet.coefficient(key, value, Range.of(value, value, NUMBER));
    }

    /** Cites whichever of these places is in the cabinet's section. */
    Worksheet cite(String... places) {
        return sheet.cite(data.cabinet.cite(places));
    }

    /** The value as another sheet writes it: marked with this end's name, and not worked out again. */
    Variable marked(Variable value) {
        return new Variable(value.symbol().at(name), value.value(), value.unit(), Optional.empty());
    }

    /** A value of any end as this sheet writes it. */
    Variable view(EndSheet owner, Variable value) {
        return owner.equals(this) ? value : owner.marked(value);
    }

    /** Chooses a setting from its rows and the relay's range. The first bound gives the side. */
    <Q extends Quantity<Q>> Setting<Q> set(SettingKey<Q> key, Consumer<SettingDraft<Q>> rows) {
        Setting<Q> setting = draft(key, rows).choose();
        chosen.put(key.id(), setting);
        return setting;
    }

    /** What {@link #set} would calculate, in base units. */
    <Q extends Quantity<Q>> double preview(SettingKey<Q> key, Consumer<SettingDraft<Q>> rows) {
        return draft(key, rows).preview();
    }

    Optional<Amount> accepted(SettingKey<?> key) {
        return Optional.ofNullable(overrides.accepted().get(key.id()));
    }

    @SuppressWarnings("unchecked") // A setting is stored under its own key's id.
    <Q extends Quantity<Q>> Optional<Setting<Q>> find(SettingKey<Q> key) {
        return Optional.ofNullable((Setting<Q>) chosen.get(key.id()));
    }

    <Q extends Quantity<Q>> Setting<Q> get(SettingKey<Q> key) {
        return find(key).orElseThrow();
    }

    Variable value(SettingKey<?> key) {
        return get(key).variable();
    }

    <Q extends Quantity<Q>> StartingPair<Q> pair(SettingKey<Q> blocking, SettingKey<Q> tripping) {
        return new StartingPair<>(get(blocking), get(tripping));
    }

    DistanceZone zone(SettingKey<Impedance> x, SettingKey<Impedance> r) {
        return new DistanceZone(get(x), get(r));
    }

    /** Puts a switch in this state unless the user has chosen one, and returns the state that it has. */
    boolean switchByDefault(CabinetSwitch option, boolean on) {
        return switches.computeIfAbsent(option.key(), key -> on);
    }

    boolean isOn(CabinetSwitch option) {
        return switches.getOrDefault(option.key(), false);
    }

    /** Holds the designer's own values against the relay's ranges, adds the card and closes the sheet. */
    Calculation finish(List<Setting<?>> common) {
        faults.checkComplete(data);
        for (Menu.Entry entry : Menu.of(data.cabinet)) {
            if (entry.byDesign() && sheet.isAccepted(entry.key())) {
                set(entry.key(), draft -> {});
            }
        }
        common.forEach(setting -> chosen.put(setting.id(), setting));
        var card = new EndCard(name, data.line, relay, Map.copyOf(chosen), Map.copyOf(switches));
        sheet.cards(() -> List.of(card.build()));
        return sheet.finish();
    }

    private <Q extends Quantity<Q>> SettingDraft<Q> draft(SettingKey<Q> key, Consumer<SettingDraft<Q>> rows) {
        SettingDraft<Q> draft = sheet.setting(key);
        rows.accept(draft);
        return draft.range(relay.primaryRange(key)).step(relay.step(key));
    }
}

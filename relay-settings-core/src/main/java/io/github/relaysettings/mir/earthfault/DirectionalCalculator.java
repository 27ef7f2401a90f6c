package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The inputs that 67N has on a feeder and on a generator alike.
 *
 * @param <C> the calculator itself
 */
public abstract class DirectionalCalculator<C extends DirectionalCalculator<C>>
        extends ResidualCurrentCalculator<C, DirectionalEarthFaultSettings> {
    /** The keys of the rows that both tables have. */
    record SharedKeys(
            SettingKey<Time> delay,
            SettingKey<Angle> angle,
            SettingKey<Time> resetTime,
            Coefficient<Time> gradingMargin,
            Coefficient<Angle> zone) {}

    /** Only a low resistance lets more than this flow to earth. */
    private static final Current GREATEST_CAPACITIVE_FAULT = amperes(500);

    private final SharedKeys keys;
    private final AwaitedRelays awaited = new AwaitedRelays();
    private DirectionalCharacteristic characteristic;
    private VoltageInput voltage = VoltageInput.UNKNOWN;
    private @Nullable NeutralEarthing neutral;
    private @Nullable Angle faultAngle;

    DirectionalCalculator(SharedKeys keys, DirectionalCharacteristic usual) {
        this.keys = keys;
        this.characteristic = usual;
    }

    /** The VT that gives 3U0. */
    public final C vt(VT vt) {
        voltage = voltage.with(vt);
        return me();
    }

    /** The VT stands on the cable (ТН на КЛ), not on the busbar. */
    public final C vtOnCable() {
        voltage = voltage.movedToCable();
        return me();
    }

    /** How the network's neutral is earthed. Required. */
    public final C neutral(NeutralEarthing earthing) {
        neutral = earthing;
        return me();
    }

    /** The type of the directional element; by default type 3 on a feeder and type 1 on a generator. */
    public final C characteristic(DirectionalCharacteristic type) {
        characteristic = Problems.given("Directional earth-fault protection", "characteristic", type);
        return me();
    }

    /** The angle of greatest sensitivity: short for accepting {@code ANGLE}. Required where the source gives none. */
    public final C angle(Angle angle) {
        return accept(keys.angle(), angle);
    }

    /** The angle of 3I0 to 3U0 in an internal fault, <b>counted the way the relay counts φмч</b>. It proves the direction. */
    public final C faultAngle(Angle angle) {
        faultAngle = angle;
        return me();
    }

    /** The earth-fault relays to wait for; on a feeder this one is also no more sensitive. Each call adds to those given before. */
    public final C downstream(ResidualCurrentSettings... relays) {
        for (ResidualCurrentSettings relay : AwaitedRelays.given("Directional earth-fault protection", relays)) {
            awaited.add(relay, relay.stage());
            gradePickupAgainst(relay);
        }
        return me();
    }

    /** The longest delay of the earth-fault relays to wait for that are set elsewhere. */
    public final C downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return me();
    }

    /** There is no earth-fault relay to wait for. */
    public final C withoutDownstream() {
        awaited.declareNone();
        return me();
    }

    /** What the delay is graded against; digital relays by default. */
    public final C gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return me();
    }

    /** Only a relay in series with the other has a pickup to grade. */
    void gradePickupAgainst(ResidualCurrentSettings relay) {}

    /** The table's angle, if it has one for this case. */
    abstract Optional<Angle> recommendedAngle(NeutralEarthing earthing, DirectionalCharacteristic type);

    final @Nullable VT givenVT() {
        return voltage.vt();
    }

    final void checkDirection(Problems problems) {
        problems.required("neutral", neutral, "it decides the angle");
        if (neutral != null && recommendedAngle(neutral, characteristic).isEmpty()) {
            problems.required(
                    "angle", acceptedAngle(), "the source gives none for " + neutral + " with " + characteristic);
        }
        Current fault = givenFault();
        if (fault != null && neutral != null && neutral != NeutralEarthing.LOW_RESISTANCE) {
            problems.check(
                    fault.compareTo(GREATEST_CAPACITIVE_FAULT) <= 0,
                    "internalFault",
                    fault,
                    "is too large for an earth fault where the neutral is " + neutral + "; is it a phase fault?");
        }
        problems.between("angle", acceptedAngle(), degrees(-360), degrees(360));
        problems.between("faultAngle", faultAngle, degrees(-360), degrees(360));
        awaited.check(problems);
    }

    /** The rest of the table, once its own rows have given the two pickups and the sensitivity. */
    final DirectionalEarthFaultSettings complete(
            Worksheet sheet, Message table, Setting<Current> pickup, Setting<Ratio> voltagePickup, Check sensitivity) {
        VoltageInput input = voltage;
        ResidualCT ct = checkedCT();
        input.describe(sheet);
        sheet.cite(table).citeRanges(EarthFaultRows.CURRENT_CARD).note("note.no-67n-card");
        var stage = new OvercurrentStage(
                pickup, EarthFaultRows.gradedDelay(sheet, keys.delay(), awaited, keys.gradingMargin()));
        var resetTime = Mru.resetTime(sheet, keys.resetTime(), Mru.RESET_TIME_RANGE);
        var element = DirectionalElement.of(
                sheet, characteristic, chooseAngle(sheet.citeRanges(table)), keys.zone(), faultAngle);
        sheet.cards(() -> List.of(element.card(table, stage, ct, voltagePickup, input, resetTime)));
        return new DirectionalEarthFaultSettings(
                stage,
                voltagePickup,
                characteristic,
                element.angle(),
                resetTime,
                sensitivity,
                element.direction(),
                sheet.finish());
    }

    private Setting<Angle> chooseAngle(Worksheet sheet) {
        NeutralEarthing earthing = Objects.requireNonNull(neutral);
        sheet.given("neutral." + earthing.name().toLowerCase(Locale.ROOT));
        sheet.given(characteristic == DirectionalCharacteristic.TYPE_1 ? "given.type-1" : "given.type-3");
        var rows = sheet.setting(keys.angle());
        recommendedAngle(earthing, characteristic)
                .ifPresentOrElse(
                        angle -> rows.recommended("angle.by-neutral", angle.inDegrees()),
                        () -> rows.recommended("angle.by-engineer", constant(Objects.requireNonNull(acceptedAngle())))
                                .citing(sheet.text("cite.engineer")));
        return rows.rangeUnknown(sheet.text("angle.no-range")).step(1).choose();
    }

    private @Nullable Angle acceptedAngle() {
        Amount accepted = overrides().accepted().get(keys.angle().id());
        return accepted == null ? null : degrees(accepted.inBaseUnit());
    }
}

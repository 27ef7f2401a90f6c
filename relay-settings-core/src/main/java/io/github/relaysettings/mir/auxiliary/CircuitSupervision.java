package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * 60, the supervision of the CT and VT circuits (контроль ТТ/ТН, БНН), by table ТТ/ТН 1 and card ТТ/ТН 4.
 *
 * <p>It needs {@link #ct} and {@link #maxLoad}. A choice that the design makes stands on the card "as designed" until it is given.
 */
public final class CircuitSupervision extends Calculator<CircuitSupervision, CircuitSupervisionSettings> {
    static final Keys KEYS = Mru.keys("circuit-supervision", CircuitSupervision.class, AuxiliaryRows.TEXTS);

    /** The delay of the CT supervision (tК.ТТ): 5 s (5–10 s), or more if an adjacent relay is slower. */
    public static final SettingKey<Time> CT_DELAY = KEYS.setting("ct-delay", SECOND);

    /** The U2 element, as a share of the VT's rating. The table recommends 7–15 %; the range starts at 15 %. */
    public static final SettingKey<Ratio> NEGATIVE_SEQUENCE_VOLTAGE =
            KEYS.setting("negative-sequence-voltage", PERCENT);

    /** The Δ3U0 element, as a share of the VT's rating: 10 % (7–15 %). */
    public static final SettingKey<Ratio> RESIDUAL_VOLTAGE = KEYS.setting("residual-voltage", PERCENT);

    /** The I2 element, as a share of the CT's rating. */
    public static final SettingKey<Ratio> NEGATIVE_SEQUENCE_CURRENT =
            KEYS.setting("negative-sequence-current", PERCENT);

    /** The delay of the VT supervision (tБНН): none. */
    public static final SettingKey<Time> VT_DELAY = KEYS.setting("vt-delay", SECOND);

    /** The reset time of the VT supervision: none. */
    public static final SettingKey<Time> VT_RESET_TIME = KEYS.setting("vt-reset-time", SECOND);

    /** The delay of the supervision of the VT's circuit breaker: none. */
    public static final SettingKey<Time> MCB_DELAY = KEYS.setting("mcb-delay", SECOND);

    /** The reset time of the supervision of the VT's circuit breaker: none. */
    public static final SettingKey<Time> MCB_RESET_TIME = KEYS.setting("mcb-reset-time", SECOND);

    /** Δt: 0.3 s (0.3–0.5 s). */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** Kотс of the I2 element: 2. */
    public static final Coefficient<Ratio> UNBALANCE_MARGIN = KEYS.coefficient("unbalance-margin", 2);

    /** The reset ratio of the I2 element (Kв): 0.935. */
    public static final Coefficient<Ratio> RESET_RATIO = KEYS.coefficient("reset-ratio", 0.935);

    /** The I2 that errors of measurement give, over the largest load: 0.03. */
    public static final Coefficient<Ratio> UNBALANCE_FACTOR = KEYS.coefficient("unbalance-factor", 0.03);

    /** The recommended I2 over the largest load: 0.1 (0.06–0.15). */
    public static final Coefficient<Ratio> LOAD_FACTOR = KEYS.coefficient("load-factor", 0.1, 0.06, 0.15);

    /** The protections that a failed circuit can mislead, grouped as the relay groups them. */
    public enum Supervised {
        /** 46, 51N and 67N, when a CT circuit fails. They carry on or are blocked. */
        UNBALANCE_CURRENT,
        /** 21, 27, 32, 40, 47, 59, 59N and 81, when a VT circuit fails. They carry on or are blocked. */
        VOLTAGE,
        /** 67, when a VT circuit fails. It is blocked or loses its direction. */
        DIRECTIONAL_OVERCURRENT,
        /** 67N, when a VT circuit fails. It is blocked or loses its direction. */
        DIRECTIONAL_EARTH_FAULT,
        /** 25, when a VT circuit fails. It carries on or is blocked. */
        SYNCHRONISM_CHECK;

        boolean isDirectional() {
            return this == DIRECTIONAL_OVERCURRENT || this == DIRECTIONAL_EARTH_FAULT;
        }
    }

    /** What a protection does while a circuit has failed (поведение защиты). */
    public enum Reaction {
        /** It carries on (нет действия). */
        NONE,
        /** It is blocked (блокировка). */
        BLOCK,
        /** It works without its direction (нет направления). */
        NON_DIRECTIONAL
    }

    /** The auxiliary contact of the VT's circuit breaker (блок-контакт автомата ТН). */
    public enum Contact {
        /** БК НО. */
        NORMALLY_OPEN,
        /** БК НЗ. */
        NORMALLY_CLOSED
    }

    private final String name;
    private final AwaitedRelays awaited = new AwaitedRelays();
    private final Map<Supervised, Reaction> reactions = new EnumMap<>(Supervised.class);
    private @Nullable CT ct;
    private @Nullable VT vt;
    private @Nullable Current maxLoad;
    private @Nullable Current systemUnbalance;
    private @Nullable Contact mcbContact;

    /** The same as {@code Mir.circuitSupervision(feeder)}; results and errors call the feeder by this name. */
    public CircuitSupervision(String feeder) {
        name = Problems.given("Circuit supervision", "name", feeder);
    }

    /** The phase CT. Required. */
    public CircuitSupervision ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The VT. With it the card shows the voltages in volts. */
    public CircuitSupervision vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** The largest load current, in primary amperes. Required. */
    public CircuitSupervision maxLoad(Current load) {
        maxLoad = load;
        return this;
    }

    /** The I2 that the system's own asymmetry gives under load (I2нр), in primary amperes; zero if there is none. */
    public CircuitSupervision systemUnbalance(Current negativeSequence) {
        systemUnbalance = negativeSequence;
        return this;
    }

    /** The adjacent relays, whose delayed stages the CT supervision waits for. Each call adds to those given before. */
    public CircuitSupervision downstream(OvercurrentSettings... relays) {
        AwaitedRelays.given("Feeder " + name, relays).forEach(relay -> awaited.add(relay, relay.delayed()));
        return this;
    }

    /** The longest delay of the adjacent relays, which the CT supervision waits for. */
    public CircuitSupervision downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return this;
    }

    /** What a group of protections does while its circuit has failed. */
    public CircuitSupervision reaction(Supervised group, Reaction reaction) {
        reactions.put(
                Problems.given("Feeder " + name, "group", group),
                Problems.given("Feeder " + name, "reaction", reaction));
        return this;
    }

    /** The kind of contact that tells the relay that the VT's circuit breaker has opened. */
    public CircuitSupervision mcbContact(Contact contact) {
        mcbContact = contact;
        return this;
    }

    @Override
    public CircuitSupervisionSettings calculate() {
        var problems = AuxiliaryRows.problems("Feeder", name, overrides());
        problems.required("ct", ct, "I2 is set in per cent of its rating");
        problems.required("maxLoad", maxLoad, "the unbalance under load follows from it");
        if (ct != null) {
            Inputs.loadFits(problems, "maxLoad", maxLoad, ct.primary());
        }
        problems.notNegative("systemUnbalance", systemUnbalance);
        problems.notAbove("systemUnbalance", systemUnbalance, "maxLoad", maxLoad);
        awaited.check(problems);
        reactions.forEach((group, reaction) -> {
            Reaction other = group.isDirectional() ? Reaction.NON_DIRECTIONAL : Reaction.NONE;
            problems.check(
                    reaction == Reaction.BLOCK || reaction == other,
                    "reaction(" + group + ")",
                    reaction,
                    "must be BLOCK or " + other);
        });
        problems.throwIfAny();
        var card = new SupervisionCard(Objects.requireNonNull(ct), vt, Map.copyOf(reactions), mcbContact);
        return new SupervisionTable(name, card, overrides())
                .calculate(Objects.requireNonNull(maxLoad), systemUnbalance, awaited);
    }
}

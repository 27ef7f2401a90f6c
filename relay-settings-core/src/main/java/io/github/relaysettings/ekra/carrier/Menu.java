package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BREAKER_FAILURE_DELAY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BREAKER_FAILURE_PICKUP;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DEAD_LINE_VOLTAGE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DELAY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FAULT_LOCATOR_DELAY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_PICKUP;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.KEYING_SHIFT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.LOWER_LEFT_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.LOWER_RIGHT_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_VOLTAGE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SWING_BLOCK_TIME;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SWING_RELEASE_TIME;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SWITCH_ON_TIME;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_COMPENSATION;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.ZONE_ANGLE;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The numeric parameters of each cabinet with their ranges, in the order of appendix 1. */
final class Menu {
    /** What a range is printed in. */
    enum Scale {
        /** Multiples of the CT's rating. */
        CURRENT,
        /** Secondary volts. */
        VOLTAGE,
        RESIDUAL_VOLTAGE,
        /** Secondary ohms with a 1 A CT; a fifth of that with 5 A. */
        IMPEDANCE,
        /** The setting's own unit. */
        PLAIN
    }

    /** A parameter; {@code byDesign} if the standard has no rule for it. Its label and section are keys of the bundles. */
    record Entry(
            String section, String label, SettingKey<?> key, Scale scale, double min, double max, boolean byDesign) {}

    private static final List<Entry> PHASE_COMPARISON = new Menu()
            .section("starts")
            .current(M0_CURRENT, 0.1, 2)
            .add(M0_VOLTAGE, Scale.RESIDUAL_VOLTAGE, 2, 12)
            .current(I0_BLOCKING, 0.1, 1)
            .current(I0_TRIPPING, 0.2, 2)
            .current(I2_BLOCKING, 0.05, 0.5)
            .current(I2_TRIPPING, 0.1, 1)
            .current(IL_BLOCKING, 0.2, 4)
            .current(IL_TRIPPING, 0.4, 8)
            .current(DI1_BLOCKING, 0.08, 3)
            .current(DI1_TRIPPING, 0.12, 5)
            .current(DI2_BLOCKING, 0.04, 1.5)
            .current(DI2_TRIPPING, 0.06, 2.5)
            .section("keying")
            .plain(FILTER, 4, 10)
            .plain(BLOCKING_ANGLE, 40, 65)
            .byDesign("keying-shift", KEYING_SHIFT, -90, 90)
            .section("zones")
            .zone(TAP_X, TAP_R, 250)
            .slope("tap-angle")
            .plain(LOWER_RIGHT_ANGLE, -89, 0)
            .plain(LOWER_LEFT_ANGLE, 91, 179)
            .zone(TRIPPING_X, TRIPPING_R, 250)
            .section("timers")
            .byDesign("delay.dt3", DELAY, 0.01, 0.15)
            .byDesign("fault-locator.dt21", FAULT_LOCATOR_DELAY, 0.01, 0.06)
            .breakerFailure("breaker-failure.dt16")
            .done();

    private static final List<Entry> EHV_PHASE_COMPARISON = new Menu()
            .section("starts")
            .current(I2_BLOCKING, 0.025, 0.5)
            .current(I2_TRIPPING, 0.05, 1)
            .current(DI2_BLOCKING, 0.02, 1.5)
            .current(DI2_TRIPPING, 0.04, 2.5)
            .current(DI1_BLOCKING, 0.08, 3)
            .current(DI1_TRIPPING, 0.16, 5)
            .current(IL_BLOCKING, 0.2, 4)
            .current(IL_TRIPPING, 0.4, 8)
            .add(U2_BLOCKING, Scale.VOLTAGE, 2, 6)
            .add(U2_TRIPPING, Scale.VOLTAGE, 4, 12)
            .plain(U2_COMPENSATION, 0, 1)
            .section("keying")
            .plain(FILTER, 6, 10)
            .plain(BLOCKING_ANGLE, 50, 70)
            .section("timers")
            .byDesign("delay", DELAY, 0.01, 0.05)
            .done();

    private static final List<Entry> DIRECTIONAL = new Menu()
            .section("starts")
            .current(I2_BLOCKING, 0.025, 0.5)
            .add(U2_BLOCKING, Scale.VOLTAGE, 1, 2.5)
            .current(I2_TRIPPING, 0.05, 1)
            .add(U2_TRIPPING, Scale.VOLTAGE, 1.5, 5)
            .current(RESTRAINED_TRIPPING, 0.05, 1)
            .current(RESTRAINED_BLOCKING, 0.025, 0.5)
            .plain(RESTRAINT, 0, 0.15)
            .current(I0_PICKUP, 0.05, 3.2)
            .byDesign("dead-line-voltage", DEAD_LINE_VOLTAGE, Scale.VOLTAGE, 10, 80)
            .current(DI2_BLOCKING, 0.04, 1.5)
            .current(DI2_TRIPPING, 0.06, 2.5)
            .current(DI1_BLOCKING, 0.08, 3)
            .current(DI1_TRIPPING, 0.12, 5)
            .section("zones")
            .zone(TRIPPING_X, TRIPPING_R, 500)
            .slope("tripping-angle")
            .plain(LOWER_RIGHT_ANGLE, 0, 89)
            .plain(LOWER_LEFT_ANGLE, 91, 179)
            .zone(BLOCKING_X, BLOCKING_R, 500)
            .slope("blocking-zone-angle")
            .zone(SUPPLEMENTARY_X, SUPPLEMENTARY_R, 500)
            .slope("supplementary-angle")
            .section("timers")
            .byDesign("swing-release.dt1", SWING_RELEASE_TIME, 0.2, 1)
            .byDesign("swing-block.dt2", SWING_BLOCK_TIME, 3, 12)
            .byDesign("switch-on.dt8", SWITCH_ON_TIME, 0.7, 2)
            .byDesign("fault-locator.dt74", FAULT_LOCATOR_DELAY, 0.01, 0.06)
            .breakerFailure("breaker-failure.dt12")
            .done();

    private final List<Entry> entries = new ArrayList<>();
    private String section = "";

    private Menu() {}

    static List<Entry> of(Cabinet cabinet) {
        return switch (cabinet) {
            case PHASE_COMPARISON -> PHASE_COMPARISON;
            case EHV_PHASE_COMPARISON -> EHV_PHASE_COMPARISON;
            case DIRECTIONAL -> DIRECTIONAL;
        };
    }

    /** The keys of all three cabinets. */
    static Stream<SettingKey<?>> allKeys() {
        return Stream.of(Cabinet.values())
                .flatMap(cabinet -> of(cabinet).stream())
                .map(Entry::key);
    }

    static Entry entry(Cabinet cabinet, SettingKey<?> key) {
        for (Entry entry : of(cabinet)) {
            if (entry.key().id().equals(key.id())) {
                return entry;
            }
        }
        throw new IllegalStateException(cabinet + " has no " + key);
    }

    private Menu section(String name) {
        section = name;
        return this;
    }

    private Menu current(SettingKey<Current> key, double min, double max) {
        return add(key, Scale.CURRENT, min, max);
    }

    private Menu plain(SettingKey<?> key, double min, double max) {
        return add(key, Scale.PLAIN, min, max);
    }

    private Menu zone(SettingKey<Impedance> x, SettingKey<Impedance> r, double max) {
        return add(x, Scale.IMPEDANCE, 1, max).add(r, Scale.IMPEDANCE, 1, max);
    }

    private Menu slope(String label) {
        return add(new Entry(section, label, ZONE_ANGLE, Scale.PLAIN, 45, 89, false));
    }

    private Menu byDesign(String label, SettingKey<?> key, double min, double max) {
        return byDesign(label, key, Scale.PLAIN, min, max);
    }

    private Menu byDesign(String label, SettingKey<?> key, Scale scale, double min, double max) {
        return add(new Entry(section, label, key, scale, min, max, true));
    }

    private Menu breakerFailure(String delayLabel) {
        return section("breaker-failure")
                .byDesign("breaker-failure-pickup", BREAKER_FAILURE_PICKUP, Scale.CURRENT, 0.04, 0.4)
                .byDesign(delayLabel, BREAKER_FAILURE_DELAY, 0.1, 0.6);
    }

    private Menu add(SettingKey<?> key, Scale scale, double min, double max) {
        return add(new Entry(section, key.id().substring(key.id().lastIndexOf('.') + 1), key, scale, min, max, false));
    }

    private Menu add(Entry entry) {
        entries.add(entry);
        return this;
    }

    private List<Entry> done() {
        return List.copyOf(entries);
    }
}

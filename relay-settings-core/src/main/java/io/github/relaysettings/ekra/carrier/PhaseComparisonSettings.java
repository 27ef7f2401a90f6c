package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.M0_VOLTAGE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Optional;

/**
 * The settings of ШЭ 2607 081 for a whole line.
 *
 * @param filter K of the keying filter, the same at every end
 * @param blockingAngle the blocking angle (Фбл), the same at every end
 * @param lineAngle the angle of the line's impedance (ФR)
 * @param ends the ends, in the order given
 * @param calculation the whole working, with one part for each end
 */
public record PhaseComparisonSettings(
        Setting<Ratio> filter, Setting<Angle> blockingAngle, Angle lineAngle, List<End> ends, Calculation calculation)
        implements Settings {
    /** Copies the ends. */
    public PhaseComparisonSettings {
        ends = List.copyOf(ends);
    }

    /** The end of this name. */
    public End end(String name) {
        return LineSheets.named(ends, name);
    }

    /** The main settings by end. {@link #summary} has them all, with the checks. */
    @Override
    public String toString() {
        return LineSummary.of(calculation);
    }

    /**
     * One end's settings, in primary values. Its card has the secondary ones.
     *
     * @param il the start by the difference of phase currents (Iл)
     * @param i2 the start by negative-sequence current
     * @param di2 the start by a step in negative-sequence current
     * @param di1 the start by a step in positive-sequence current
     * @param i0 the start by 3I0
     * @param m0Current 3I0 of the directional element M0; empty without taps
     * @param m0Voltage 3U0 of the directional element M0; empty without taps
     * @param trippingZone Zоткл
     * @param tapZone Zотв; empty without taps
     * @param i2Sensitivity Kч of the tripping I2 element
     * @param unsymmetricalKeying Kч of keying in earth faults
     * @param symmetricalKeying Kч of keying in a three-phase fault
     * @param calculation this end's working
     */
    public record End(
            StartingPair<Current> il,
            StartingPair<Current> i2,
            StartingPair<Current> di2,
            StartingPair<Current> di1,
            StartingPair<Current> i0,
            Optional<Setting<Current>> m0Current,
            Optional<Setting<Voltage>> m0Voltage,
            DistanceZone trippingZone,
            Optional<DistanceZone> tapZone,
            Check i2Sensitivity,
            Check unsymmetricalKeying,
            Check symmetricalKeying,
            Calculation calculation)
            implements Settings {
        static End of(EndSheet end, Calculation done) {
            return new End(
                    end.pair(IL_BLOCKING, IL_TRIPPING),
                    end.pair(I2_BLOCKING, I2_TRIPPING),
                    end.pair(DI2_BLOCKING, DI2_TRIPPING),
                    end.pair(DI1_BLOCKING, DI1_TRIPPING),
                    end.pair(I0_BLOCKING, I0_TRIPPING),
                    end.find(M0_CURRENT),
                    end.find(M0_VOLTAGE),
                    end.zone(TRIPPING_X, TRIPPING_R),
                    end.find(TAP_X).map(x -> new DistanceZone(x, end.get(TAP_R))),
                    EndSheet.check(done, "i2-sensitivity"),
                    EndSheet.check(done, "unsymmetrical-keying"),
                    EndSheet.check(done, "symmetrical-keying"),
                    done);
        }

        /** The end's name. */
        public String name() {
            return calculation.subject();
        }

        @Override
        public String toString() {
            return calculation.toString();
        }
    }
}

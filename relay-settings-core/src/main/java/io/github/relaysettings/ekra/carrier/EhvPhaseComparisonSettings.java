package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_COMPENSATION;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;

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
 * The settings of the phase comparison in ШЭ 2710 581 for a whole line.
 *
 * @param filter K of the keying filter, the same at every end
 * @param blockingAngle the blocking angle (Фбл), the same at every end
 * @param ends the ends, in the order given
 * @param calculation the whole working, with one part for each end
 */
public record EhvPhaseComparisonSettings(
        Setting<Ratio> filter, Setting<Angle> blockingAngle, List<End> ends, Calculation calculation)
        implements Settings {
    /** Copies the ends. */
    public EhvPhaseComparisonSettings {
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
     * @param i2 the start by negative-sequence current; with three ends its tripping level is the relay's coarsest
     * @param u2 the start by compensated negative-sequence voltage
     * @param u2Compensation the share of the line that U2 is compensated for
     * @param di2 the start by a step in negative-sequence current
     * @param di1 the start by a step in positive-sequence current
     * @param i2Sensitivity Kч of the tripping I2 element; empty with three ends, where it is not relied on
     * @param u2Sensitivity Kч of the tripping U2 element
     * @param unsymmetricalKeying Kч of keying in earth faults
     * @param symmetricalKeying Kч of keying in a three-phase fault
     * @param calculation this end's working
     */
    public record End(
            StartingPair<Current> il,
            StartingPair<Current> i2,
            StartingPair<Voltage> u2,
            Setting<Ratio> u2Compensation,
            StartingPair<Current> di2,
            StartingPair<Current> di1,
            Optional<Check> i2Sensitivity,
            Check u2Sensitivity,
            Check unsymmetricalKeying,
            Check symmetricalKeying,
            Calculation calculation)
            implements Settings {
        static End of(EndSheet end, Calculation done) {
            return new End(
                    end.pair(IL_BLOCKING, IL_TRIPPING),
                    end.pair(I2_BLOCKING, I2_TRIPPING),
                    end.pair(U2_BLOCKING, U2_TRIPPING),
                    end.get(U2_COMPENSATION),
                    end.pair(DI2_BLOCKING, DI2_TRIPPING),
                    end.pair(DI1_BLOCKING, DI1_TRIPPING),
                    EndSheet.findCheck(done, "i2-sensitivity"),
                    EndSheet.check(done, "u2-sensitivity"),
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

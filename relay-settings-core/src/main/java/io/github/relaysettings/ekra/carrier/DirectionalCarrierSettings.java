package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I0_PICKUP;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINT;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.SUPPLEMENTARY_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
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
 * The settings of ШЭ 2607 031 for a whole line.
 *
 * @param lineAngle the angle of the line's impedance (ФR)
 * @param ends the ends, in the order given
 * @param calculation the whole working, with one part for each end
 */
public record DirectionalCarrierSettings(Angle lineAngle, List<End> ends, Calculation calculation) implements Settings {
    /** Copies the ends. */
    public DirectionalCarrierSettings {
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
     * @param i2 the start by negative-sequence current
     * @param u2 the start by compensated negative-sequence voltage
     * @param di2 the start by a step in negative-sequence current
     * @param di1 the start by a step in positive-sequence current
     * @param restrainedI2 the I2 elements restrained by I1 (I2т пуск, I2т от)
     * @param restraint their slope (Kт)
     * @param restrainedTripInService whether the restrained element trips (ХВ2)
     * @param i0 the 3I0 element; empty without taps
     * @param trippingZone Zоткл
     * @param supplementaryZone Zдоп
     * @param blockingZone Zбл, which looks backwards
     * @param i2Sensitivity Kч of the tripping I2 element
     * @param u2Sensitivity Kч of the tripping U2 element
     * @param calculation this end's working
     */
    public record End(
            StartingPair<Current> i2,
            StartingPair<Voltage> u2,
            StartingPair<Current> di2,
            StartingPair<Current> di1,
            StartingPair<Current> restrainedI2,
            Setting<Ratio> restraint,
            boolean restrainedTripInService,
            Optional<Setting<Current>> i0,
            DistanceZone trippingZone,
            DistanceZone supplementaryZone,
            DistanceZone blockingZone,
            Check i2Sensitivity,
            Check u2Sensitivity,
            Calculation calculation)
            implements Settings {
        static End of(EndSheet end, Calculation done) {
            return new End(
                    end.pair(I2_BLOCKING, I2_TRIPPING),
                    end.pair(U2_BLOCKING, U2_TRIPPING),
                    end.pair(DI2_BLOCKING, DI2_TRIPPING),
                    end.pair(DI1_BLOCKING, DI1_TRIPPING),
                    end.pair(RESTRAINED_BLOCKING, RESTRAINED_TRIPPING),
                    end.get(RESTRAINT),
                    end.isOn(CabinetSwitch.RESTRAINED_TRIP),
                    end.find(I0_PICKUP),
                    end.zone(TRIPPING_X, TRIPPING_R),
                    end.zone(SUPPLEMENTARY_X, SUPPLEMENTARY_R),
                    end.zone(BLOCKING_X, BLOCKING_R),
                    EndSheet.check(done, "i2-sensitivity"),
                    EndSheet.check(done, "u2-sensitivity"),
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

package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.auxiliary.BreakerFailure;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Contact;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Reaction;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Supervised;
import io.github.relaysettings.mir.auxiliary.MotorUndervoltage;
import io.github.relaysettings.mir.auxiliary.Overfrequency;
import io.github.relaysettings.mir.auxiliary.Overvoltage;
import io.github.relaysettings.mir.auxiliary.ProlongedStart;
import io.github.relaysettings.mir.auxiliary.Underfrequency;

/** The examples of АПДЛ.650309 МРУ for functions 48, 27, 59, 81H, 81L, 50BF and 60. */
public final class PublishedAuxiliaries {
    private static final String BUS = "6 kV bus";
    private static final CT PHASE_CT = CT.class10P(300, 5);
    private static final VT BUS_VT = VT.of(kilovolts(6));
    private static final Motor MOTOR = Motor.builder()
            .name("M1")
            .ratedPower(kilowatts(200))
            .ratedVoltage(kilovolts(6))
            .ratedCurrent(amperes(28.4))
            .startingRatio(7)
            .startTime(seconds(5))
            .build();

    private PublishedAuxiliaries() {}

    /** 48/51LR, with the inputs of table ЗЗПД.2. */
    public static ProlongedStart prolongedStart() {
        return Mir.prolongedStart(MOTOR).ct(PHASE_CT);
    }

    /** 27 of the motor, with the inputs of table ЗМН.3. The example sets only stage I. */
    public static MotorUndervoltage motorUndervoltage() {
        return Mir.motorUndervoltage(MOTOR).vt(BUS_VT);
    }

    /** 59, with the inputs of table ЗПН.2. */
    public static Overvoltage overvoltage() {
        return Mir.overvoltage(BUS).vt(BUS_VT).regulatorDelay(seconds(0.5)).driveTime(seconds(1));
    }

    /** 81H, with the inputs of table ЗМЧ.2. */
    public static Overfrequency overfrequency() {
        return Mir.overfrequency(BUS).vt(BUS_VT);
    }

    /** 81L, with the inputs of table АЧР.2. */
    public static Underfrequency underfrequency() {
        return Mir.underfrequency(BUS).vt(BUS_VT);
    }

    /** 50BF, with the inputs of table УРОВ.2. */
    public static BreakerFailure breakerFailure() {
        return Mir.breakerFailure("6 kV feeder").ct(PHASE_CT);
    }

    /** 60, with the inputs of table ТТ/ТН 2 and the choices of table ТТ/ТН 3. */
    public static CircuitSupervision circuitSupervision() {
        return Mir.circuitSupervision("6 kV feeder")
                .ct(PHASE_CT)
                .vt(BUS_VT)
                .maxLoad(amperes(210))
                .mcbContact(Contact.NORMALLY_OPEN)
                .reaction(Supervised.UNBALANCE_CURRENT, Reaction.BLOCK)
                .reaction(Supervised.VOLTAGE, Reaction.BLOCK)
                .reaction(Supervised.DIRECTIONAL_EARTH_FAULT, Reaction.BLOCK);
    }
}

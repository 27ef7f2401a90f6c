package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Settings;
import java.util.List;

/** The 6 kV feeders of the published example, tables МТЗ.4–МТЗ.21. */
public final class Substation {
    static final Voltage BUS = kilovolts(6);
    static final Motor M1 = Motor.builder()
            .name("M1")
            .ratedPower(kilowatts(200))
            .ratedVoltage(BUS)
            .ratedCurrent(amperes(28.4))
            .startingRatio(7)
            .startTime(seconds(5))
            .build();

    private Substation() {}

    static FaultCurrents least(double amperes) {
        return FaultCurrents.builder().minTwoPhase(amperes(amperes)).build();
    }

    static FaultCurrents largest(double amperes) {
        return FaultCurrents.builder().maxThreePhase(amperes(amperes)).build();
    }

    static FaultCurrents fault(double largest, double least) {
        return largest(largest).toBuilder().minTwoPhase(amperes(least)).build();
    }

    static MotorOvercurrent motor() {
        return new MotorOvercurrent(M1)
                .ct(CT.class10P(300, 5))
                .selfStartFactor(2.5)
                .terminalFault(least(2120));
    }

    /** The example refers currents by 6.3/0.4. */
    static Transformer transformer(String name, double kilovoltAmperes) {
        return Transformer.builder()
                .name(name)
                .ratedPower(kilovoltAmperes(kilovoltAmperes))
                .hvVoltage(kilovolts(6.3))
                .lvVoltage(kilovolts(0.4))
                .build();
    }

    static DistributionTransformerOvercurrent t3(String name) {
        return new DistributionTransformerOvercurrent(transformer(name, 400))
                .ct(CT.class10P(100, 5))
                .maxLoad(amperes(38.5))
                .selfStartFactor(1.5)
                .lvBusFault(fault(301, 226))
                .terminalFault(least(2076))
                .downstream(Downstream.named("QF").delayed(amperes(3000), seconds(0.03)));
    }

    static <C extends RadialOvercurrent<C, ?>> C feedingTheBus(C calculator) {
        return calculator.downstream(motor().calculate(), t3("T3").calculate(), t3("T4").calculate());
    }

    /** The values in one row of the first card, stage by stage. */
    public static List<String> cardRow(Settings settings, String name) {
        return settings.cards().get(0).rows().stream()
                .filter(row -> row.name().toString().equals(name))
                .map(row -> row.value()
                        .map(Object::toString)
                        .orElseGet(() -> row.option().orElseThrow().toString()))
                .toList();
    }
}

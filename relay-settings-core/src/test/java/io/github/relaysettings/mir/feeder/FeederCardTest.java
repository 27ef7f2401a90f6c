package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.VT;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The switches of cards МТЗ.22–МТЗ.27 and МТЗН.4, stage by stage. */
class FeederCardTest {
    private static final String PLAIN = "1. None";

    @Test
    void onlyTheDelayedStageIsUnderVoltageControl() {
        var s = Substation.t3("T3").voltageControl(VT.of(kilovolts(6))).calculate();
        assertThat(Substation.cardRow(s, "Voltage control")).containsExactly(PLAIN, "2. By 27, stage 1", PLAIN);
        assertThat(s.cards()).hasSize(2);
        assertThat(s.cards().get(1).toString().replaceAll(" +", " "))
                .contains("63 % 3780 V 63 V", "7 % 420 V 7 V"); // 0.6 and 0.06 of 6.3/6
    }

    @Test
    void aMotorsCardIsThePrintedOne() {
        var s = Substation.motor().calculate();
        assertThat(s.cards()).hasSize(1);
        assertThat(Substation.cardRow(s, "Voltage control")).containsExactly(PLAIN, PLAIN, PLAIN);
        assertThat(Substation.cardRow(s, "IH2 level")).containsExactly("0 %", "0 %", "0 %");
        assertThat(Substation.cardRow(s, "Curve"))
                .containsOnly("1. Definite time")
                .hasSize(3);
        assertThat(Substation.cardRow(s, "Delay")).containsExactly("0 s", "0.1 s", "7.5 s");
        assertThat(Substation.cardRow(s, "Reset ratio")).containsExactly("0.935", "0.935", "0.935");
    }

    @Test
    void aTransformersOverloadStageOnlySignalsAndAMotorsIsLeftToTheDesigner() {
        List<String> transformer = Substation.cardRow(Substation.t3("T3").calculate(), "Trips the breaker");
        List<String> motor = Substation.cardRow(Substation.motor().calculate(), "Trips the breaker");
        assertThat(transformer.subList(0, 2)).containsOnly(motor.get(0));
        assertThat(List.of(motor.get(0), motor.get(2), transformer.get(2))).doesNotHaveDuplicates();
    }

    @Test
    void aDirectionalCardLooksIntoTheLineWithTheChosenLogic() {
        var calculator = new DirectionalOvercurrent("W", Substation.BUS)
                .lineAngle(degrees(70))
                .maxLoad(amperes(100))
                .farEndFault(Substation.largest(1000));
        var s = calculator.calculate();
        assertThat(Substation.cardRow(s, "Direction")).containsExactly("Line", "Line");
        assertThat(Substation.cardRow(s, "VT")).containsExactly("Busbar VT", "Busbar VT");
        assertThat(Substation.cardRow(s, "Trip logic")).containsExactly("One of three", "One of three");
        assertThat(Substation.cardRow(s, "IH2 level")).containsExactly("10 %", "10 %");

        var other = calculator
                .tripLogic(DirectionalOvercurrent.TripLogic.TWO_OF_THREE)
                .harmonicBlocking(false)
                .calculate();
        assertThat(Substation.cardRow(other, "Trip logic")).containsExactly("Two of three", "Two of three");
        assertThat(Substation.cardRow(other, "IH2 level")).containsExactly("0 %", "0 %");
    }
}

package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.relaysettings.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EquipmentTest {
    @Test
    void missingAndWrongValuesAreListedTogether() {
        var builder = Transformer.builder()
                .name("T1")
                .hvVoltage(kilovolts(6.3))
                .lvVoltage(kilovolts(35))
                .uk(perUnit(10.5));
        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("""
                3 problems with the input:
                  Transformer T1: ratedPower = missing: is required
                  Transformer T1: lvVoltage = 35 kV: must not exceed hvVoltage (6.3 kV); are they swapped?
                  Transformer T1: uk = 1050 %: must be from 1 % to 60 %; percent(12) is perUnit(0.12)""");
    }

    @Test
    void anEmptyBuilderNamesAllThatItNeeds() {
        assertThat(refused(Transformer.builder()::build))
                .containsExactly("name", "ratedPower", "hvVoltage", "lvVoltage");
        assertThat(refused(Generator.builder()::build))
                .containsExactly("name", "ratedPower", "ratedVoltage", "powerFactor");
        assertThat(refused(Motor.builder()::build)).containsExactly("name", "ratedPower", "ratedVoltage");
        assertThat(refused(Line.builder()::build)).containsExactly("name", "ratedVoltage", "length", "r1", "x1");
        assertThat(refused(Source.builder()::build))
                .containsExactly("name", "voltage", "maxFaultCurrent", "minFaultCurrent");
        assertThat(refused(CT.builder()::build)).containsExactly("primary", "secondary", "accuracy");
        assertThat(refused(VT.builder()::build)).containsExactly("primary", "secondary");
        assertThat(refused(TapChanger.builder()::build)).containsExactly("range");
        assertThat(refused(FaultCurrents.builder()::build)).containsExactly("maxThreePhase");
    }

    @Test
    void theSlipsThatPeopleMakeAreCaught() {
        assertThat(refused(Generator.builder()
                        .name("G")
                        .ratedPower(megawatts(6))
                        .ratedVoltage(volts(6.3))
                        .powerFactor(80)
                        .xd(percent(20))
                        .xdTransient(percent(30))::build))
                .containsExactly("ratedVoltage", "powerFactor", "xdTransient");
        assertThat(refused(Motor.builder()
                        .name("M")
                        .ratedPower(kilowatts(200))
                        .ratedVoltage(kilovolts(6))
                        .ratedCurrent(kiloamperes(28.4))
                        .efficiency(Double.NaN)::build))
                .containsExactly("ratedCurrent", "efficiency");
        assertThat(refused(FaultCurrents.builder().maxThreePhase(amperes(620)).minTwoPhase(amperes(1300))::build))
                .containsExactly("minTwoPhase");
        assertThat(refused(FaultCurrents.builder().maxThreePhase(kiloamperes(1300))::build))
                .containsExactly("maxThreePhase");
        assertThat(refused(Source.builder()
                        .name("S")
                        .voltage(kilovolts(115))
                        .maxFaultCurrent(amperes(3500))
                        .minFaultCurrent(amperes(5300))::build))
                .containsExactly("minFaultCurrent");
        assertThat(refused(() -> CT.class10P(5, 150))).containsExactly("secondary");
        assertThat(refused(() -> TapChanger.range(percent(0.12)))).containsExactly("range");
    }

    @Test
    void aTapChangersRangeFollowsFromItsStepsAndMustAgreeWithThem() {
        var steps = TapChanger.builder().positions(19).step(percent(1.78)).build();
        assertThat(steps.regulation()).isEqualTo(percent(16.02));
        assertThat(steps.toBuilder().range(percent(16)).build().regulation()).isEqualTo(percent(16));
        assertThat(refused(steps.toBuilder().range(percent(12))::build)).containsExactly("range");
    }

    @Test
    void aNameCannotForgeALineOfTheMessage() {
        assertThatThrownBy(Motor.builder().name("M\n1").ratedPower(kilowatts(200))::build)
                .hasMessage("Motor M\\u000A1: ratedVoltage = missing: is required");
    }

    private static List<String> refused(Runnable action) {
        return catchThrowableOfType(InvalidInputException.class, action::run).problems().stream()
                .map(InvalidInputException.Problem::field)
                .toList();
    }
}

package io.github.relaysettings.ekra;

import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.equipment.Line;
import java.util.List;
import org.junit.jupiter.api.Test;

class EkraTest {
    private static final Line LINE = Line.builder()
            .name("L7")
            .ratedVoltage(kilovolts(500))
            .length(kilometers(300))
            .r1(ohmsPerKilometer(0.03))
            .x1(ohmsPerKilometer(0.31))
            .build();

    @Test
    void eachCalculatorStartsFromItsLineAndAsksForTheRest() {
        List<Runnable> calculations = List.of(
                Ekra.singlePoleRecloseElements(LINE)::calculate,
                Ekra.singlePoleRecloseTimers(LINE)::calculate,
                Ekra.threePoleReclose(LINE)::calculate,
                Ekra.phaseSelector(LINE)::calculate,
                Ekra.directionalCarrier(LINE)::calculate,
                Ekra.ehvPhaseComparison(LINE)::calculate,
                Ekra.phaseComparison(LINE)::calculate);
        assertThat(calculations)
                .allSatisfy(calculation -> assertThatThrownBy(calculation::run)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("L7", "is required"));
    }
}

package io.github.relaysettings.mr801;

import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.testing.Characteristics;
import io.github.relaysettings.testing.Dice;
import io.github.relaysettings.text.Message;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class Mr801Properties {
    @Property(tries = 100, seed = "46")
    void theCharacteristicIsContinuousAndNeverFalls(@ForAll long seed) {
        Characteristics.riseWithoutAJump(
                Mr801Cases.differential(Dice.realistic(seed)).calculate().characteristic());
    }

    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    @Property(tries = 500, seed = "47")
    void theSensitivityAgreesWithTheCharacteristicOnEachBranch(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        var calculator = Mr801Cases.differential(dice);
        dice.sometimes(() -> calculator.accept(Mr801MotorDifferential.SECOND_KNEE, perUnit(dice.number(0.3, 6))));
        dice.sometimes(() -> calculator.accept(Mr801MotorDifferential.FIRST_KNEE, perUnit(dice.number(0.3, 6))));
        Current fault = calculator.calculate().baseCurrent().times(dice.number(0.2, 100));
        var settings = calculator
                .terminalFault(FaultCurrents.builder()
                        .maxThreePhase(fault.times(2))
                        .minTwoPhase(fault)
                        .build())
                .calculate();

        double current = fault.inAmperes() / settings.baseCurrent().inAmperes();
        double pickup = settings.characteristic().pickup(perUnit(current)).inPerUnit();
        String branch = settings.calculation().notes().stream()
                .map(Message::key)
                .filter(key -> key.contains(".branch."))
                .findFirst()
                .orElseThrow();
        // The printed 1/tg f2 does not see the knee's rounding, which is at most half a step.
        double tolerance = branch.endsWith(".slope")
                ? 0.005 * Math.tan(Math.toRadians(settings.secondSlope().value().inDegrees()))
                : 0;
        assertThat(current / settings.sensitivity().actual()).isCloseTo(pickup, within(tolerance + 1e-9));

        String name = branch.substring(branch.lastIndexOf('.') + 1);
        Statistics.collect(name);
        Statistics.coverage(seen -> Stream.of("flat", "slope", "own-slopes", "high-set")
                .forEach(each -> seen.check(each).count(count -> count >= 20)));
    }
}

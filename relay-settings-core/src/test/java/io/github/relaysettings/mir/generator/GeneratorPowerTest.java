package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.Published.G1;
import static io.github.relaysettings.mir.generator.Published.text;
import static io.github.relaysettings.quantity.Units.kilovars;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Generator.PrimeMover;
import io.github.relaysettings.mir.generator.PowerStage.Direction;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables ЗМ.19, ЗМ.20, ЗМ.24 and ЗМ.25 recalculated; the other figures are worked from ЗМ.8 and ЗМ.9. */
class GeneratorPowerTest {
    private static final Generator UNKNOWN_DRIVE =
            G1.toBuilder().primeMover(Optional.empty()).build();

    @Test
    void publishedActivePower() {
        var s = active(G1).calculate();
        Expect.set(s.first().pickup(), 150, "150.0");
        Expect.set(s.second().pickup(), 150, "150.0");
        Expect.set(s.first().delay(), 2);
        Expect.set(s.second().delay(), 20, "20");
        Expect.set(s.powerRatio(), 3);
        Expect.set(s.resetRatio(), 0.935);
        Expect.set(s.resetTime(), 0);
        assertThat(List.of(s.first().direction(), s.second().direction())).containsOnly(Direction.TOWARDS_MACHINE);
        assertThat(s.failures()).isEmpty();
        assertThat(s.cards().get(0).rows()).hasSize(1 + 2 * 9);
        assertThat(text(s.cards().get(0))).contains("150 kW 0–50000 kW, step 0.1 kW", "3 % 0–100 %, step 0.1 %");
    }

    @ParameterizedTest
    @CsvSource({"STEAM_TURBINE, 150, 2", "GAS_TURBINE, 250, 0", "DIESEL_ENGINE, 1250, 2"})
    void thePrimeMoverSetsThePickupAndTheFirstDelay(PrimeMover mover, double kilowatts, double delay) {
        var s = active(G1.toBuilder().primeMover(mover).build()).calculate();
        Expect.set(s.first().pickup(), kilowatts);
        Expect.set(s.first().delay(), delay);
    }

    @Test
    void aKnownMotoringPowerReplacesTheTypicalOneAndThePickupRoundsDown() {
        Expect.set(active(G1).motoringPower(kilowatts(80)).calculate().first().pickup(), 66.6, "66.667");
        Expect.set(
                active(UNKNOWN_DRIVE)
                        .motoringPower(kilowatts(80))
                        .calculate()
                        .second()
                        .pickup(),
                66.6);
        Expect.set(
                active(G1)
                        .coefficient(GeneratorActivePower.MOTORING_FACTOR, 0.01)
                        .calculate()
                        .first()
                        .pickup(),
                50);
    }

    @Test
    void anAssumedSteamTurbineWarnsUntilItsMotoringPowerIsKnownOrCovered() {
        // 1 % of 6 MW over 1.2 is 50 kW.
        assertThat(active(G1).calculate().warnings()).singleElement().satisfies(check -> {
            assertThat(check.toString()).contains("150 kW", "50 kW");
            assertThat(check.remark().orElseThrow().toString()).contains("motoringPower");
        });
        var firstLowered = active(G1).accept(GeneratorActivePower.FIRST_PICKUP, kilowatts(50));
        assertThat(firstLowered.calculate().warnings()).hasSize(1);
        assertThat(firstLowered
                        .overloadStage(megawatts(6.6), seconds(60))
                        .calculate()
                        .warnings())
                .isEmpty();
        assertThat(active(G1)
                        .motoringPower(kilowatts(180))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        assertThat(active(G1)
                        .coefficient(GeneratorActivePower.MOTORING_FACTOR, 0.02)
                        .calculate()
                        .warnings())
                .isEmpty();
        assertThat(active(G1.toBuilder().primeMover(PrimeMover.GAS_TURBINE).build())
                        .calculate()
                        .warnings())
                .isEmpty();
    }

    @Test
    void inOppositeDirectionsStageOneEndsMotoringAndStageTwoOverload() {
        var s = active(G1).overloadStage(megawatts(6.6), seconds(60)).calculate();
        assertThat(s.first()).hasToString("150 kW towards the machine, 20 s");
        assertThat(s.second()).hasToString("7260 kW towards the bus, 60 s");
        assertThat(s.calculation().source().toString()).contains("ЗМ.9");
        assertThat(text(s.cards().get(0))).contains("Incomer (towards the bus)");
    }

    @Test
    void aPickupThatMissesMotoringAndADelayBeyondTheRelayFail() {
        var s = active(G1)
                .permittedMotoringTime(seconds(240))
                .accept(GeneratorActivePower.FIRST_PICKUP, kilowatts(180))
                .calculate();
        assertThat(s.failures())
                .extracting(Check::id)
                .containsExactly(
                        GeneratorActivePower.FIRST_PICKUP.id() + ".detects-motoring",
                        GeneratorActivePower.SECOND_DELAY.id() + ".range");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(new GeneratorActivePower(UNKNOWN_DRIVE)::calculate, "motoringPower", "permittedMotoringTime");
        Expect.refused(
                active(G1)
                        .motoringPower(kilowatts(-180))
                        .permittedMotoringTime(seconds(20_000))
                        .overloadStage(kilowatts(6.6), seconds(-1))::calculate,
                "motoringPower",
                "permittedMotoringTime",
                "overloadStage.permittedPower",
                "overloadStage.permittedTime");
    }

    @Test
    void publishedReactivePower() {
        var s = new GeneratorReactivePower(G1).calculate();
        Expect.set(s.stage().pickup(), 750, "750.0");
        Expect.set(s.stage().delay(), 2);
        Expect.set(s.powerRatio(), 3);
        Expect.set(s.resetRatio(), 0.935);
        assertThat(s.cards().get(0).rows()).hasSize(1 + 9 + 1);
        assertThat(text(s.cards().get(0))).contains("Q/P", "750 kvar 0–50000 kvar, step 0.1 kvar");
    }

    @Test
    void anAuditWarnsOfThePrintedReactivePower() {
        var s = new GeneratorReactivePower(G1)
                .accept(GeneratorReactivePower.PICKUP, kilovars(800))
                .calculate();
        assertThat(s.warnings())
                .extracting(Check::id)
                .containsExactly(GeneratorReactivePower.PICKUP.id() + ".underexcitation");
    }

    @Test
    void theReportStatesTheDriveAndTheDirections() {
        var oneWay = active(G1).calculate().calculation();
        assertThat(oneWay.givens()).asString().contains("steam turbine", "Both stages look towards the machine");
        assertThat(oneWay.notes()).asString().contains("from below only");
        assertThat(active(UNKNOWN_DRIVE)
                        .motoringPower(kilowatts(80))
                        .overloadStage(megawatts(6.6), seconds(60))
                        .calculate()
                        .calculation()
                        .givens())
                .asString()
                .contains("stage II towards the bus")
                .doesNotContain("Prime mover");
        assertThat(new GeneratorReactivePower(G1).calculate().calculation().givens())
                .asString()
                .contains("towards the machine");
    }

    @Test
    void stageOneTripsByDesignOnlyWhileItInterlocksAShutdown() {
        assertThat(active(G1).calculate().cards().get(0).rows())
                .filteredOn(GeneratorPowerTest::isLeftToTheDesign)
                .hasSize(
                        1
                                + (int) active(G1)
                                        .overloadStage(megawatts(6.6), seconds(60))
                                        .calculate()
                                        .cards()
                                        .get(0)
                                        .rows()
                                        .stream()
                                        .filter(GeneratorPowerTest::isLeftToTheDesign)
                                        .count());
    }

    @Test
    void theCardGivesEachStageItsDirection() {
        var rows = active(G1)
                .overloadStage(megawatts(6.6), seconds(60))
                .calculate()
                .cards()
                .get(0)
                .rows();
        assertThat(rows)
                .filteredOn(row -> row.name().toString().equals("Direction"))
                .map(row -> row.option().orElseThrow().toString())
                .containsExactly("Towards the machine", "Incomer (towards the bus)");
    }

    private static boolean isLeftToTheDesign(SettingCard.Row row) {
        return row.option()
                .filter(option -> option.toString().equals("As designed"))
                .isPresent();
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = active(G1).calculate();
        assertThat(result).hasToString(result.calculation().toString());
        var reactive = new GeneratorReactivePower(G1).calculate();
        assertThat(reactive).hasToString(reactive.calculation().toString());
    }

    @Test
    void aNegativeDelayOfTheReactiveStageIsRefused() {
        Expect.refused(
                new GeneratorReactivePower(G1).accept(GeneratorReactivePower.DELAY, seconds(-2))::calculate,
                GeneratorReactivePower.DELAY.id());
    }

    private static GeneratorActivePower active(Generator generator) {
        return new GeneratorActivePower(generator).permittedMotoringTime(seconds(20));
    }
}

package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.quantity.Unit.MICROFARAD;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.farads;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.microfarads;
import static io.github.relaysettings.quantity.Units.milliamperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Wordings.notesText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class GeneratorEarthFaultTest {
    private static final Generator G1 = Generator.builder()
            .name("G1")
            .ratedPower(megawatts(6))
            .ratedVoltage(kilovolts(6))
            .powerFactor(0.8)
            .build();
    private static final VT BUS_VT = VT.of(kilovolts(6));

    private static GeneratorEarthFault published(Generator generator) {
        return new GeneratorEarthFault(generator)
                .ct(ResidualCT.coreBalance(25))
                .cableCapacitiveCurrent(amperes(0.05))
                .primaryUnbalance(milliamperes(70))
                .internalFault(amperes(4.5));
    }

    private static GeneratorDirectionalEarthFault directional() {
        return new GeneratorDirectionalEarthFault(G1)
                .ct(ResidualCT.coreBalance(25))
                .vt(BUS_VT)
                .neutral(NeutralEarthing.ISOLATED);
    }

    @Test
    void thePublishedGenerator() {
        var result = published(G1).calculate();
        Expect.figure(result.statorCapacitance().in(MICROFARAD), "0.0322");
        Expect.figure(result.statorCapacitiveCurrent().inAmperes(), "0.1053");
        Expect.set(result.stage().pickup(), 1.3, "0.373", "0.14", "5", "1.25");
        Expect.set(result.stage().delay(), 1);
        Expect.check(result.sensitivity(), "3.462", Verdict.PASSED);
        assertThat(result.sensitivity().required()).isEqualTo(2);
    }

    @Test
    void thePrintedValuesPassAnAuditWithThePrintedCapacitance() {
        var result = published(G1)
                .statorCapacitance(microfarads(0.039))
                .accept(GeneratorEarthFault.PICKUP, amperes(1.3))
                .accept(GeneratorEarthFault.DELAY, seconds(1))
                .calculate();
        Expect.figure(result.statorCapacitiveCurrent().inAmperes(), "0.13");
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void aLargeMachineCannotClearItsOwnCurrentWithinTheStatorLimit() {
        // 0.0187·78.75/(1.2·√10.5·1.84) = 0.2058 µF, and √3·314.16·0.2058·10⁻⁶·10500 = 1.176 A.
        var large = G1.toBuilder()
                .ratedPower(megawatts(63))
                .ratedVoltage(kilovolts(10.5))
                .build();
        var result = published(large)
                .cableCapacitiveCurrent(amperes(1))
                .internalFault(amperes(20))
                .calculate();
        Expect.set(result.stage().pickup(), 5.3, "5.222", "0.14", "5", "1.25");
        assertThat(result.failures())
                .singleElement()
                .satisfies(check ->
                        assertThat(check.remark().orElseThrow().toString()).contains("ЗМ.6"));
    }

    @Test
    void theHarmonicStageCitesTheGeneratorsTable() {
        var result = new HarmonicEarthFault(published(G1).calculate()).calculate();
        Expect.set(result.stage().pickup(), 1.3, "0.091", "1.25");
        assertThat(result.stage().pickup().governing().source().toString()).endsWith("ЗМ.5");
    }

    @Test
    void theDirectionalRelay() {
        var result = directional()
                .primaryUnbalance(amperes(0.9))
                .internalFault(amperes(3.5))
                .downstreamDelay(seconds(0.4))
                .gradingMargin(GradingMargin.FAST_BREAKERS)
                .calculate();
        Expect.set(result.stage().pickup(), 1.8, "1.8", "5", "1.25");
        Expect.set(result.voltagePickup(), 11, "10.5", "99");
        Expect.set(result.stage().delay(), 0.6, "0.6", "0.1");
        Expect.set(result.angle(), -55);
        Expect.set(result.resetTime(), 0);
        Expect.check(result.sensitivity(), "1.944", Verdict.FAILED);
        Expect.set(
                directional()
                        .neutral(NeutralEarthing.HIGH_RESISTANCE)
                        .calculate()
                        .angle(),
                -135);
        assertThat(directional().primaryUnbalance(amperes(2.6)).calculate().failures())
                .extracting(Check::id)
                .containsExactly("mir.generator-directional-earth-fault.pickup.stator");
    }

    @Test
    void theResidualOvervoltageRisesOnlyWhenItsBoundsCallForIt() {
        var usual = new GeneratorResidualOvervoltage(G1)
                .vt(BUS_VT)
                .downstream(published(G1).calculate())
                .calculate();
        Expect.set(usual.stage().pickup(), 15, "10.5", "15", "99");
        Expect.set(usual.stage().delay(), 10, "1.3", "0.1", "10");

        var raised = new GeneratorResidualOvervoltage(G1)
                .vt(BUS_VT)
                .coefficient(GeneratorResidualOvervoltage.UNBALANCE_VOLTAGE, volts(11))
                .downstreamDelay(seconds(12))
                .calculate();
        Expect.set(raised.stage().pickup(), 17, "16.5", "15", "99");
        Expect.set(raised.stage().delay(), 12.3);
        assertThat(raised.stage().delay().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                () -> new GeneratorEarthFault(G1)
                        .statorCapacitance(farads(0.04))
                        .calculate(),
                "ct",
                "cableCapacitiveCurrent",
                "statorCapacitance");
        Expect.refused(() -> new GeneratorDirectionalEarthFault(G1).calculate(), "ct", "vt", "neutral");
        Expect.refused(
                () -> new GeneratorResidualOvervoltage(G1)
                        .vt(VT.of(kilovolts(35)))
                        .downstreamDelay(seconds(-1))
                        .calculate(),
                "vt",
                "downstreamDelay");
    }

    @Test
    void theTablesAnglesDoNotServeType3() {
        Expect.refused(
                () -> directional()
                        .characteristic(DirectionalCharacteristic.TYPE_3)
                        .calculate(),
                "angle");
        var given = directional()
                .characteristic(DirectionalCharacteristic.TYPE_3)
                .angle(degrees(90))
                .calculate();
        Expect.set(given.angle(), 90);
        assertThat(given.warnings()).isEmpty();
        assertThat(given.explain(Locale.ENGLISH))
                .contains("Directional characteristic of type 3", "Isolated neutral")
                .doesNotContain("assumed for type 1");
        var usual = directional().vtOnCable().calculate();
        assertThat(usual.explain(Locale.ENGLISH))
                .contains(
                        "Directional characteristic of type 1",
                        "assumed for type 1",
                        "printed after table ЗМ.7",
                        "6 kV/100 V");
        assertThat(usual.cards().get(0).toString())
                .containsPattern("characteristic +Type 1")
                .containsPattern("VT +Cable VT  ")
                .containsPattern("Direction +Line")
                .contains("11 V")
                .doesNotContain("Lower limit");
    }

    @Test
    void aLongerDelayThanTheRecommendedSecondIsNoDeparture() {
        assertThat(published(G1)
                        .accept(GeneratorEarthFault.DELAY, seconds(1.5))
                        .calculate()
                        .stage()
                        .delay()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        assertThat(published(G1)
                        .accept(GeneratorEarthFault.DELAY, seconds(0.9))
                        .calculate()
                        .stage()
                        .delay()
                        .verdict())
                .isEqualTo(Verdict.WARNING);
    }

    @Test
    void phaseCTsCannotMeetTheStatorLimit() {
        var filter = ResidualCT.filter(CT.class10P(1000, 5));
        for (ResidualCurrentSettings result : List.of(
                published(G1).ct(filter).calculate(),
                directional().ct(filter).internalFault(amperes(4.5)).calculate())) {
            Expect.set(result.stage().pickup(), 100);
            assertThat(result.failures())
                    .hasSize(2)
                    .allSatisfy(check ->
                            assertThat(check.remark().orElseThrow().toString()).contains("core-balance"));
        }
    }

    @Test
    void anEstimatedCapacitanceIsPointedOutAndThereIsACard() {
        String note = "empirical estimate";
        var result = published(G1).calculate();
        assertThat(notesText(result)).contains(note);
        assertThat(notesText(published(G1).statorCapacitance(microfarads(0.05)).calculate()))
                .doesNotContain(note);
        assertThat(cardRow(result, "Reset ratio")).containsExactly("0.935");
    }

    @Test
    void aCableCurrentInMilliamperesGivenAsAmperesIsRefused() {
        Expect.refused(published(G1).cableCapacitiveCurrent(amperes(50))::calculate, "cableCapacitiveCurrent");
    }

    @Test
    void whatTheTablesLeaveOpenIsNoted() {
        assertThat(notesText(directional().calculate())).contains("taken for type 1");
        assertThat(notesText(new GeneratorResidualOvervoltage(G1).vt(BUS_VT).calculate()))
                .contains("defaults are those of table ЗМ.6");
    }
}

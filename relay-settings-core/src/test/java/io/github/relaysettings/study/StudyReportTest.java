package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study shows besides its settings: notes, charts and its summary. */
class StudyReportTest {
    private static final CT CT_100 = CT.class10P(100, 5);
    private static final Characteristic BREAKER = Characteristic.definite(amperes(500), seconds(0.1));

    @Test
    void eachDeviceHasASheetWithTheNotesThatConcernIt() {
        StudySettings s = Study.of(Networks.threeCables()
                        .relay("K0", "T1", CT.class10P(200, 5), CTScheme.DELTA)
                        .build())
                .curve("K3", Curve.DEFINITE_TIME)
                .calculate();
        assertThat(s.calculation().notes().toString())
                .contains("radial with one source")
                .doesNotContain("out of service", "charts");
        assertThat(sheet(s, "K2").givens()).hasToString("[Protects W2]");
        assertThat(sheet(s, "K2").notes()).isEmpty();
        assertThat(sheet(s, "K3").notes()).singleElement().asString().contains("no backup zone");
        assertThat(sheet(s, "K0").notes().toString())
                .contains("CTs are in delta", "connection of a transformer is not given");
    }

    @Test
    void aChartRunsFromItsDeviceToTheSourceAtTheVoltageOfThatDevice() {
        StudySettings s = Study.of(Networks.threeCables()
                        .relay("K0", "T1", CT.class10P(200, 5), CT.class10P(1500, 5))
                        .build())
                .calculate();
        assertThat(labels(s.chart("K2"), Plot.Shape.LINE)).containsExactly("K2", "K1", "K0 (A)", "K0");
        assertThat(labels(s.chart("K2"), Plot.Shape.VERTICAL))
                .containsExactly("Largest fault at B", "Largest fault at A", "Largest fault at Q");
        assertThat(labels(s.chart("K0"), Plot.Shape.LINE)).containsExactly("K0");
        assertThat(labels(s.chart("K0"), Plot.Shape.GAP)).isEmpty();
        double pickup = s.relay("K0").delayed().pickup().value().inAmperes();
        assertThat(start(s.chart("K0"), "K0")).isCloseTo(pickup, within(1e-6));
        assertThat(start(s.chart("K0 (A)"), "K0")).isCloseTo(pickup * 115 / 11, within(1e-6));
        assertThat(start(s.chart("K2"), "K0")).isCloseTo(pickup * 115 / 11, within(1e-6));
        assertThat(start(s.chart("K2"), "Largest fault at Q")).isCloseTo(18370.24 * 115 / 11, within(1e-3));
        Expect.refused(() -> s.chart("W1"), "device");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.5, 0.125, 0.5", "1, 1.5, 1, 1.5", "0.625, 1.125, 0.125, 0.625"})
    void aChartMarksTheLeastMarginOfItsPath(double middle, double top, double from, double to) {
        var network = Networks.chain(3)
                .breaker("Q1", "W1", Characteristic.definite(amperes(900), seconds(top)))
                .breaker("Q2", "W2", Characteristic.definite(amperes(700), seconds(middle)))
                .breaker("Q3", "W3", Characteristic.definite(amperes(500), seconds(0.125)));
        assertThat(Study.of(network.build()).calculate().chart("Q3").series())
                .filteredOn(series -> series.shape() == Plot.Shape.GAP)
                .flatExtracting(Plot.Series::points)
                .extracting(Plot.Point::y)
                .containsExactly(from, to);
    }

    @Test
    void aChartRefersTheOtherLoadAcrossATransformer() {
        StudySettings s = Study.of(Networks.chain(1)
                        .bus("L", volts(400))
                        .transformer("B1", "L", Networks.T2)
                        .load("B1", amperes(40))
                        .lvBreaker("QF", "T2", Characteristic.definite(amperes(9000), seconds(0.1)))
                        .breaker("Q1", "W1", Characteristic.inverse(Curve.IEC_VERY_INVERSE, amperes(400), seconds(0.2)))
                        .build())
                .calculate();
        // Q1 carries the fault at 10/0.4 kV and the 40 A of its own bus.
        double seen = s.faults().at("L").maxThreePhase().orElseThrow().inAmperes() / 25 + 40;
        assertThat(s.chart("QF").series())
                .filteredOn(series -> series.shape() == Plot.Shape.GAP)
                .flatExtracting(Plot.Series::points)
                .extracting(Plot.Point::y)
                .satisfiesExactly(
                        lower -> assertThat(lower).isEqualTo(0.1),
                        upper -> assertThat(upper).isCloseTo(0.2 * 13.5 / (seen / 400 - 1), within(1e-6)));
    }

    @Test
    void aChartHoldsSevenDevices() {
        var chain = Networks.chain(8);
        IntStream.rangeClosed(1, 8).forEach(i -> chain.breaker("Q" + i, "W" + i, BREAKER));
        assertThat(labels(Study.of(chain.build()).calculate().chart("Q8"), Plot.Shape.LINE))
                .containsExactly("Q8", "Q7", "Q6", "Q5", "Q4", "Q3", "Q2");
    }

    @Test
    void theNoteSaysWhenChartsAreLeftOut() {
        assertThat(breakers(24, 100).calculation().notes().toString()).doesNotContain("charts");
        Calculation more = breakers(25, 100).calculation();
        assertThat(more.notes().toString()).contains("first 24 of the 25");
        assertThat(more.plots()).hasSize(24).first().extracting(Plot::title).hasToString("Selectivity chart from Q10");
    }

    @Test
    void theSummaryListsRelaysFromTheSourceOutwards() {
        Study study = Study.of(Networks.threeCables().build())
                .instantaneous("K1", true)
                .instantaneous("K3", false)
                .accept("K1", FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(9876));
        assertThat(study.calculate().toString())
                .containsPattern(
                        "Relay +Cut-off +Delayed stage\n +K1 +9876 A .*\n +K2 .*\n +K3 +none +\\d+ A, 0.1 s\n");
        assertThat(study.toString()).contains("calculate()");
    }

    @Test
    void theSummaryNamesTenRelaysAndTenFailures() {
        assertThat(relays(10).toString()).doesNotContain("more", "Failed at");
        assertThat(relays(12).toString()).contains("and 2 more");
        assertThat(breakers(10, 600).toString())
                .contains("Failed at: Q10, ", "Q19")
                .doesNotContain("more");
        assertThat(breakers(11, 600).toString()).contains("Q19 and more");
    }

    @Test
    void failuresAreNotWarnings() {
        StudySettings overloaded = breakers(1, 600);
        assertThat(overloaded.passed()).isFalse();
        assertThat(overloaded.failures()).extracting(Check::id).containsExactly("study.carries.load");
        assertThat(overloaded.warnings()).extracting(Check::id).containsExactly("study.rides-through.start");
    }

    @Test
    void studiesAreEqualWhenTheirFaultsAndSettingsAre() {
        Network network = Networks.threeCables().build();
        StudySettings s = Study.of(network).calculate();
        StudySettings iec = Study.of(network).faults(Faults.iec60909(network)).calculate();
        assertThat(s)
                .isEqualTo(Study.of(network).calculate())
                .hasSameHashCodeAs(Study.of(network).calculate())
                .isNotEqualTo(Study.of(network).selfStartFactor(3).calculate())
                .isNotEqualTo(iec)
                .doesNotHaveSameHashCodeAs(iec)
                .isNotEqualTo(network);
    }

    @Test
    void pairsComeInTheOrderOfTheirNames() {
        var network = Networks.chain(1).relay("K", "W1", CT_100);
        List<String> names = List.of("QB", "QD", "QA", "QC");
        for (int i = 0; i < names.size(); i++) {
            network.load("P" + i, "B1", amperes(10)).breaker(names.get(i), "P" + i, BREAKER);
        }
        List<StudySettings.Pair> pairs = Study.of(network.build()).calculate().pairs();
        assertThat(pairs).extracting(StudySettings.Pair::downstream).containsExactly("QA", "QB", "QC", "QD");
        assertThat(pairs.get(0).toString()).startsWith("K over QA: 0.3 s at ").endsWith(" A, PASSED");
    }

    @ParameterizedTest
    @CsvSource({
        "150, 200, NOT_EVALUATED, is not known at these currents",
        "150, 0.2, FAILED, Choose a slower device",
        "20000, 1, PASSED, nothing to grade"
    })
    void aPairSaysWhyItIsNotProved(double pickup, double delay, Verdict verdict, String why) {
        var fuse = Characteristic.fuse("F")
                .point(amperes(200), seconds(100))
                .point(amperes(9000), seconds(0.01))
                .build();
        StudySettings s = Study.of(Networks.chain(2)
                        .breaker("QF", "W1", Characteristic.definite(amperes(pickup), seconds(delay)))
                        .fuse("FU", "W2", fuse)
                        .build())
                .calculate();
        assertThat(s.pairs()).extracting(StudySettings.Pair::verdict).containsExactly(verdict);
        assertThat(s.explain(Locale.ENGLISH)).contains(why);
    }

    @Test
    void onlyTheLastDeviceOfAPathStartsAChart() {
        assertThat(Study.of(Networks.threeCables().build())
                        .calculate()
                        .calculation()
                        .plots())
                .extracting(Plot::title)
                .hasToString("[Selectivity chart from K3]");
    }

    @Test
    void theSelfStartFactorIsNotPressedOnARelayWithoutALoadOfItsOwn() {
        Network network = Networks.chain(2)
                .load("B2", amperes(50))
                .relay("K1", "W1", CT_100)
                .relay("K2", "W2", CT_100)
                .build();
        assertThat(Study.of(network)
                        .selfStartFactor(2.5)
                        .calculate()
                        .relay("K1")
                        .checks())
                .noneMatch(check -> check.id().endsWith(".unused"));
    }

    @Test
    void aNetworkWithoutDevicesProvesNothing() {
        assertThat(Study.of(Networks.chain(0).build()).calculate().checks())
                .singleElement()
                .satisfies(check -> Expect.lacks(check, "relay"));
    }

    private static StudySettings breakers(int count, double load) {
        var network = Networks.chain(0);
        IntStream.range(10, 10 + count)
                .forEach(i -> network.load("P" + i, "B0", amperes(load)).breaker("Q" + i, "P" + i, BREAKER));
        return Study.of(network.build()).calculate();
    }

    private static StudySettings relays(int count) {
        var network = Networks.chain(0);
        IntStream.range(0, count)
                .forEach(i -> network.load("P" + i, "B0", amperes(50)).relay("K" + i, "P" + i, CT_100));
        return Study.of(network.build()).calculate();
    }

    private static Calculation sheet(StudySettings study, String device) {
        return study.calculation().parts().stream()
                .filter(part ->
                        part.subject().equals(device) && part.title().toString().equals("Zones and selectivity"))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> labels(Plot chart, Plot.Shape shape) {
        return chart.series().stream()
                .filter(series -> series.shape() == shape)
                .map(series -> series.label().toString())
                .toList();
    }

    private static double start(Plot chart, String label) {
        return chart.series().stream()
                .filter(series -> series.label().toString().equals(label))
                .findFirst()
                .orElseThrow()
                .points()
                .get(0)
                .x();
    }
}

package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.checkOf;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.largeTap;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.row;
import static io.github.relaysettings.ekra.carrier.Lines.site;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.ekra.carrier.Lines.transformer;
import static io.github.relaysettings.ekra.carrier.Lines.worked;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.NOT_EVALUATED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.set;
import static io.github.relaysettings.testing.Wordings.advice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clauses 6.8 and 6.9 on tapped lines, against figures worked out apart from the library. */
class TappedZonesTest {
    private static final SequenceFault AT_TAP =
            SequenceFault.threePhase().u1(kilovolts(60)).i1(amperes(1200));

    private static Setting<Impedance> reach(PhaseComparisonSettings line, String end) {
        return line.end(end).tapZone().orElseThrow().x();
    }

    @Test
    void oneTap() {
        var line = phaseComparison(a().tapFault("P", AT_TAP), b())
                .tap(tap().build())
                .arcResistance(ohms(5))
                .calculate();
        var end = line.end("A");
        figure(worked(end, "X⁽¹⁾T[P/T1]"), "187.4");
        figure(worked(end, "X⁽¹⁾eq"), "202.4");
        figure(worked(end, "Xs"), "18.60");
        set(reach(line, "A"), 117.216, "117.225", "323.9");
        set(reach(line, "B"), 124.498, "124.518", "337.24");
        set(end.tapZone().orElseThrow().r(), 89.518);
        set(end.trippingZone().x(), 73.128, "68.64", "73.117");
        check(checkOf(end, "tap-zone-sensitivity"), "117.22", PASSED);
        check(checkOf(end, "arc-sensitivity"), "39.20", PASSED);
        assertThat(row(end, "Tap zone slope").value().orElseThrow().value()).isEqualTo(77);
        assertThat(row(end, "Lower right").value().orElseThrow().value()).isEqualTo(-15);
        assertThat(line.end("B").trippingZone().x().verdict()).isEqualTo(NOT_EVALUATED);
    }

    @Test
    void severalTapsAreFoldedTowardsEachEnd() {
        var line = phaseComparison(a(), b())
                .tap(tap().transformer(transformer("T2", 40)).build())
                .tap(largeTap().build())
                .calculate();
        set(reach(line, "A"), 46.596, "64.994", "46.610", "108.860");
        set(reach(line, "B"), 32.01, "72.287", "32.024", "102.134");
        Check atA = checkOf(line.end("A"), "tap-zone-sensitivity");
        check(atA, "46.60", FAILED);
        assertThat(atA.remark().orElseThrow().toString())
                .contains("partialSet", "P; Q")
                .doesNotContain("separateSet");
        assertThat(checkOf(line.end("B"), "tap-zone-sensitivity")
                        .remark()
                        .orElseThrow()
                        .toString())
                .endsWith("at: Q.");
    }

    @Test
    void aPartialSetLeavesTheInrushAndASeparateOneLeavesNothing() {
        Tap pair = tap().transformer(transformer("T2", 40)).partialSet().build();
        var partial =
                phaseComparison(a(), b()).tap(pair).tap(largeTap().partialSet().build());
        set(reach(partial.calculate(), "A"), 108.856, "108.860");
        var longer = partial.accept(TRIPPING_X, ohms(120)).calculate().end("A");
        assertThat(checkOf(longer, "tap-zone-sensitivity")
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("separateSet", "Q");
        set(
                reach(
                        phaseComparison(a(), b())
                                .tap(tap().build())
                                .tap(largeTap().separateSet().build())
                                .calculate(),
                        "A"),
                117.216,
                "117.225",
                "323.9");
        set(
                reach(
                        phaseComparison(a(), b())
                                .tap(largeTap().separateSet().build())
                                .calculate(),
                        "A"),
                68.64);
    }

    @ParameterizedTest
    @CsvSource({"false, 60, 124.92", "false, 63, 160.88", "true, 125, 95.04", "true, 200, 75.21"})
    void theInrushReactanceFollowsKindAndPower(boolean auto, double power, String ohms) {
        Transformer transformer = transformer("T1", power);
        Tap tap = (auto ? site().autotransformer(transformer) : site().transformer(transformer)).build();
        figure(worked(phaseComparison(a(), b()).tap(tap).calculate(), "X⁽¹⁾T[P/T1]"), ohms);
    }

    @Test
    void withThreeEndsTheTapsShareNoLeg() {
        var other = Tap.builder()
                .name("Q")
                .maxLoad(amperes(100))
                .transformer(transformer("T1", 40))
                .distanceFrom("A", kilometers(25));
        var first = tap();
        Stream.of(first, other)
                .forEach(tap -> tap.distanceFrom("B", kilometers(30)).distanceFrom("C", kilometers(20)));
        var line = phaseComparison(
                        a().distanceTo("B", kilometers(60)).distanceTo("C", kilometers(50)),
                        b().distanceTo("C", kilometers(50)),
                        strong("C"))
                .tap(first.build())
                .tap(other.build())
                .calculate();
        set(reach(line, "A"), 113.564, "117.225", "113.579", "170.13");
        set(line.end("A").i2().tripping(), 208, "208", "45.97", "52.5");
    }

    @Test
    void measuredArcFaultsMustLieWellInside() {
        var end = phaseComparison(a().arcFault(ohms(78), ohms(40)).arcFault(ohms(90), ohms(55)), b())
                .calculate()
                .end("A");
        figure(checkOf(end, "measured-arc-r.1").required(), "78.924");
        figure(checkOf(end, "measured-arc-x.1").required(), "54.912");
        assertThat(end.failures())
                .extracting(Check::id)
                .containsExactly("ekra.carrier.measured-arc-r.2", "ekra.carrier.measured-arc-x.2");
    }

    @Test
    void thePlotHasTheZonesCorners() {
        Plot plot = phaseComparison(a(), b())
                .tap(tap().build())
                .calculate()
                .end("A")
                .calculation()
                .plots()
                .get(0);
        assertThat(plot.series())
                .extracting(series -> series.label().toString())
                .containsExactly("Tripping zone", "Tap zone", "Line", "Least load impedance");
        List<Plot.Point> zone = plot.series().get(1).points();
        double[][] corners = {{0, 0}, {84.305, -22.589}, {116.582, 117.22}, {-54.661, 117.22}};
        assertThat(zone).hasSize(corners.length);
        for (int i = 0; i < corners.length; i++) {
            assertThat(zone.get(i).x()).isCloseTo(corners[i][0], within(0.01));
            assertThat(zone.get(i).y()).isCloseTo(corners[i][1], within(0.01));
        }
        figure(plot.series().get(3).points().get(0).x(), "165.0");
        figure(plot.series().get(3).points().get(0).y(), "95.26");
    }

    @Test
    void aSourceIsNeverTakenBelowZero() {
        // 4 kA is more than 220 kV drives through the line alone, so the reach is 1.55·202.395 Ω.
        var line = phaseComparison(a().maxFarEndFault(amperes(4000)), b())
                .tap(tap().partialSet().build())
                .calculate();
        set(reach(line, "A"), 313.698, "313.71");
    }

    @Test
    void theRemedyNamesWhatLimitsTheReach() {
        var both = phaseComparison(a(), b())
                .tap(tap().build())
                .accept(TRIPPING_X, ohms(330))
                .calculate();
        assertThat(checkOf(both.end("A"), "tap-zone-sensitivity")
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("partialSet", "separateSet");
        var neither = phaseComparison(a(), b())
                .tap(tap().build())
                .accept(CarrierKeys.TAP_X, ohms(44))
                .calculate();
        assertThat(checkOf(neither.end("A"), "tap-zone-sensitivity")
                        .remark()
                        .orElseThrow()
                        .toString())
                .startsWith("The taps allow");
    }

    @Test
    void aNarrowZoneMeetsItsLeftSideBeforeItsTop() {
        List<Plot.Point> zone = phaseComparison(a(), b())
                .tap(tap().build())
                .accept(CarrierKeys.TAP_R, ohms(22))
                .calculate()
                .end("A")
                .calculation()
                .plots()
                .get(0)
                .series()
                .get(1)
                .points();
        assertThat(zone).hasSize(5);
        figure(zone.get(3).x(), "5.06");
        figure(zone.get(4).x(), "-14.71");
        figure(zone.get(4).y(), "31.56");
    }

    @Test
    void aReachThatTheTapsJustAllowAsksForNoFurtherSet() {
        for (Tap tap : List.of(tap().build(), tap().partialSet().build())) {
            var calculator = phaseComparison(a(), b()).tap(tap);
            double allowed = reach(calculator.calculate(), "A")
                    .governing()
                    .formula()
                    .orElseThrow()
                    .value();
            var end = calculator
                    .accept(TRIPPING_X, ohms(allowed))
                    .accept(CarrierKeys.TAP_X, ohms(44))
                    .calculate()
                    .end("A");
            assertThat(advice(checkOf(end, "tap-zone-sensitivity"))).startsWith("The taps allow");
        }
    }

    @Test
    void theFaultsAtATapCompleteTheStudy() {
        var onePhase = SequenceFault.singlePhase()
                .i2(amperes(900))
                .tripleI0(amperes(900))
                .tripleU0(kilovolts(20));
        var twoPhases = SequenceFault.twoPhaseToEarth()
                .i1(amperes(2100))
                .i2(amperes(900))
                .tripleI0(amperes(900))
                .tripleU0(kilovolts(20));
        var a = a().farEndFault(twoPhases).tapFault("P", onePhase).tapFault("P", twoPhases);
        assertThat(phaseComparison(a, b())
                        .tap(tap().build())
                        .calculate()
                        .end("A")
                        .checks())
                .extracting(Check::id)
                .doesNotContain("ekra.carrier.fault-study");
    }

    @Test
    void theArcCheckNamesWhatItLacks() {
        var line = phaseComparison(a(), b())
                .tap(tap().build())
                .arcResistance(ohms(5))
                .calculate();
        lacks(checkOf(line.end("A"), "arc-sensitivity"), "tapFault (P, threePhase: u1, i1)");
        lacks(checkOf(line.end("B"), "arc-sensitivity"), "fromOtherEnds");
    }

    @Test
    void aTapChangersLesserUkShortensTheReach() {
        // 0.85 · (0.429 · 35 + uk · 202.4²/40), with the nameplate's 12 % unless the lowest tap has less.
        figure(reachWithLowestTap(10), "99.815");
        figure(reachWithLowestTap(13), "117.225");
    }

    private static double reachWithLowestTap(double uk) {
        var changer = TapChanger.builder()
                .range(percent(12))
                .ukAtLowestTap(percent(uk))
                .build();
        Tap tap = site().transformer(
                        transformer("T1", 40).toBuilder().tapChanger(changer).build())
                .build();
        return reach(phaseComparison(a(), b()).tap(tap).calculate(), "A")
                .governing()
                .formula()
                .orElseThrow()
                .value();
    }

    @Test
    void thePlotHasTheLineAndTheMeasuredArcs() {
        var series = series(phaseComparison(a().arcFault(ohms(78), ohms(40)), b())
                .calculate()
                .end("A"));
        assertThat(series).hasSize(4);
        // The sides lean by r1/x1, which is 15.68 Ω over the reach.
        assertPoints(series.get(0), 89.518, 0, 105.198, 68.64, -73.838, 68.64, -89.518, 0);
        assertPoints(series.get(1), 0, 0, 7.84, 34.32);
        assertPoints(series.get(3), 78, 40);
    }

    @Test
    void theDirectionalPlotHasItsBlockingZoneBehind() {
        var series = series(directional(a(), b()).calculate().end("A"));
        // The sides lean by ctg 77°, which is 15.847 Ω over the reach.
        assertPoints(series.get(0), 0, 0, 84.305, -22.589, 105.365, 68.64, -32.007, 68.64);
        assertPoints(series.get(1), 89.518, 0, 105.365, 68.64, -73.671, 68.64, -89.518, 0);
        assertPoints(series.get(2), -94.006, 0, -109.853, -68.64, 78.159, -68.64, 94.006, 0);
    }

    @Test
    void aSlopeThatTheRelayCannotTakeIsDrawnAtTheEndOfItsRange() {
        var series = series(directional(a(), b())
                .accept(CarrierKeys.ZONE_ANGLE, degrees(30))
                .calculate()
                .end("A"));
        assertPoints(series.get(1), 89.518, 0, 158.158, 68.64, -20.878, 68.64, -89.518, 0);
    }

    private static List<Plot.Series> series(Settings end) {
        return end.calculation().plots().get(0).series();
    }

    private static void assertPoints(Plot.Series series, double... rAndX) {
        assertThat(series.points().stream()
                        .flatMap(point -> Stream.of(point.x(), point.y()))
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(rAndX, within(0.01));
    }

    @Test
    void aFaultElsewhereDoesNotMeasureTheWayToATap() {
        var end = phaseComparison(a().farEndFault(AT_TAP), b())
                .tap(tap().build())
                .calculate()
                .end("A");
        set(end.trippingZone().x(), 68.64, "68.64");
        assertThat(end.trippingZone().x().verdict()).isEqualTo(NOT_EVALUATED);
    }
}

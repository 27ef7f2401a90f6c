package io.github.relaysettings.ekra.selector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.ekra.selector.SelectorCases.Drawn;
import io.github.relaysettings.ekra.selector.SelectorCases.Study;
import io.github.relaysettings.testing.Dice;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Judges the search by geometry of its own: the X that the standard's lines allow at each R, with no polygons. */
class PhaseSelectorProperties {
    private static final double TG_115 = Math.tan(Math.toRadians(115));
    private static final double TG_MINUS_15 = Math.tan(Math.toRadians(-15));

    /** A characteristic in primary ohms. */
    private record Lines(boolean upper, double tg, double reach, double top, double floor, double width) {
        double lowest(double r) {
            double bottom = upper ? Math.max(floor, r * TG_115) : Math.max(r * TG_115, r * TG_MINUS_15) - reach / 8;
            return Math.max(bottom, (r - width) * tg);
        }

        double highest(double r) {
            return Math.min(top, (r + width) * tg);
        }

        boolean holds(double r, double x) {
            return DoubleStream.of(0.8 * r, 1.2 * r)
                    .allMatch(at -> DoubleStream.of(0.8 * x, 1.2 * x)
                            .allMatch(up -> up >= lowest(at) - 1e-7 && up <= highest(at) + 1e-7));
        }

        /** The overlap in X is concave in R, so a ternary search finds its peak. */
        boolean touches(double r, double x) {
            double from = Math.min(0.8 * r, 1.2 * r);
            double to = Math.max(0.8 * r, 1.2 * r);
            for (int i = 0; i < 80; i++) {
                double third = (to - from) / 3;
                if (overlap(from + third, x) < overlap(to - third, x)) {
                    from += third;
                } else {
                    to -= third;
                }
            }
            return overlap(from, x) >= -1e-8;
        }

        private double overlap(double r, double x) {
            return Math.min(highest(r), Math.max(0.8 * x, 1.2 * x)) - Math.max(lowest(r), Math.min(0.8 * x, 1.2 * x));
        }
    }

    private static boolean separates(Lines upper, Lines lower, boolean reduced, List<Drawn> operating, Study study) {
        double z = 0.9 * 500e3 / Math.sqrt(3) / study.load().inAmperes();
        double r = z * Math.cos(Math.toRadians(study.loadAngle().inDegrees()));
        double x = z * Math.sin(Math.toRadians(study.loadAngle().inDegrees()));
        var restraining = Stream.concat(
                study.restraining().stream(), Stream.of(new Drawn("in", r, x, r, x), new Drawn("out", -r, -x, -r, -x)));
        return operating.stream()
                        .allMatch(p -> upper.holds(p.r(), p.x())
                                || (reduced ? lower.holds(p.reducedR(), p.reducedX()) : lower.holds(p.r(), p.x())))
                && restraining.noneMatch(p -> upper.touches(p.r(), p.x())
                        || (reduced ? lower.touches(p.reducedR(), p.reducedX()) : lower.touches(p.r(), p.x())));
    }

    private static double tg(Study study) {
        return study.line().x1().inOhmsPerKilometer() / study.line().r1().inOhmsPerKilometer();
    }

    @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
    void aSelectorThatPassesHoldsEveryOperatingBoxAndTouchesNoRestrainingOne(
            @ForAll @IntRange(max = 1_000_000) int seed) {
        Study study = SelectorCases.study(Dice.realistic(seed));
        var result = study.selector().calculate();
        double primary = 5000 / study.ct().ratio();
        // The polygons are drawn from the card, as the relay holds them.
        double[] card = result.cards().get(0).rows().stream()
                .limit(5)
                .mapToDouble(row -> row.value().orElseThrow().value())
                .toArray();
        assertThat(DoubleStream.of(card))
                .allMatch(ohms -> BigDecimal.valueOf(ohms).scale() <= 2);
        double reach = card[0] * primary;
        assertThat(result.reach().value().inOhms()).isCloseTo(reach, within(1e-9));
        var upper = new Lines(true, tg(study), reach, reach, card[1] * primary, card[2] * primary);
        var lower = new Lines(false, tg(study), reach, card[3] * primary, 0, card[4] * primary);
        boolean reduced = result.compensation().value().inPerUnit() < 1;
        boolean separated =
                separates(upper, lower, reduced, result.cascade() ? study.cascade() : study.direct(), study);
        assertThat(result.passed()).isEqualTo(separated);
        assertThat(result.unseparated().isEmpty()).isEqualTo(separated);
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void theSearchGoesPastVariantTwoOnlyIfNoWidthServes(@ForAll @IntRange(max = 1_000_000) int seed) {
        Study study = SelectorCases.study(Dice.realistic(seed));
        var result = study.selector().calculate();
        if (!result.cascade()
                && result.variant()
                        .filter(found -> found.compareTo(SelectorVariant.NARROWED) <= 0)
                        .isPresent()) {
            return;
        }
        double primary = 5000 / study.ct().ratio();
        double rated = study.ct().secondary().inAmperes();
        double length = study.line().length().inKilometers();
        double needed = Math.max(
                (length < 150 ? 2 : 1.5) * 0.3 * length,
                1.3 * study.direct().stream().mapToDouble(Drawn::x).max().orElseThrow());
        double reach = Math.ceil(100 * Math.max(needed / primary, 5 / rated) - 1e-7) / 100 * primary;
        for (int ohms = 1; ohms <= 250; ohms++) {
            double width = ohms / rated * primary;
            var upper = new Lines(true, tg(study), reach, reach, Math.max(0.1 * reach, primary / rated), width);
            var lower = new Lines(false, tg(study), reach, Math.min(reach, 250 / rated * primary), 0, width);
            assertThat(separates(upper, lower, false, study.direct(), study)).isFalse();
        }
    }

    @Test
    void theDrawnStudiesReachEveryVariantTheCascadeAndFailure() {
        var results = IntStream.range(0, 1500)
                .mapToObj(seed ->
                        SelectorCases.study(Dice.realistic(seed)).selector().calculate())
                .toList();
        assertThat(results.stream().flatMap(result -> result.variant().stream()))
                .containsAll(EnumSet.allOf(SelectorVariant.class));
        assertThat(results).anyMatch(PhaseSelectorSettings::cascade).anyMatch(result -> !result.passed());
    }
}

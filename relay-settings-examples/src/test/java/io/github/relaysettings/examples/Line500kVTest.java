package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.ekra.selector.SelectorVariant;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class Line500kVTest {
    @Test
    void everyPartPassesWithNothingLeftUnchecked() {
        assertThat(List.<Settings>of(
                        Line500kV.selector().calculate(),
                        Line500kV.singlePoleElements().calculate(),
                        Line500kV.singlePoleTimers().calculate(),
                        Line500kV.threePole().calculate()))
                .allMatch(result -> result.calculation().verdict() == Verdict.PASSED);
    }

    @Test
    void theSelectorNeedsTheLastVariant() {
        var selector = Line500kV.selector().calculate();
        assertThat(selector.variant()).contains(SelectorVariant.RAISED_FLOOR);
        assertThat(selector.cascade()).isFalse();
    }
}

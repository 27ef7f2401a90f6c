package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.MILLISECOND;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.worksheet.Formulas.number;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Bounds in whole milliseconds against a range of 0.1–1 s in steps of 10 ms, judged by trying every step. */
class ChoiceProperties {
    private static final Keys KEYS = new Keys("test", WorksheetTest.class);
    private static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND);

    @Property(tries = 1000, seed = "1")
    void theValueIsTheNearestStepThatMeetsEveryBoundOrElseIsSafeAndFails(@ForAll long seed, @ForAll boolean lowest) {
        var random = new SplittableRandom(seed);
        int[] lower = random.ints(random.nextInt(1, 4), 1, 1100).toArray();
        int[] upper = random.ints(random.nextInt(1, 3), 50, 2000).toArray();
        var rows = new Worksheet(KEYS, "X", Message.verbatim("Table"), Overrides.none())
                .setting(DELAY)
                .range(Range.of(0.1, 1, 0.01, SECOND));
        IntStream.of(lower).forEach(bound -> rows.atLeast("low", number(bound).times(number(0.001))));
        IntStream.of(upper).forEach(bound -> rows.atMost("high", number(bound).times(number(0.001))));
        int least = IntStream.of(lower).max().orElseThrow();
        int most = IntStream.of(upper).min().orElseThrow();
        int[] fitting = IntStream.rangeClosed(10, 100)
                .map(step -> 10 * step)
                .filter(value -> value >= least && value <= most)
                .toArray();

        Setting<Time> setting = lowest ? rows.chooseLowest() : rows.chooseHighest();

        double chosen = setting.value().in(MILLISECOND);
        assertThat(setting.verdict()).isEqualTo(fitting.length > 0 ? Verdict.PASSED : Verdict.FAILED);
        if (fitting.length > 0) {
            assertThat(chosen).isEqualTo(fitting[lowest ? 0 : fitting.length - 1]);
        } else {
            assertThat(lowest ? chosen - least : most - chosen).isNotNegative();
        }
    }
}

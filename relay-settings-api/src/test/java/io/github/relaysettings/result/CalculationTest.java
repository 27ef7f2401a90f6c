package io.github.relaysettings.result;

import static io.github.relaysettings.internal.Samples.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.internal.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalculationTest {
    private static final Check WARNED = yesOrNo(Verdict.WARNING);
    private static final Check LACKING = yesOrNo(Verdict.NOT_EVALUATED);

    @Test
    void theWorstVerdictOfAnyStepOrPartStands() {
        assertThat(List.of(
                        full(),
                        full(LACKING, pickup(300)),
                        full(WARNED, LACKING),
                        full(WARNED, pickup(200)),
                        bare("All", List.of(WARNED), full(pickup(200)), full())))
                .map(Calculation::verdict)
                .containsExactly(
                        Verdict.PASSED, Verdict.NOT_EVALUATED, Verdict.WARNING, Verdict.FAILED, Verdict.FAILED);
    }

    @Test
    void aCalculationListsItsOwnAndSettingsListThePartsToo() {
        Calculation whole = bare(
                "All",
                List.of(WARNED),
                bare("A", List.of(pickup(200)), bare("A1", List.of(LACKING))),
                bare("B", List.of(pickup(300))));
        Settings settings = () -> whole;
        Settings warned = () -> full(WARNED);

        assertThat(whole.andParts()).map(Calculation::subject).containsExactly("All", "A", "A1", "B");
        assertThat(whole.checks()).containsExactly(WARNED);
        assertThat(whole.settings()).isEmpty();
        assertThat(settings.settings()).containsExactly(pickup(200), pickup(300));
        assertThat(settings.failures())
                .map(check -> check.subject() + " " + check.id())
                .containsExactly("A test.pickup.self-start");
        assertThat(settings.warnings()).containsExactly(WARNED);
        assertThat(settings.notEvaluated()).containsExactly(LACKING);
        assertThat(settings.passed()).isFalse();
        assertThat(warned.passed()).isTrue();
    }

    @Test
    void equalWorkingsAreEqualAndAnInputIsListedOnce() {
        assertThat(full(pickup(300)))
                .isEqualTo(full(pickup(300)))
                .hasSameHashCodeAs(full(pickup(300)))
                .isNotEqualTo(full(pickup(301)));
        assertThat(full().inputs()).containsExactly(LOAD);
        assertThat(pickup(300).range()).contains(RANGE);
    }

    @Test
    void cardsArePartOfEquality() {
        var card = new SettingCard(text("Card"), TABLE, List.of());
        var withCard = new Calculation(new Trace(
                "test",
                text("Line"),
                "W",
                TABLE,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                () -> List.of(card),
                List::of));
        Settings settings = () -> bare("All", List.of(), withCard);
        assertThat(withCard).isNotEqualTo(bare("W", List.of()));
        assertThat(settings.cards()).containsExactly(card);
    }
}

package io.github.relaysettings.internal.print;

import static io.github.relaysettings.internal.Samples.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static final Check WEAK = check(1.4, Relation.AT_LEAST, number(1.5), Verdict.WARNING);
    private static final Calculation LINE =
            full(pickup(300), new Figure("test.start", START, TABLE), WEAK, yesOrNo(Verdict.PASSED));

    @Test
    void aSummaryHasSymbolsReasonsAndAdvice() {
        assertThat(Summary.of(LINE, EN)).isEqualTo("""
                W1 — Line
                  Pickup  Ip   300 A  Self-start
                  Start   Ist  250 A
                  WARNING  Sensitivity: Ks = 1.4 < 1.5
                           Mend
                  PASSED   Rule
                Result: no check failed (warnings: 1)""");
    }

    @Test
    void theBriefOneHasNamesAndFiguresAlone() {
        assertThat(bare("All", List.of(), LINE)).hasToString("""
                All — Line

                W1 — Line
                  Pickup  300 A
                  Start   250 A
                  WARNING  Sensitivity: 1.4 < 1.5
                  PASSED   Rule

                Result: no check failed (warnings: 1)""");
    }

    @Test
    void aSettingAndACheckTakeOneLineAndASettingKeepsEveryDigit() {
        assertThat(pickup(300)).hasToString("Pickup Ip = 300 A (Self-start)");
        assertThat(pickup(312.3456789)).hasToString("Pickup Ip = 312.3456789 A (Accepted by the engineer)");
        assertThat(WEAK).hasToString("W1 — Sensitivity: Ks = 1.4 < 1.5, WARNING. Mend");
        assertThat(yesOrNo(Verdict.NOT_EVALUATED)).hasToString("W1 — Rule: NOT EVALUATED");
    }
}

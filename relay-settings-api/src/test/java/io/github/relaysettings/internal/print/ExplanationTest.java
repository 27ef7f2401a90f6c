package io.github.relaysettings.internal.print;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    @Test
    void aNoteGivesReasonFormulaSubstitutionResultAndSource() {
        Calculation calculation = full(
                pickup(300),
                new Figure("test.start", START, TABLE),
                check(1.4, Relation.AT_LEAST, number(1.5), Verdict.FAILED));
        assertThat(Explanation.of(calculation, EN)).isEqualTo("""
                W1 — Line
                Method: Table 1

                Input data
                   Il = 100 A  Load
                   CT

                Coefficients
                   K = 1.2  Margin (the method allows 1.1–1.3)

                1. Pickup Ip
                   – Self-start [Table 1]
                      Ist = 2.5·Il = 2.5·100 = 250 A  — Start
                      Ip ≥ K·Ist = 1.2·250 = 300 A
                   – Range: 10–1000 A, step 1 A [Table 1]
                   Governing condition: Self-start
                   Accepted: Ip = 300 A

                2. Start [Table 1]
                      Ist = 2.5·Il = 2.5·100 = 250 A

                3. Sensitivity [Table 1]
                   Ks = 1.4 < 1.5, margin −0.1: FAILED. Mend

                Notes
                   – Assumed

                Result: FAILED (failed: 1)""");
    }

    @Test
    void anEngineersValueStandsBesideTheCalculatedOneInRussian() {
        assertThat(pickup(280.5).explain(RU)).isEqualTo("""
                Pickup Iс.з
                   – Self-start [Таблица 1]
                      Iп = 2,5·Iн = 2,5·100 = 250 А  — Start
                      Iс.з ≥ Kотс·Iп = 1,2·250 = 300 А
                      НЕ ВЫПОЛНЕНО
                   – Range: 10–1000 А, шаг 1 А [Таблица 1]
                   Определяющее условие: Self-start
                   Принято расчётчиком: Iс.з = 280,5 А (по расчёту: 300 А)""");
    }

    @Test
    void noMemberOfAnEquationRepeatsItsNeighbour() {
        Setting<Current> setting = pickup(
                300,
                bound("Constant", Relation.AT_MOST, new Constant(400, AMPERE), Verdict.PASSED),
                bound("Variable", Relation.AT_LEAST, LOAD, Verdict.PASSED),
                bound("Figures", Relation.EQUAL, number(2).times(number(150)), Verdict.PASSED));
        assertThat(setting.explain(EN).lines())
                .contains("      Ip ≤ 400 A", "      Ip ≥ Il = 100 A", "      Ip = 2·150 = 300 A");
    }

    @Test
    void aCheckWorksOutBothItsSidesAndEachPartStartsAfresh() {
        var twice =
                new Variable(PICKUP.symbol(), 500, AMPERE, Optional.of(number(2).times(START)));
        var limit = new Variable(
                symbol("I_max", "I_макс", "Limit"),
                500,
                AMPERE,
                Optional.of(number(5).times(LOAD)));
        var check = new Check(
                "test.fits",
                "W2",
                text("Fits"),
                Optional.of(new Check.Comparison(twice, Relation.AT_MOST, MARGIN.times(limit))),
                Verdict.PASSED,
                TABLE,
                Optional.empty());
        assertThat(Explanation.of(
                        bare(
                                "",
                                List.of(new Figure("test.start", START, TABLE)),
                                bare("W2", List.of(check, yesOrNo(Verdict.WARNING)))),
                        EN))
                .isEqualTo("""
                Line
                Method: Table 1

                1. Start [Table 1]
                      Ist = 2.5·Il = 2.5·100 = 250 A

                W2 — Line
                Method: Table 1

                1. Fits [Table 1]
                      Ist = 2.5·Il = 2.5·100 = 250 A  — Start
                      Ip = 2·Ist = 2·250 = 500 A
                      Imax = 5·Il = 5·100 = 500 A  — Limit
                      Ip ≤ K·Imax = 1.2·500 = 600 A
                   Ip = 500 A ≤ 600 A, margin 100 A: PASSED

                2. Rule [Table 1]
                   WARNING

                Result: no check failed (warnings: 1)""");
    }
}

package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.mir.feeder.Substation.cardRow;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Contact;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Reaction;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Supervised;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class CircuitSupervisionTest {
    private static CircuitSupervision published() {
        return new CircuitSupervision("F1")
                .ct(CT.class10P(300, 5))
                .vt(VT.of(kilovolts(6)))
                .maxLoad(amperes(210));
    }

    @Test
    void theRangesLiftThePublishedElements() {
        var result = published().calculate();
        Expect.set(result.ctDelay(), 5);
        Expect.set(result.negativeSequenceVoltage(), 15);
        Expect.set(result.residualVoltage(), 10);
        // 13.48 A and 21 A on a CT of 300 A.
        Expect.set(result.negativeSequenceCurrent(), 10, "4.492", "7.00");
        List.of(result.vtDelay(), result.vtResetTime(), result.mcbDelay(), result.mcbResetTime())
                .forEach(time -> Expect.set(time, 0));
        assertThat(result.passed()).isTrue();
        assertThat(result.warnings()).hasSize(2);
        Expect.lacks(result.notEvaluated().get(0), "downstreamDelay");
        Expect.lacks(result.notEvaluated().get(1), "systemUnbalance");
    }

    @Test
    void anAuditFindsThePrintedValuesOutOfRange() {
        var result = published()
                .accept(CircuitSupervision.CT_DELAY, seconds(5))
                .accept(CircuitSupervision.NEGATIVE_SEQUENCE_VOLTAGE, percent(10))
                .accept(CircuitSupervision.RESIDUAL_VOLTAGE, percent(10))
                .accept(CircuitSupervision.NEGATIVE_SEQUENCE_CURRENT, percent(7))
                .calculate();
        assertThat(result.failures())
                .extracting(Check::id)
                .containsExactly(
                        "mir.circuit-supervision.negative-sequence-voltage.range",
                        "mir.circuit-supervision.negative-sequence-current.range");
    }

    @Test
    void asymmetryAndSlowRelaysGovern() {
        // 2/0.935·(0.03·290 + 9) = 37.86 A.
        var result = published()
                .maxLoad(amperes(290))
                .systemUnbalance(amperes(9))
                .downstreamDelay(seconds(7.5))
                .calculate();
        Expect.set(result.negativeSequenceCurrent(), 13, "12.62", "9.67");
        assertThat(result.negativeSequenceCurrent().verdict()).isEqualTo(Verdict.PASSED);
        Expect.set(result.ctDelay(), 7.8);
    }

    @Test
    void theCardHoldsTheDesignsChoices() {
        var card = published()
                .reaction(Supervised.DIRECTIONAL_EARTH_FAULT, Reaction.NON_DIRECTIONAL)
                .mcbContact(Contact.NORMALLY_CLOSED)
                .calculate()
                .cards()
                .get(0);
        assertThat(card.toString())
                .containsPattern("67N +Non-directional")
                .containsPattern("25 +As designed")
                .containsPattern("contact +Normally closed")
                .contains("900 V", "30 A");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(() -> new CircuitSupervision("F1").calculate(), "ct", "maxLoad");
        Expect.refused(
                () -> published()
                        .systemUnbalance(amperes(300))
                        .reaction(Supervised.VOLTAGE, Reaction.NON_DIRECTIONAL)
                        .reaction(Supervised.DIRECTIONAL_OVERCURRENT, Reaction.NONE)
                        .calculate(),
                "systemUnbalance",
                "reaction(VOLTAGE)",
                "reaction(DIRECTIONAL_OVERCURRENT)");
    }

    @Test
    void theElementsHaveNoDelayOfTheirOwnAndEachGroupHasItsChoices() {
        var s = published().calculate();
        // The CT supervision, three elements, the VT supervision as a whole and the circuit breaker.
        assertThat(cardRow(s, "Delay")).containsExactly("5 s", "0 s", "0 s", "0 s", "0 s", "0 s");
        String plain = "No action / Blocked";
        String directional = "Blocked / Non-directional";
        assertThat(s.cards().get(0).rows().stream()
                        .flatMap(row -> row.choices().stream())
                        .map(Object::toString)
                        .filter(choices -> choices.contains("Blocked")))
                .containsExactly(plain, directional, directional, plain, plain);
    }
}

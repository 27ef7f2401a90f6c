package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Wordings.check;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notesText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What the transformer calculators say of their inputs and choices. */
class TransformerNotesTest {
    private static final Transformer T1 = TransformerDifferentialTest.T1;
    private static final FaultCurrents BUS = FaultCurrents.builder()
            .maxThreePhase(amperes(1300))
            .minTwoPhase(amperes(620))
            .build();

    private static TransformerOvercurrent overcurrent(Transformer transformer) {
        return new TransformerOvercurrent(transformer)
                .lvBusFault(BUS)
                .lvMaxLoad(amperes(500))
                .selfStartFactor(1.1)
                .downstreamDelay(seconds(0.5));
    }

    private static TransformerDifferential differential() {
        return new TransformerDifferential(T1)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .lvBusFault(BUS);
    }

    @Test
    void theDifferentialListsItsCTsAndTheirLikeness() {
        assertThat(String.join("\n", givens(differential().calculate())))
                .contains("HV CT: 150/5", "LV CT: 1000/5", "of one kind");
        assertThat(givens(differential().unlikeCTs().calculate())).contains("The CTs differ in kind");
    }

    @Test
    void theDifferentialNamesItsSideAndTheMisprintThatItReliesOn() {
        String misprint = "it is read as IТ2";
        assertThat(notesText(differential().calculate())).contains("referred to the HV side", misprint);
        assertThat(notesText(differential().maxLoad(amperes(70)).calculate())).doesNotContain(misprint);
    }

    @Test
    void theOvercurrentListsItsInstruments() {
        var s = overcurrent(T1)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .vt(VT.of(kilovolts(6)))
                .calculate();
        assertThat(String.join("\n", givens(s))).contains("HV CT: 150/5", "LV CT: 1000/5", "VT: 6");
    }

    @Test
    void voltageControlCitesItsOwnTableAndSaysWhoChoseIt() {
        String chosen = "the engineer's decision";
        var plain = overcurrent(T1).calculate();
        assertThat(plain.calculation().source().toString()).doesNotContain("ЗТ.3");
        assertThat(plain.delayed().pickup().conditions().get(0).source().toString())
                .endsWith("ЗТ.2");
        assertThat(notesText(plain)).doesNotContain(chosen);
        var controlled =
                overcurrent(T1).vt(VT.of(kilovolts(6))).voltageControl(true).calculate();
        assertThat(controlled.calculation().source().toString()).contains("ЗТ.3", "ЗТ.12");
        assertThat(controlled.delayed().pickup().conditions().get(0).source().toString())
                .endsWith("ЗТ.3");
        assertThat(notesText(controlled)).contains(chosen);
    }

    @Test
    void aGivenHvLoadIsSaidToBeComparedWithTheRatedOne() {
        String note = "the larger of the two";
        assertThat(notesText(overcurrent(T1).maxLoad(amperes(150)).calculate())).contains(note);
        assertThat(notesText(overcurrent(T1).calculate())).doesNotContain(note);
    }

    @Test
    void referringByTheRatedRatioIsPointedOutOnlyWithATapChanger() {
        String note = "by the rated ratio";
        var fixed = Transformer.builder()
                .name("T")
                .ratedPower(T1.ratedPower())
                .hvVoltage(T1.hvVoltage())
                .lvVoltage(T1.lvVoltage())
                .build();
        assertThat(notesText(overcurrent(T1).curve(Curve.RI).calculate())).contains(note);
        assertThat(notesText(overcurrent(fixed).curve(Curve.RI).calculate()))
                .contains("No tap changer")
                .doesNotContain(note);
    }

    @Test
    void theLvStageIsLabelledInTheLanguageOfTheNote() {
        var s = overcurrent(T1)
                .curve(Curve.IEC_VERY_INVERSE)
                .accept(TransformerOvercurrent.TIME_MULTIPLIER, seconds(0.01))
                .calculate();
        List<Message> naming = List.of(
                s.delayed().delay().conditions().get(0).reason(),
                check(s, "least-margin.time-multiplier").remark().orElseThrow(),
                s.calculation().plots().get(0).series().get(1).label());
        assertThat(naming).allSatisfy(message -> {
            assertThat(message.text(Locale.ENGLISH)).contains("T1, 6.3 kV");
            assertThat(message.text(Expect.RU)).contains("T1, 6,3 кВ");
        });
        assertThat(s.explain(Expect.RU)).contains("T1, 6,3 кВ").doesNotContain("kV");
        assertThat(s.explain(Locale.ENGLISH)).contains("T1, 6.3 kV").doesNotContain("кВ");
    }

    @Test
    void theSensitivityIsCitedByTheKindOfStageAndVoltageControlByItsElements() {
        assertThat(overcurrent(T1).calculate().sensitivity().source().toString())
                .endsWith("ЗТ.6");
        var controlled =
                overcurrent(T1).vt(VT.of(kilovolts(6))).voltageControl(true).calculate();
        assertThat(controlled.sensitivity().source().toString()).endsWith("ЗТ.9");
        assertThat(notesText(controlled)).contains("voltage elements is not checked", "by the ratio at the lowest tap");
        assertThat(controlled.voltageControl().orElseThrow())
                .hasToString("U < 61 % or U2 > 7 %"); // 0.7·6.3/(1.2·6); 0.06·6.3/6
    }

    @Test
    void anInsensitiveCutOffCallsForADifferentialOnlyWhereThereIsNone() {
        var calculator = overcurrent(T1)
                .terminalFault(
                        FaultCurrents.builder().minTwoPhase(amperes(1900)).build());
        assertThat(calculator
                        .calculate()
                        .instantaneousSensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("acceptable");
        assertThat(calculator
                        .withoutDifferential()
                        .calculate()
                        .instantaneousSensitivity()
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("needs a differential");
    }

    @Test
    void aDefiniteTimeStageHasADelayAndACurveAMultiplier() {
        assertThat(overcurrent(T1).calculate().lvDelayed().delay().key()).isEqualTo(TransformerOvercurrent.LV_DELAY);
        assertThat(overcurrent(T1)
                        .curve(Curve.RI)
                        .calculate()
                        .lvDelayed()
                        .delay()
                        .key())
                .isEqualTo(TransformerOvercurrent.LV_TIME_MULTIPLIER);
    }

    @Test
    void aStartPickupRaisedForAWeakThroughCurrentIsExplained() {
        String note = "restrains too little";
        // 1.2 p.u. with errors of 0.34 restrains by 0.996, below the knee, and needs 1.1·0.408 > 0.38.
        var weak = FaultCurrents.builder()
                .maxThreePhase(T1.hvRatedCurrent().times(1.2))
                .build();
        assertThat(notesText(differential().lvBusFault(weak).calculate())).contains(note);
        assertThat(notesText(differential().calculate())).doesNotContain(note, "No tap changer");
    }
}

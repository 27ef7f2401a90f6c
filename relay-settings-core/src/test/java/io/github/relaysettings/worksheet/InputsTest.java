package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.study.Study;
import io.github.relaysettings.testing.Expect;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule takes the value on its limit and refuses the next one by its field. */
class InputsTest {
    private static final Current RATED = amperes(100);

    @Test
    void aNegativeOverrideIsRefusedAndZeroIsNot() {
        refuses(
                Inputs.problems("Line", "W", Overrides.none().coefficient(Study.SELF_START_TIME, seconds(-1))),
                Study.SELF_START_TIME.id());
        assertThat(Inputs.problems("Line", "W", Overrides.none().coefficient(Study.SELF_START_TIME, seconds(0)))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aLoadIsFromOneToThreeHundredPerCent() {
        limit("load", 1, 0.99, (problems, x) -> Inputs.loadFits(problems, "load", amperes(x), RATED));
        limit("load", 300, 301, (problems, x) -> Inputs.loadFits(problems, "load", amperes(x), RATED));
    }

    @Test
    void aFaultIsAtLeastFivePerCent() {
        limit("fault.maxThreePhase", 5, 4.9, (problems, x) -> Inputs.faultFits(problems, "fault", largest(x), RATED));
    }

    @ParameterizedTest
    @CsvSource({"6.25, 3200", "25, 1600"})
    void aThroughFaultIsAtMostTwiceWhatTheLeastUkLetsPass(double ukAtLowestTap, double most) {
        Transformer transformer = Networks.T1.toBuilder()
                .uk(percent(12.5))
                .tapChanger(TapChanger.builder()
                        .range(percent(16))
                        .ukAtLowestTap(percent(ukAtLowestTap))
                        .build())
                .build();
        limit(
                "fault.maxThreePhase",
                most,
                most + 1,
                (problems, x) -> Inputs.throughFaultFits(problems, "fault", largest(x), transformer, RATED));
    }

    @Test
    void aVtFitsItsVoltage() {
        limit("vt", 8, 7.9, (problems, x) -> Inputs.vtFits(problems, "vt", VT.of(kilovolts(x)), kilovolts(10)));
        limit("vt", 12.5, 12.6, (problems, x) -> Inputs.vtFits(problems, "vt", VT.of(kilovolts(x)), kilovolts(10)));
    }

    @Test
    void aCtCarriesAtLeastHalfTheRatedCurrent() {
        limit("ct", 50, 49, (problems, x) -> Inputs.ctFits(problems, "ct", CT.class10P(x, 5), RATED));
    }

    @Test
    void equalCtsAreNotSwapped() {
        limit(
                "lvCT",
                200,
                199,
                (problems, x) -> Inputs.ctsNotSwapped(problems, Networks.T1, CT.class10P(200, 5), CT.class10P(x, 5)));
    }

    private static FaultCurrents largest(double current) {
        return FaultCurrents.builder().maxThreePhase(amperes(current)).build();
    }

    private static void limit(String field, double last, double beyond, ObjDoubleConsumer<Problems> rule) {
        var problems = new Problems("Line", "W");
        rule.accept(problems, last);
        assertThat(problems.isEmpty()).as("%s at %s", field, last).isTrue();
        rule.accept(problems, beyond);
        refuses(problems, field);
    }

    private static void refuses(Problems problems, String field) {
        Expect.refused(problems::throwIfAny, field);
    }
}

package io.github.relaysettings.fault;

import static io.github.relaysettings.fault.ThesisSubstation.GRID;
import static io.github.relaysettings.fault.ThesisSubstation.T1;
import static io.github.relaysettings.fault.ThesisSubstation.TAPS;
import static io.github.relaysettings.fault.TransformerFaultsTable.calculate;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.fault.common.VoltageClass;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformerFaultsTest {
    private final TransformerFaults faults = calculate(T1, GRID);

    @Test
    void theReactancesOfTheWorkedExample() {
        figure(faults.middleTap().reactance().inBaseUnit(), "138.86");
        figure(faults.lowestTap().reactance().inBaseUnit(), "93.27");
        figure(faults.highestTap().reactance().inBaseUnit(), "174.64");
        assertThat(faults.highestTap().voltage()).isEqualTo(kilovolts(126));
        assertThat(faults.explain(Locale.ENGLISH)).contains("= 12.527 Ω", "= 18.97 Ω");
    }

    @Test
    void onlyATransformerWithTapsHasAMiddleTap() {
        assertThat(faults.explain(Locale.ENGLISH)).contains("Reactance of the transformer, middle tap");
        var fixed = T1.toBuilder().tapChanger(Optional.empty()).build();
        assertThat(calculate(fixed, GRID).explain(Locale.ENGLISH))
                .contains("Reactance of the transformer")
                .doesNotContain(", middle tap");
    }

    @Test
    void theCurrentsOfTheWorkedExample() {
        currents(faults.middleTap().hv(), "438.6", "420.7", "364.3");
        currents(faults.middleTap().lv(), "7642", "7330", "6348");
        currents(faults.hv(), "627.6", "375.7", "325.4");
        currents(faults.lv(), "9183", "7173", "6212");
        assertThat(faults.explain(Locale.ENGLISH)).doesNotContain("another tap");
        assertThat(faults.toString()).hasSizeLessThan(1000);
    }

    @Test
    void theCurrentsGoStraightIntoACalculator() {
        var settings = Mir.transformerDifferential(T1)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(2000, 5))
                .lvBusFault(faults.hv())
                .calculate();
        // 1.5 · (3 · 0.1 + 0.1602 + 0.02) · 12.5
        Expect.set(settings.highSet(), 9.01, "9.004");
    }

    @ParameterizedTest
    @CsvSource({"121, 121.0", "140, 133.4"})
    void theUsersCapReplacesThatOfTheClass(double cap, String voltage) {
        var capped = calculate(ThesisSubstation.with(TAPS.toBuilder().voltageCap(kilovolts(cap))), GRID);
        figure(capped.highestTap().voltage().inKilovolts(), voltage);
    }

    @Test
    void aWindingOutsideEveryClassIsNotCappedAndSaysSo() {
        var result = calculate(T1.toBuilder().hvVoltage(kilovolts(132)).build(), GRID);
        figure(result.highestTap().voltage().inKilovolts(), "153.15");
        assertThat(result.explain(Locale.ENGLISH)).contains("voltageCap");
    }

    @ParameterizedTest
    @CsvSource({
        "6.3, 7.2",
        "11, 12",
        "20, 24",
        "34.5, 40.5",
        "38.5, 40.5",
        "121, 126",
        "158, 172",
        "242, 252",
        "347, 363",
        "525, 525",
        "750, 787"
    })
    void aWindingFindsItsClass(double rated, double highest) {
        assertThat(VoltageClass.of(kilovolts(rated)).map(VoltageClass::highest)).contains(kilovolts(highest));
    }

    @Test
    void withoutATapChangerTheMiddleTapIsAll() {
        var fixed = calculate(T1.toBuilder().tapChanger(Optional.empty()).build(), GRID);
        currents(fixed.hv(), "438.6", "420.7", "364.3");
        assertThat(fixed.lowestTap()).isEqualTo(faults.middleTap()).isEqualTo(fixed.highestTap());
    }

    @Test
    void onAWeakGridTheLeastLvCurrentIsNotAtTheHighestTap() {
        var weak = calculate(T1, ThesisSubstation.grid(5300, 1000));
        // 115 kV / (√3 · (66.40 + 138.86) Ω) · 115 / 6.6, and 126 kV / (√3 · (66.40 + 174.64) Ω) · 126 / 6.6
        figure(weak.lv().minThreePhase().orElseThrow().inAmperes(), "5636");
        figure(weak.highestTap().lv().minThreePhase().orElseThrow().inAmperes(), "5762");
        assertThat(weak.explain(Locale.ENGLISH)).contains("another tap");
    }

    @Test
    void whatTheFormulasLackIsRefusedByName() {
        var bare = T1.toBuilder()
                .uk(Optional.empty())
                .tapChanger(TapChanger.range(percent(16)))
                .build();
        refused(() -> calculate(bare, null), "uk", "tapChanger.ukAtLowestTap", "tapChanger.ukAtHighestTap", "source");
        refused(() -> calculate(null, GRID), "transformer");
    }

    @Test
    void theNoteNamesTheSourceAndWhatIsAssumed() {
        assertThat(faults.calculation().givens()).hasToString("[Source: Grid]");
        assertThat(faults.calculation().notes().toString())
                .contains("Resistances are neglected", "drives the fault", "two-phase current")
                .doesNotContain("No tap changer");
        assertThat(calculate(T1.toBuilder().tapChanger(Optional.empty()).build(), GRID)
                        .calculation()
                        .notes()
                        .toString())
                .contains("No tap changer")
                .doesNotContain("drives the fault");
        assertThat(faults.toString()).contains("T1");
    }

    @Test
    void valuesOnTheLimitsOfTheSlipsAreTaken() {
        for (double voltage : new double[] {92, 143.75}) {
            assertThat(calculate(
                                    T1,
                                    GRID.toBuilder().voltage(kilovolts(voltage)).build())
                            .passed())
                    .isTrue();
        }
        var large = T1.toBuilder().ratedPower(megavoltAmperes(100)).build();
        assertThat(calculate(
                                large,
                                GRID.toBuilder()
                                        .minFaultCurrent(large.hvRatedCurrent())
                                        .build())
                        .passed())
                .isTrue();
        assertThat(calculate(ThesisSubstation.with(TAPS.toBuilder().voltageCap(kilovolts(115))), GRID)
                        .highestTap()
                        .voltage())
                .isEqualTo(kilovolts(115));
        assertThat(VoltageClass.of(kilovolts(9.5))).isPresent();
        assertThat(VoltageClass.of(kilovolts(9.4))).isEmpty();
    }

    @Test
    void theMiddleTapHasFiguresOfItsOwnOnlyWithATapChanger() {
        assertThat(faults.calculation().steps()).anyMatch(step -> step.id().endsWith("lv-min.middle"));
        assertThat(calculate(T1.toBuilder().tapChanger(Optional.empty()).build(), GRID)
                        .calculation()
                        .steps())
                .noneMatch(step -> step.id().endsWith(".middle"));
    }

    @Test
    void slipsAreRefused() {
        refused(() -> calculate(T1, GRID.toBuilder().voltage(kilovolts(6.3)).build()), "source.voltage");
        refused(
                () -> calculate(T1.toBuilder().ratedPower(megavoltAmperes(1000)).build(), GRID),
                "source.minFaultCurrent");
        refused(
                () -> calculate(ThesisSubstation.with(TAPS.toBuilder().voltageCap(volts(126))), GRID),
                "tapChanger.voltageCap");
        refused(() -> TAPS.toBuilder().voltageCap(kilovolts(126_000)).build(), "voltageCap");
    }

    private static void currents(FaultCurrents fault, String max, String min, String twoPhase) {
        figure(fault.maxThreePhase().orElseThrow().inAmperes(), max);
        figure(fault.minThreePhase().orElseThrow().inAmperes(), min);
        figure(fault.minTwoPhase().orElseThrow().inAmperes(), twoPhase);
    }
}

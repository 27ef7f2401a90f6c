package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.mir.transformer.TransformerOvercurrentSettings;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformerRelayTest {
    private static final CT HV_CT = CT.class10P(200, 5);
    private static final CT LV_CT = CT.class10P(1500, 5);
    private static final Network TWO_SIDED =
            Networks.threeCables().relay("K0", "T1", HV_CT, LV_CT).build();

    @Test
    void eachSideBacksUpTheFeedersOfTheLvBus() {
        StudySettings s = Study.of(TWO_SIDED).calculate();
        var relay = (TransformerOvercurrentSettings) s.relay("K0");
        double atLv = s.faults().at("B").minTwoPhase().orElseThrow().inAmperes();
        assertThat(relay.lvBackupSensitivity().actual()).isCloseTo(atLv / pickup(relay.lvDelayed()), within(1e-6));
        assertThat(relay.backupSensitivity().actual())
                .isCloseTo(atLv * 11 / 115 / pickup(relay.delayed()), within(1e-6));

        var oneSided = Study.of(Networks.threeCables().relay("K0", "T1", HV_CT).build())
                .calculate()
                .relay("K0");
        assertThat(oneSided.checks())
                .filteredOn(check -> check.id().endsWith(".backup-sensitivity"))
                .singleElement()
                .satisfies(check -> assertThat(check.actual())
                        .isCloseTo(atLv * 11 / 115 / pickup(oneSided.delayed()), within(1e-6)));
    }

    @Test
    void theNoteHoldsBothProtectionsAndSaysWhyThereIsADifferential() {
        StudySettings s = Study.of(TWO_SIDED).calculate();
        assertThat(s.calculation().parts())
                .contains(
                        s.relay("K0").calculation(),
                        s.differential("K0").orElseThrow().calculation());
        assertThat(s.explain(Locale.ENGLISH))
                .contains("has 87T, because it is rated 6.3 MVA or more")
                .doesNotContain("No load is given");
    }

    @Test
    void theVtReachesTheRelay() {
        var relay = (TransformerOvercurrentSettings) Study.of(TWO_SIDED)
                .vt("K0", VT.of(kilovolts(10)))
                .accept("K0", TransformerOvercurrent.UNDERVOLTAGE, percent(60))
                .calculate()
                .relay("K0");
        assertThat(relay.voltageControl()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"6300, true", "6299, false"})
    void theDifferentialIsDueFrom6300kVaEvenWithoutLoad(double power, boolean due) {
        StudySettings s = Study.of(Network.builder()
                        .bus("Q", kilovolts(110))
                        .bus("A", kilovolts(10))
                        .source("Q", Networks.GRID)
                        .transformer(
                                "Q",
                                "A",
                                Networks.T1.toBuilder()
                                        .ratedPower(kilovoltAmperes(power))
                                        .build())
                        .relay("K0", "T1", CT.class10P(50, 5), CT.class10P(400, 5))
                        .build())
                .calculate();
        assertThat(s.differential("K0").isPresent()).isEqualTo(due);
        assertThat(s.explain(Locale.ENGLISH)).contains("No load is given behind the transformer");
    }

    @ParameterizedTest
    @CsvSource({"0.5, false", "0.51, true"})
    void withAWeakCutOffTheDifferentialIsDueAboveHalfASecond(double delay, boolean due) {
        Source weak = Networks.GRID_10.toBuilder()
                .maxFaultCurrent(amperes(1500))
                .minFaultCurrent(amperes(1000))
                .build();
        StudySettings s = Study.of(Network.builder()
                        .bus("A", kilovolts(10))
                        .bus("L", volts(400))
                        .source("A", weak)
                        .transformer("A", "L", Networks.T2)
                        .load("L", amperes(500))
                        .relay("K", "T2", CT.class10P(100, 5), LV_CT)
                        .build())
                .accept("K", TransformerOvercurrent.DELAYED_DELAY, seconds(delay))
                .calculate();
        assertThat(s.differential("K").isPresent()).isEqualTo(due);
        assertThat(s.explain(Locale.ENGLISH).contains("its delayed stage takes over 0.5 s"))
                .isEqualTo(due);
    }

    private static double pickup(OvercurrentStage stage) {
        return stage.pickup().value().inAmperes();
    }
}

package io.github.relaysettings.mir.stage;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.milliamperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.mir.feeder.LineOvercurrent;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class DownstreamTest {
    private static final Downstream K = Downstream.named("K");

    private static Downstream full(String name) {
        return Downstream.named(name)
                .at(kilovolts(6))
                .delayed(amperes(200), seconds(0.5))
                .load(amperes(50), 2)
                .maxFault(amperes(3000));
    }

    private static OvercurrentStage stageAt(Current pickup) {
        return new LineOvercurrent("W", kilovolts(6))
                .instantaneous(false)
                .maxLoad(amperes(100))
                .accept(FeederOvercurrent.DELAYED_PICKUP, pickup)
                .calculate()
                .delayed();
    }

    @Test
    @SuppressWarnings("NullAway")
    void badInputIsRefusedByName() {
        Expect.refused(() -> Downstream.named(" "), "name");
        Expect.refused(() -> K.at(volts(0)), "at");
        Expect.refused(() -> K.maxFault(amperes(0)), "maxFault");
        Expect.refused(() -> K.load(null, 1), "load");
        Expect.refused(() -> K.delayed(null, null), "delayed.pickup", "delayed.delay");
    }

    @Test
    void aStagePicksUpAtAMilliampereOrMore() {
        assertThat(K.delayed(stageAt(milliamperes(1))).delayed().orElseThrow().pickup())
                .isEqualTo(milliamperes(1));
        Expect.refused(() -> stageAt(milliamperes(0.9)), FeederOvercurrent.DELAYED_PICKUP.id());
    }

    @Test
    void aDelayedCutOffIsGivenBack() {
        assertThat(K.delayedInstantaneous()).isEmpty();
        assertThat(K.delayedInstantaneous(amperes(900), seconds(0.3)).delayedInstantaneous())
                .contains(new CurveStage(Curve.DEFINITE_TIME, amperes(900), seconds(0.3)));
    }

    @Test
    void onlyAFeederOfTheLvBusGoesBehindATransformer() {
        var transformer = Transformer.builder()
                .name("T")
                .ratedPower(kilovoltAmperes(630))
                .hvVoltage(kilovolts(10))
                .lvVoltage(volts(400))
                .build();
        assertThat(K.at(volts(320)).behind(transformer).voltage()).contains(kilovolts(10));
        assertThat(K.at(volts(500)).behind(transformer).voltage()).contains(kilovolts(10));
        Expect.refused(() -> K.at(volts(319)).behind(transformer), "behind(K)");
        Expect.refused(() -> K.at(volts(501)).behind(transformer), "behind(K)");
    }

    @Test
    void feedersAreEqualByContent() {
        Downstream feeder = full("K");
        assertThat(feeder).isEqualTo(full("K")).hasSameHashCodeAs(full("K")).doesNotHaveSameHashCodeAs(full("L"));
        assertThat(List.<Object>of(
                        "K",
                        full("L"),
                        feeder.at(kilovolts(10)),
                        feeder.instantaneous(amperes(900)),
                        feeder.load(amperes(1), 1),
                        feeder.maxFault(amperes(2000))))
                .allSatisfy(other -> assertThat(feeder).isNotEqualTo(other));
    }

    @Test
    @SuppressWarnings("NullAway")
    void aCarriedLoadNeedsEveryCurrent() {
        Expect.refused(() -> new CarriedLoad(amperes(1), null, amperes(1), amperes(0)), "motorSelfStart");
    }
}

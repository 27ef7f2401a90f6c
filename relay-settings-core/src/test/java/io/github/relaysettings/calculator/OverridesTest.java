package io.github.relaysettings.calculator;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.fault.NetworkFaults;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;

class OverridesTest {
    private static final Overrides PICKUP = Overrides.none().accept(FeederOvercurrent.DELAYED_PICKUP, amperes(400));
    private static final Overrides MARGIN =
            Overrides.none().coefficient(FeederOvercurrent.GRADING_MARGIN, seconds(0.5));

    @Test
    void overridesAreValues() {
        Overrides both = PICKUP.and(MARGIN);
        assertThat(both)
                .isEqualTo(MARGIN.and(PICKUP))
                .hasSameHashCodeAs(MARGIN.and(PICKUP))
                .isNotEqualTo(PICKUP)
                .isNotEqualTo(MARGIN)
                .doesNotHaveSameHashCodeAs(PICKUP)
                .doesNotHaveSameHashCodeAs(MARGIN);
        assertThat(both.coefficientsOnly()).isEqualTo(MARGIN);
        assertThat(both.toString()).containsSubsequence("Accepted", "400 A", "coefficients", "0.5 s");
    }

    @Test
    void theLaterValueOfAKeyStands() {
        assertThat(Overrides.none()
                        .accept(FeederOvercurrent.DELAYED_PICKUP, amperes(1))
                        .and(PICKUP))
                .isEqualTo(PICKUP);
    }

    @Test
    void aValueBeyondAnyRelayIsRefusedByItsKey() {
        var key = FeederOvercurrent.DELAYED_PICKUP;
        assertThat(PICKUP.accept(key, amperes(1e15)).accepted()).containsValue(Amount.of(amperes(1e15)));
        Expect.refused(() -> PICKUP.accept(key, amperes(2e15)), key.id());
        Expect.refused(() -> PICKUP.coefficient(NetworkFaults.C_MAX, Double.NaN), NetworkFaults.C_MAX.id());
    }

    @Test
    void aCalculatorSaysWhatToDoNext() {
        assertThat(Mir.transformerDifferential(Networks.T1).toString())
                .contains("TransformerDifferential", "calculate()");
    }
}

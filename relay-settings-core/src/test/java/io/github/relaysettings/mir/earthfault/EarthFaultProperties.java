package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class EarthFaultProperties {
    @Property(tries = 100, seed = "31", shrinking = ShrinkingMode.OFF)
    void anUpstreamRelayIsNeverFasterOrMoreSensitive(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        var below = EarthFaultCases.feeder("F2", dice)
                .downstreamDelay(dice.seconds(0, 2))
                .calculate();
        ResidualCurrentSettings above = dice.flip()
                ? EarthFaultCases.feeder("F1", dice).downstream(below).calculate()
                : EarthFaultCases.directionalFeeder(dice).downstream(below).calculate();
        assertThat(above.stage().pickup().value())
                .isGreaterThanOrEqualTo(below.stage().pickup().value());
        assertThat(above.stage().delay().value())
                .isGreaterThanOrEqualTo(below.stage().delay().value().plus(seconds(0.2)));
    }
}

package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.meters;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.InvalidInputException;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Each figure of a nameplate is taken at both of its limits and refused by name just outside them. */
class EquipmentLimitsTest {
    private static final Generator GENERATOR = Generator.builder()
            .name("G")
            .ratedPower(megawatts(6))
            .ratedVoltage(kilovolts(6.3))
            .powerFactor(0.8)
            .build();
    private static final Motor MOTOR = Motor.builder()
            .name("M")
            .ratedPower(kilowatts(200))
            .ratedVoltage(kilovolts(6))
            .build();
    private static final Transformer TRANSFORMER = Transformer.builder()
            .name("T")
            .ratedPower(kilovoltAmperes(1000))
            .hvVoltage(kilovolts(10))
            .lvVoltage(volts(400))
            .build();
    private static final Line LINE = Line.builder()
            .name("W")
            .ratedVoltage(kilovolts(10))
            .length(kilometers(1))
            .r1(ohmsPerKilometer(0.2))
            .x1(ohmsPerKilometer(0.1))
            .build();
    private static final Source SOURCE = Source.builder()
            .name("S")
            .voltage(kilovolts(10))
            .maxFaultCurrent(kiloamperes(500))
            .minFaultCurrent(amperes(100))
            .build();
    private static final TapChanger TAPS = TapChanger.range(percent(16));

    @Test
    void instrumentTransformers() {
        limits("primary", 5, 50_000, x -> CT.class10P(x, 5));
        limits("secondary", 1, 5, x -> CT.class5P(100, x));
        limits("primary", 100, 1_200_000, x -> VT.of(volts(x), volts(50)));
        limits("secondary", 50, 400, x -> VT.of(kilovolts(10), volts(x)));
        limits("secondary", 50, 220, x -> VT.of(volts(220), volts(x)));
    }

    @Test
    void instrumentTransformersTellTheirRatioAndClass() {
        CT ct = CT.class5P(600, 5);
        assertThat(ct.ratio()).isEqualTo(120);
        assertThat(ct.accuracy().error()).isEqualTo(percent(5));
        assertThat(ct).hasToString("600/5 A 5P");
        assertThat(ct.toBuilder().accuracy(CT.Accuracy.CLASS_10P).build()).isEqualTo(CT.class10P(600, 5));
        VT vt = VT.of(kilovolts(10));
        assertThat(vt.ratio()).isEqualTo(100);
        assertThat(vt).hasToString("10 kV/100 V");
        assertThat(vt.toBuilder().secondary(volts(110)).build()).isEqualTo(VT.of(kilovolts(10), volts(110)));
    }

    @Test
    void generator() {
        limits(
                "ratedPower",
                10,
                2e6,
                x -> GENERATOR.toBuilder().ratedPower(kilowatts(x)).build());
        limits("powerFactor", 0.1, 1, x -> GENERATOR.toBuilder().powerFactor(x).build());
        limits("xd", 10, 1000, x -> GENERATOR.toBuilder().xd(percent(x)).build());
        limits(
                "xdTransient",
                2,
                100,
                x -> GENERATOR.toBuilder().xdTransient(percent(x)).build());
    }

    @Test
    void motor() {
        limits(
                "ratedPower",
                0.1,
                200_000,
                x -> MOTOR.toBuilder().ratedPower(kilowatts(x)).build());
        limits("powerFactor", 0.1, 1, x -> MOTOR.toBuilder().powerFactor(x).build());
        limits("efficiency", 0.1, 1, x -> MOTOR.toBuilder().efficiency(x).build());
        limits("startingRatio", 1, 20, x -> MOTOR.toBuilder().startingRatio(x).build());
        limits(
                "startTime",
                0.05,
                600,
                x -> MOTOR.toBuilder().startTime(seconds(x)).build());
        double lossless = 200_000 / (Math.sqrt(3) * 6000);
        limits(
                "ratedCurrent",
                0.9 * lossless,
                5 * lossless,
                x -> MOTOR.toBuilder().ratedCurrent(amperes(x)).build());
        refuses("ratedCurrent", MOTOR.toBuilder().name(" ").ratedCurrent(amperes(0))::build);
    }

    @Test
    void transformer() {
        limits(
                "ratedPower",
                10,
                2e6,
                x -> TRANSFORMER.toBuilder().ratedPower(kilovoltAmperes(x)).build());
        limits(
                "lvVoltage",
                100,
                10_000,
                x -> TRANSFORMER.toBuilder().lvVoltage(volts(x)).build());
        limits("uk", 1, 60, x -> TRANSFORMER.toBuilder().uk(percent(x)).build());
    }

    @Test
    void theLoadLossLeavesRoomForAReactance() {
        var builder = TRANSFORMER.toBuilder().uk(percent(12.5));
        assertThat(builder.loadLoss(kilowatts(124)).build().loadLoss()).contains(kilowatts(124));
        refuses("loadLoss", builder.loadLoss(kilowatts(125))::build);
        refuses("loadLoss", builder.loadLoss(kilowatts(0))::build);
    }

    @Test
    void line() {
        limits("length", 0.1, 2e6, x -> LINE.toBuilder().length(meters(x)).build());
        limits("r1", 0, 50, x -> LINE.toBuilder().r1(ohmsPerKilometer(x)).build());
        limits("x1", 0.001, 5, x -> LINE.toBuilder().x1(ohmsPerKilometer(x)).build());
        limits("r0", 0, 200, x -> LINE.toBuilder().r0(ohmsPerKilometer(x)).build());
        limits("x0", 0.001, 20, x -> LINE.toBuilder().x0(ohmsPerKilometer(x)).build());
        limits(
                "mutualR0",
                0,
                20,
                x -> LINE.toBuilder().mutualR0(ohmsPerKilometer(x)).build());
        limits(
                "mutualX0",
                0,
                20,
                x -> LINE.toBuilder().mutualX0(ohmsPerKilometer(x)).build());
        limits(
                "b1",
                0.1,
                1000,
                x -> LINE.toBuilder().b1(microsiemensPerKilometer(x)).build());
        limits(
                "b0",
                0.1,
                1000,
                x -> LINE.toBuilder().b0(microsiemensPerKilometer(x)).build());
        limits(
                "endTemperature",
                20,
                500,
                x -> LINE.toBuilder().endTemperature(celsius(x)).build());
    }

    @Test
    void source() {
        limits(
                "maxFaultCurrent",
                100,
                500_000,
                x -> SOURCE.toBuilder().maxFaultCurrent(amperes(x)).build());
        limits(
                "minFaultCurrent",
                100,
                500_000,
                x -> SOURCE.toBuilder().minFaultCurrent(amperes(x)).build());
        limits("rOverXAtMax", 0, 10, x -> SOURCE.toBuilder().rOverXAtMax(x).build());
        limits("rOverXAtMin", 0, 10, x -> SOURCE.toBuilder().rOverXAtMin(x).build());
    }

    @Test
    void faultCurrents() {
        limits(
                "maxThreePhase",
                1e-6,
                500_000,
                x -> FaultCurrents.builder().maxThreePhase(amperes(x)).build());
        limits(
                "minThreePhase",
                1e-6,
                500_000,
                x -> FaultCurrents.builder().minThreePhase(amperes(x)).build());
        limits(
                "minTwoPhase",
                1e-6,
                500_000,
                x -> FaultCurrents.builder().minTwoPhase(amperes(x)).build());
        var fault = FaultCurrents.builder().maxThreePhase(amperes(900)).build();
        limits(
                "minThreePhase",
                1e-6,
                900,
                x -> fault.toBuilder().minThreePhase(amperes(x)).build());
    }

    @Test
    void tapChanger() {
        limits("step", 0.1, 10, x -> TAPS.toBuilder().step(percent(x)).build());
        limits(
                "positions",
                2,
                101,
                x -> TAPS.toBuilder()
                        .positions((int) (x < 2 ? Math.floor(x) : Math.ceil(x)))
                        .build());
        limits(
                "step",
                0.1,
                3,
                x -> TapChanger.builder().positions(21).step(percent(x)).build());
        limits(
                "range",
                9.5,
                10.5,
                x -> TapChanger.builder()
                        .positions(21)
                        .step(percent(1))
                        .range(percent(x))
                        .build());
        limits(
                "ukAtLowestTap",
                1,
                60,
                x -> TAPS.toBuilder().ukAtLowestTap(percent(x)).build());
        limits(
                "ukAtHighestTap",
                1,
                60,
                x -> TAPS.toBuilder().ukAtHighestTap(percent(x)).build());
        limits(
                "voltageCap",
                0.1,
                1200,
                x -> TAPS.toBuilder().voltageCap(kilovolts(x)).build());
    }

    private static void limits(String field, double least, double most, DoubleFunction<Object> build) {
        assertThat(build.apply(least)).as(field).isNotEqualTo(build.apply(most));
        refuses(field, () -> build.apply(least - 1e-4));
        refuses(field, () -> build.apply(most + 1e-4));
    }

    private static void refuses(String field, Supplier<Object> build) {
        assertThatThrownBy(build::get)
                .as(field)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(": " + field + " = ");
    }
}

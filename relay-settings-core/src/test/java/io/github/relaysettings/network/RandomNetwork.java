package io.github.relaysettings.network;

import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.MEGAWATT;
import static io.github.relaysettings.quantity.Unit.METER;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Units;
import io.github.relaysettings.testing.Dice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** A random 110/10/0.4 kV or 10/0.4 kV tree, as steps that can be taken in any order. */
public final class RandomNetwork {
    /** A line or transformer, from the bus nearer the source. */
    public record Branch(String name, String from, String to, boolean isLine) {}

    public static final String LV_STAGE = "K0 (B0)";

    public final Map<String, Characteristic> breakers = new HashMap<>();
    public final List<Branch> branches = new ArrayList<>();
    public final List<String> relays = new ArrayList<>();

    private final List<Consumer<Network.Builder>> steps = new ArrayList<>();
    private final List<String> feederBuses = new ArrayList<>();
    private final Map<String, Deque<String>> devicesOn = new HashMap<>();
    private final Dice dice;

    public RandomNetwork(Dice dice) {
        this.dice = dice;
        steps.add(network -> network.bus("B0", kilovolts(10)));
        feederBuses.add("B0");
        if (dice.flip()) {
            substation();
        } else {
            Source source = source(10, 6000, 15_000);
            steps.add(network -> network.source("B0", source));
        }
        int count = dice.count(1, 7);
        for (int i = 1; i <= count; i++) {
            String from = feederBuses.get(dice.count(0, feederBuses.size() - 1));
            switch (dice.count(0, 5)) {
                case 0 -> motor(from, i);
                case 1 -> distributionTransformer(from, i);
                default -> line(from, i);
            }
        }
    }

    /** The devices between a bus and the source, the nearest first. */
    public List<String> devicesAbove(String bus) {
        var path = new ArrayList<String>();
        branches.stream().filter(branch -> branch.to().equals(bus)).forEach(branch -> {
            path.addAll(on(branch.name()));
            path.addAll(devicesAbove(branch.from()));
        });
        return path;
    }

    private Deque<String> on(String element) {
        return devicesOn.computeIfAbsent(element, name -> new ArrayDeque<>());
    }

    public Network build() {
        var builder = Network.builder();
        steps.forEach(step -> step.accept(builder));
        return builder.build();
    }

    public Network shuffled(long seed) {
        Collections.shuffle(steps, new Random(seed));
        return build();
    }

    private Source source(double kilovolts, double least, double most) {
        Current max = dice.amperes(least, most);
        var source = Source.builder()
                .name("Grid")
                .voltage(Units.kilovolts(kilovolts))
                .maxFaultCurrent(max)
                .minFaultCurrent(max.times(dice.oneOf(1.0, 0.8, 0.6)));
        dice.usually(() -> source.rOverXAtMax(dice.number(0.05, 0.4)).rOverXAtMin(dice.number(0.05, 0.4)));
        return source.build();
    }

    private void substation() {
        Source source = source(110, 3000, 20_000);
        var builder = Transformer.builder()
                .name("T0")
                .ratedPower(megavoltAmperes(dice.oneOf(4, 10, 16, 25)))
                .hvVoltage(kilovolts(115))
                .lvVoltage(kilovolts(11))
                .uk(dice.percent(9, 12));
        dice.usually(() -> builder.tapChanger(TapChanger.range(dice.percent(9, 16))));
        dice.usually(() -> builder.connection(Transformer.Connection.STAR_DELTA));
        Transformer transformer = builder.build();
        CT hv = dice.ctFor(transformer.hvRatedCurrent());
        CT lv = dice.ctFor(transformer.lvRatedCurrent());
        steps.add(network -> network.bus("Q", kilovolts(110)));
        steps.add(network -> network.source("Q", source));
        steps.add(network -> network.transformer("Q", "B0", transformer));
        branches.add(new Branch("T0", "Q", "B0", false));
        dice.usually(() -> {
            boolean bothSides = dice.count(0, 3) > 0;
            steps.add(network -> {
                if (bothSides) {
                    network.relay("K0", "T0", hv, lv);
                } else {
                    network.relay("K0", "T0", hv);
                }
            });
            relays.add("K0");
            on("T0").addAll(bothSides ? List.of(LV_STAGE, "K0") : List.of("K0"));
        });
    }

    private void line(String from, int i) {
        var builder = Line.builder()
                .name("W" + i)
                .ratedVoltage(kilovolts(10))
                .length(dice.quantity(0.3, 4, KILOMETER, METER))
                .r1(ohmsPerKilometer(dice.number(0.1, 0.6)))
                .x1(ohmsPerKilometer(dice.number(0.07, 0.4)));
        dice.usually(() -> builder.endTemperature(celsius(dice.number(80, 250))));
        Line line = builder.build();
        String bus = "B" + i;
        steps.add(network -> network.bus(bus, kilovolts(10)));
        steps.add(dice.flip() ? network -> network.line(from, bus, line) : network -> network.line(bus, from, line));
        for (int loads = dice.count(0, 2); loads > 0; loads--) {
            Current load = dice.amperes(5, 30);
            steps.add(network -> network.load(bus, load));
        }
        feederBuses.add(bus);
        branches.add(new Branch(line.name(), from, bus, true));
        dice.usually(() -> relay(i, line.name(), amperes(300)));
    }

    private void motor(String bus, int i) {
        Motor motor = Motor.builder()
                .name("M" + i)
                .ratedPower(dice.quantity(200, 800, KILOWATT, MEGAWATT))
                .ratedVoltage(kilovolts(10))
                .powerFactor(0.88)
                .efficiency(0.95)
                .startingRatio(dice.number(5, 7))
                .startTime(dice.seconds(2, 8))
                .build();
        steps.add(network -> network.motor(bus, motor));
        dice.usually(() -> relay(i, motor.name(), amperes(75)));
    }

    private void distributionTransformer(String from, int i) {
        var builder = Networks.T2.toBuilder()
                .name("T" + i)
                .ratedPower(kilovoltAmperes(dice.oneOf(400, 630, 1000)))
                .loadLoss(kilowatts(5));
        dice.usually(() ->
                builder.connection(dice.oneOf(Transformer.Connection.DELTA_STAR, Transformer.Connection.STAR_STAR)));
        dice.sometimes(() -> builder.tapChanger(TapChanger.range(percent(5))));
        Transformer transformer = builder.build();
        String bus = "L" + i;
        Current rated = transformer.lvRatedCurrent();
        Current load = rated.times(dice.number(0.3, 0.9));
        steps.add(network -> network.bus(bus, volts(400)));
        steps.add(network -> network.transformer(from, bus, transformer));
        steps.add(network -> network.load(bus, load));
        branches.add(new Branch(transformer.name(), from, bus, false));
        dice.usually(() -> {
            Characteristic breaker = Characteristic.definite(rated.times(dice.number(2.5, 4)), dice.seconds(0.03, 0.3));
            breakers.put("QF" + i, breaker);
            on(transformer.name()).add("QF" + i);
            steps.add(network -> network.lvBreaker("QF" + i, transformer.name(), breaker));
        });
        dice.usually(() -> relay(i, transformer.name(), amperes(100)));
    }

    private void relay(int i, String element, Current rated) {
        CT ct = dice.ctFor(rated);
        CTScheme scheme = dice.oneOf(CTScheme.values());
        steps.add(network -> network.relay("K" + i, element, ct, scheme));
        relays.add("K" + i);
        on(element).add("K" + i);
    }
}

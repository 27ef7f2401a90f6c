package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A relay of a radial network that has something behind it: a line, a bus section, an incomer or a distribution transformer.
 * Tell it what the bus at its far end feeds, with {@link #downstream(OvercurrentSettings...)}, {@link #load}, {@link #motor}
 * and {@link #otherLoad}. These add up over calls, and are in amperes <b>on that bus</b>: a transformer refers them itself.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class RadialOvercurrent<C extends RadialOvercurrent<C, S>, S extends OvercurrentSettings>
        extends FeederOvercurrent<C, S> {
    private final List<Downstream> feeders = new ArrayList<>();
    private final List<Motor> motors = new ArrayList<>();
    private final List<Current> loads = new ArrayList<>();
    private final List<Current> otherLoads = new ArrayList<>();

    @Nullable
    Current maxLoad;

    List<FaultCurrents> backupFaults = List.of();
    GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    boolean harmonicBlocking;

    @Nullable
    VT vt;

    @Nullable
    Voltage residualVoltage;

    @Nullable
    Voltage negativeSequenceVoltage;

    RadialOvercurrent(String kind, String name, Voltage voltage, boolean harmonicBlocking) {
        super(kind, name, voltage);
        this.harmonicBlocking = harmonicBlocking;
    }

    /** Adds relays to grade against, with all the load and the motors behind them. */
    public final C downstream(OvercurrentSettings... relays) {
        feeders.addAll(DownstreamStages.of(owner(), relays));
        return me();
    }

    /** Adds feeders given by their figures: a relay set elsewhere, or a low-voltage breaker. */
    public final C downstream(Downstream... given) {
        feeders.addAll(DownstreamStages.of(owner(), given));
        return me();
    }

    /** Adds fuses or low-voltage breakers given by their curves. To give their load too, use {@link Downstream#of(Characteristic)}. */
    public final C downstream(Characteristic... devices) {
        feeders.addAll(DownstreamStages.of(owner(), devices));
        return me();
    }

    /** Adds a load with no relay of its own. It self-starts as a whole, by {@link #selfStartFactor}. */
    public final C load(Current running) {
        loads.add(Problems.given(owner(), "load", running));
        return me();
    }

    /** Adds a load with no relay of its own that does not self-start, such as heating or lighting. */
    public final C otherLoad(Current running) {
        otherLoads.add(Problems.given(owner(), "otherLoad", running));
        return me();
    }

    /** Adds a motor with no relay of its own. It self-starts from standstill, by its starting ratio. */
    public final C motor(Motor motor) {
        motors.add(Problems.given(owner(), "motor", motor));
        return me();
    }

    /**
     * The whole running current <b>at the relay</b>; a transformer's rated current by default. What the feeders and loads do
     * not account for self-starts by {@link #selfStartFactor}. If they add up to more, their sum stands.
     */
    public final C maxLoad(Current atRelay) {
        maxLoad = atRelay;
        return me();
    }

    /** Faults at the ends of the backup zone (зона дальнего резервирования), <b>as the relay sees them</b>. The least counts. */
    public final C backupFault(FaultCurrents... places) {
        backupFaults = FeederInputs.places(owner(), places);
        return me();
    }

    /** What the delays are graded against; digital relays by default. */
    public final C gradingMargin(GradingMargin margin) {
        gradingMargin = Problems.given(owner(), "gradingMargin", margin);
        return me();
    }

    /**
     * Whether a transformer's inrush can pass, so that the second harmonic blocks the stages faster than 0.5 s. As in the
     * worked examples, it is on for a line and a transformer and off for a bus section and an incomer.
     */
    public final C harmonicBlocking(boolean on) {
        harmonicBlocking = on;
        return me();
    }

    /** Puts the delayed stage under voltage control (пуск по напряжению, table МТЗ.3), so that it need not clear a self-start. */
    public final C voltageControl(VT vt) {
        this.vt = Problems.given(owner(), "voltageControl", vt);
        return me();
    }

    /**
     * The highest primary line-to-line voltage that a three-phase fault at the end of the zone leaves at the VT. It proves
     * the sensitivity of the undervoltage element.
     */
    public final C faultVoltage(Voltage lineToLine) {
        residualVoltage = lineToLine;
        return me();
    }

    /**
     * The least primary U2 at the VT, on the line-to-line scale, during a two-phase fault at the end of the zone. It proves
     * the sensitivity of the negative-sequence element.
     */
    public final C faultNegativeSequenceVoltage(Voltage least) {
        negativeSequenceVoltage = least;
        return me();
    }

    /** Lists what is wrong with the shared inputs, for a far bus of this voltage. */
    final Problems problems(Voltage bus) {
        var problems = problems();
        feeders.forEach(feeder -> DownstreamStages.checkLevel(problems, "downstream", feeder, bus));
        for (Motor motor : motors) {
            try {
                DownstreamStages.checkLevel(problems, "motor", Downstream.of(motor), bus);
            } catch (InvalidInputException lacking) {
                lacking.problems().forEach(it -> problems.addFor(it.equipment(), it.field(), it.value(), it.rule()));
            }
        }
        loads.forEach(load -> FeederInputs.load(problems, "load", load));
        otherLoads.forEach(load -> FeederInputs.load(problems, "otherLoad", load));
        FeederInputs.load(problems, "maxLoad", maxLoad);
        if (vt != null) {
            Inputs.vtFits(problems, "voltageControl", vt, measuredVoltage(vt, bus));
            problems.between(
                    "faultVoltage",
                    residualVoltage,
                    vt.primary().times(0.005),
                    vt.primary().times(1.25));
            problems.between(
                    "faultNegativeSequenceVoltage",
                    negativeSequenceVoltage,
                    vt.primary().times(0.005),
                    vt.primary());
        } else if (residualVoltage != null || negativeSequenceVoltage != null) {
            problems.required("voltageControl", null, "a fault voltage has no use without it");
        }
        return problems;
    }

    /** A transformer's VT may stand on either side. */
    final Voltage measuredVoltage(VT measuring, Voltage bus) {
        return measuring.primary().inVolts() <= 1.25 * bus.inVolts() ? bus : voltage;
    }

    /** Refuses a relay that nothing gives a pickup. With a CT, one that feeds an explicit zero takes the least of its range. */
    final void requireSomethingBehind(Problems problems) {
        boolean given = maxLoad != null || !loads.isEmpty() || !otherLoads.isEmpty();
        boolean carries = !motors.isEmpty()
                || (maxLoad != null && !Decimals.atMost(maxLoad.inAmperes(), 0))
                || load().plus(otherLoad()).inAmperes() > 0
                || feeders.stream()
                        .anyMatch(it -> DownstreamStages.hasStage(it)
                                || it.load().running().inAmperes() > 0);
        if (!carries && !(given && ct != null)) {
            problems.required("maxLoad", null, "give it, or what the relay feeds with downstream, load or motor");
        }
    }

    /** The feeders and the motors. Call it once the input is known to be sound. */
    final List<Downstream> feeders() {
        return motors.isEmpty()
                ? feeders
                : Stream.concat(feeders.stream(), motors.stream().map(Downstream::of))
                        .toList();
    }

    final Current load() {
        return loads.stream().reduce(amperes(0), Current::plus);
    }

    final Current otherLoad() {
        return otherLoads.stream().reduce(amperes(0), Current::plus);
    }
}

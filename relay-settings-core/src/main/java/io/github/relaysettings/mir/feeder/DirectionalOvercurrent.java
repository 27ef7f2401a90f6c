package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.OvercurrentInputs;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Inputs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The directional cut-off and delayed stage of a line fed from both ends (67, МТЗН), by table МТЗН.1 and card МТЗН.4, with the
 * test of whether each stage must be directional.
 *
 * <p>It needs {@link #farEndFault}, {@link #maxLoad} and, unless a {@link Line} gives it, {@link #lineAngle}. "Ahead" is from
 * the bus into the line, and "reverse" from the line into the bus.
 */
public final class DirectionalOvercurrent
        extends FeederOvercurrent<DirectionalOvercurrent, DirectionalOvercurrentSettings> {
    /** How many phases must be above the pickup for a trip (логика отключения). */
    public enum TripLogic {
        /** Any one phase. The default. */
        ONE_OF_THREE,
        /** Any two phases. */
        TWO_OF_THREE
    }

    final @Nullable Line line;
    final List<Downstream> feeders = new ArrayList<>();

    @Nullable
    Angle lineAngle;

    @Nullable
    FaultCurrents terminalFault;

    @Nullable
    FaultCurrents reverseFault;

    @Nullable
    FaultCurrents farEndFault;

    List<FaultCurrents> backupFaults = List.of();

    @Nullable
    Current maxLoad;

    @Nullable
    Current reverseLoad;

    @Nullable
    Time reverseDelay;

    GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    TripLogic tripLogic = TripLogic.ONE_OF_THREE;
    boolean harmonicBlocking = true;

    /** The same as {@code Mir.directionalOvercurrent(line)}. */
    public DirectionalOvercurrent(Line line) {
        super("Line", Problems.given("Directional overcurrent", "line", line).name(), line.ratedVoltage());
        this.line = line;
    }

    /** The same as {@code Mir.directionalOvercurrent(name, ratedVoltage)}. */
    public DirectionalOvercurrent(String name, Voltage ratedVoltage) {
        super("Line", name, ratedVoltage);
        line = null;
    }

    /** The angle of the line's impedance (φл), in place of the one that its resistance and reactance give. */
    public DirectionalOvercurrent lineAngle(Angle angle) {
        lineAngle = angle;
        return this;
    }

    /** A fault at the relay. Its <b>maximum</b> proves that the cut-off is worth having. */
    public DirectionalOvercurrent terminalFault(FaultCurrents fault) {
        terminalFault = fault;
        return this;
    }

    /**
     * What the far end feeds through the relay into a fault on its own bus. Its maximum decides whether the cut-off must be
     * directional; without it, that of {@link #terminalFault} stands in, as in the worked example, but can only show that it must.
     * The same test of an inverse-time stage needs this maximum.
     */
    public DirectionalOvercurrent reverseFault(FaultCurrents fault) {
        reverseFault = fault;
        return this;
    }

    /** A fault at the far end. Its maximum is required; its minimum proves sensitivity in the main zone. */
    public DirectionalOvercurrent farEndFault(FaultCurrents fault) {
        farEndFault = fault;
        return this;
    }

    /** Faults at the ends of the backup zone, <b>as the relay sees them</b>. The least counts. */
    public DirectionalOvercurrent backupFault(FaultCurrents... places) {
        backupFaults = FeederInputs.places(owner(), places);
        return this;
    }

    /** The largest load current from the bus into the line. Required. */
    public DirectionalOvercurrent maxLoad(Current ahead) {
        maxLoad = ahead;
        return this;
    }

    /** The largest load current from the line into the bus. */
    public DirectionalOvercurrent reverseLoad(Current reverse) {
        reverseLoad = reverse;
        return this;
    }

    /** The longest delay of the other relays on this bus. It decides whether the delayed stage must be directional. */
    public DirectionalOvercurrent reverseDelay(Time delay) {
        reverseDelay = delay;
        return this;
    }

    /** Adds relays beyond the far end to grade against. Their load is not added up: {@link #maxLoad} gives the line's. */
    public DirectionalOvercurrent downstream(OvercurrentSettings... relays) {
        feeders.addAll(DownstreamStages.of(owner(), relays));
        return this;
    }

    /** Adds relays beyond the far end, given by their figures. */
    public DirectionalOvercurrent downstream(Downstream... given) {
        feeders.addAll(DownstreamStages.of(owner(), given));
        return this;
    }

    /** Adds fuses or breakers given by their curves, in amperes on the bus that they are on. */
    public DirectionalOvercurrent downstream(Characteristic... devices) {
        feeders.addAll(DownstreamStages.of(owner(), devices));
        return this;
    }

    /** What the delays are graded against; digital relays by default. */
    public DirectionalOvercurrent gradingMargin(GradingMargin margin) {
        gradingMargin = Problems.given(owner(), "gradingMargin", margin);
        return this;
    }

    /** How many phases must start; one of three by default. */
    public DirectionalOvercurrent tripLogic(TripLogic logic) {
        tripLogic = Problems.given(owner(), "tripLogic", logic);
        return this;
    }

    /** Whether a transformer's inrush can pass, as it can by default, so that the second harmonic blocks the fast stages. */
    public DirectionalOvercurrent harmonicBlocking(boolean on) {
        harmonicBlocking = on;
        return this;
    }

    @Override
    public DirectionalOvercurrentSettings calculate() {
        var problems = problems();
        if (line == null) {
            problems.required("lineAngle", lineAngle, "the angle of the line's impedance");
        }
        problems.between("lineAngle", lineAngle, degrees(2), degrees(90));
        Inputs.requiredMaximum(problems, "farEndFault", farEndFault, "the cut-off is set above it");
        if (reverseFault != null) {
            Inputs.requiredMaximum(problems, "reverseFault", reverseFault, "it decides the direction of the cut-off");
        }
        OvercurrentInputs.fallsWithDistance(problems, "farEndFault", farEndFault, terminalFault);
        problems.required("maxLoad", maxLoad, "the largest load current from the bus into the line");
        problems.between("maxLoad", maxLoad, amperes(1), kiloamperes(100));
        problems.between("reverseLoad", reverseLoad, amperes(1), kiloamperes(100));
        FeederInputs.faultsFit(problems, maxLoad, "terminalFault", terminalFault);
        FeederInputs.faultsFit(problems, maxLoad, "reverseFault", reverseFault);
        FeederInputs.faultsFit(problems, maxLoad, "farEndFault", farEndFault);
        Inputs.delay(problems, "reverseDelay", reverseDelay);
        feeders.forEach(feeder -> DownstreamStages.checkLevel(problems, "downstream", feeder, voltage));
        backupFaults.forEach(place -> Inputs.backupBeyond(problems, place, "farEndFault.maxThreePhase", farEndFault));
        problems.throwIfAny();
        return new DirectionalTable(this).calculate();
    }
}

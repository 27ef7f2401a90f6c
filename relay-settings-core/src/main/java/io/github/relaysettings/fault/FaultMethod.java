package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.watts;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.hypot;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.sqrt;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.quantity.Temperature;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Formulas;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A way to work a bus from the one that feeds it. The same sheet gives the figures and, when someone asks, the note, so
 * a large network keeps only a few numbers per bus.
 */
abstract class FaultMethod {
    /** The rise of a conductor's resistance per kelvin. */
    private static final Formula TEMPERATURE_COEFFICIENT = number(0.004);

    private static final Formula COLD = number(20);

    final Topology topology;
    private final Message method;

    /** The impedance behind a bus, with the ratio of the transformer just passed. */
    record Behind(Formula r, Formula x, double ratio) {}

    FaultMethod(Topology topology, Message method) {
        this.topology = topology;
        this.method = method;
    }

    /** The sheet of what all buses share, not yet finished. */
    abstract Worksheet commonSheet();

    /** The line-to-line voltage that drives a fault at the bus. */
    abstract Formula emf(Worksheet sheet, Node bus, Regime regime);

    /** R/X of a source that does not state it. */
    abstract double usualROverX();

    /** The temperature of a line in the weakest regime; empty to leave it cold. */
    abstract Optional<Temperature> endTemperature(Worksheet sheet, Line line);

    abstract Behind throughTransformer(Worksheet sheet, Node bus, Transformer transformer, Regime regime, Behind above);

    void check(Problems problems) {
        for (Part.TransformerPart branch : topology.transformers()) {
            if (branch.transformer().uk().isEmpty()) {
                problems.addFor(branch.label(), "uk", null, "is required for fault currents");
            }
        }
    }

    final Worksheet sheet(String subject, Overrides overrides) {
        return new Worksheet(NetworkFaults.KEYS, subject, method, overrides);
    }

    final Worksheet sheetFor(Node bus) {
        Worksheet sheet = sheet(bus.name(), Overrides.none());
        sheet.title(sheet.text("bus.title"));
        return sheet;
    }

    /** Works one bus; only the source's bus has nothing above it. */
    final BusLevel work(Worksheet sheet, Node bus, @Nullable BusLevel above) {
        Part.Element feed = bus.feed();
        sheet.given("given.fed-by", feed == null ? topology.source().name() : feed.name());
        Worked max = work(sheet, bus, Regime.MAX, above == null ? null : above.max());
        Worked min = work(sheet, bus, Regime.MIN, above == null ? null : above.min());
        Variable least = min.current();
        if (least.value() > max.current().value()) {
            // A weaker source with another R/X, or overridden voltage factors, can turn the two round.
            least = sheet.let(
                    "current.min", AMPERE, Formulas.min(least.definition().orElseThrow(), max.current()));
        }
        sheet.figure("max-three-phase", max.current());
        sheet.figure("min-three-phase", least);
        var twoPhase = sheet.figure("min-two-phase", AMPERE, SQRT3.over(TWO).times(least));
        return new BusLevel(max.kept(max.current()), min.kept(least), twoPhase.value());
    }

    private record Worked(Variable r, Variable x, Variable current, double ratio) {
        BusLevel.Equivalent kept(Variable threePhase) {
            return new BusLevel.Equivalent(r.value(), x.value(), threePhase.value(), ratio);
        }
    }

    private Worked work(Worksheet sheet, Node bus, Regime regime, BusLevel.@Nullable Equivalent above) {
        Formula emf = emf(sheet, bus, regime);
        Behind behind = above == null ? source(sheet, regime, emf) : through(sheet, bus, regime, above);
        var r = sheet.let(regime.key("r"), OHM, behind.r());
        var x = sheet.let(regime.key("x"), OHM, behind.x());
        var current = sheet.let(regime.key("current"), AMPERE, emf.over(SQRT3.times(hypot(r, x))));
        return new Worked(r, x, current, behind.ratio() * (above == null ? 1 : above.ratio()));
    }

    private Behind source(Worksheet sheet, Regime regime, Formula emf) {
        Source source = topology.source();
        OptionalDouble given = regime.pick(source.rOverXAtMax(), source.rOverXAtMin());
        if (given.isEmpty()) {
            sheet.note("note.no-r-over-x", usualROverX());
        }
        var fault = sheet.input(
                regime.key("source-fault"), regime.pick(source.maxFaultCurrent(), source.minFaultCurrent()));
        var rOverX = sheet.input(regime.key("r-over-x"), given.orElse(usualROverX()));
        var z = sheet.let(regime.key("source-impedance"), OHM, emf.over(SQRT3.times(fault)));
        Formula x = z.over(sqrt(ONE.plus(squared(rOverX))));
        return new Behind(rOverX.times(x), x, 1);
    }

    private Behind through(Worksheet sheet, Node bus, Regime regime, BusLevel.Equivalent above) {
        var behind = new Behind(
                sheet.input(sheet.symbol(regime.key("r-above")), above.r(), OHM),
                sheet.input(sheet.symbol(regime.key("x-above")), above.x(), OHM),
                1);
        if (bus.feed() instanceof Part.TransformerPart branch) {
            if (branch.transformer().loadLoss().isEmpty()) {
                sheet.note("note.no-load-loss");
            }
            return throughTransformer(sheet, bus, branch.transformer(), regime, behind);
        }
        Line line = ((Part.LinePart) Objects.requireNonNull(bus.feed())).line();
        var length = sheet.input("length", line.length());
        Formula r = sheet.input("r1", line.r1()).times(length);
        Optional<Temperature> heated = regime == Regime.MIN ? endTemperature(sheet, line) : Optional.empty();
        if (heated.isPresent()) {
            r = r.times(ONE.plus(TEMPERATURE_COEFFICIENT.times(
                    sheet.input("end-temperature", heated.get()).minus(COLD))));
        }
        return new Behind(
                behind.r().plus(r), behind.x().plus(sheet.input("x1", line.x1()).times(length)), 1);
    }

    /** A transformer's own resistance and reactance, referred to a winding of this voltage. */
    static Behind own(Worksheet sheet, Transformer transformer, Variable uk, Variable voltage) {
        var power = sheet.input("rated-power", transformer.ratedPower());
        var loss = sheet.input("load-loss", transformer.loadLoss().orElse(watts(0)));
        var z = sheet.let("transformer-z", OHM, uk.times(squared(voltage)).over(power));
        var r = sheet.let("transformer-r", OHM, loss.times(squared(voltage.over(power))));
        return new Behind(r, sheet.let("transformer-x", OHM, sqrt(squared(z).minus(squared(r)))), 1);
    }
}

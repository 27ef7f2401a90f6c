package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.internal.print.Explanation;
import io.github.relaysettings.internal.print.TextTable;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The phase-fault currents at every bus of a radial network, in primary amperes. Faults are bolted, and motors feed
 * nothing back. The explanation, with a part for each bus, is put together when it is asked for.
 */
public final class NetworkFaults implements Settings {
    static final Keys KEYS = new Keys("fault.network", NetworkFaults.class);

    /** IEC 60909: the voltage factor of the maximum above 1 kV, 1.1. */
    public static final Coefficient<Ratio> C_MAX = KEYS.coefficient("c-max", 1.1);

    /** IEC 60909: the voltage factor of the minimum above 1 kV, 1. */
    public static final Coefficient<Ratio> C_MIN = KEYS.coefficient("c-min", 1);

    /** IEC 60909: the voltage factor of the maximum up to 1 kV: 1.1 at 10 % tolerance, the default, and 1.05 at 6 %. */
    public static final Coefficient<Ratio> LV_C_MAX = KEYS.coefficient("lv-c-max", 1.1, 1.05, 1.1);

    /** IEC 60909: the voltage factor of the minimum up to 1 kV: 0.9 at 10 % tolerance, the default, and 0.95 at 6 %. */
    public static final Coefficient<Ratio> LV_C_MIN = KEYS.coefficient("lv-c-min", 0.9, 0.9, 0.95);

    private static final int BUSES_SHOWN = 15;

    private final Network network;
    private final FaultMethod method;
    private final Calculation common;
    private final BusLevels levels;

    NetworkFaults(Network network, FaultMethod method) {
        this.network = network;
        this.method = method;
        var problems = new Problems("Network", null);
        method.check(problems);
        problems.throwIfAny();
        common = method.commonSheet().finish();
        levels = new BusLevels(method.topology.nodes().size());
        for (Node bus : method.topology.buses()) {
            levels.put(bus, work(method.sheetFor(bus), bus));
        }
    }

    /** The network that these currents are for. */
    public Network network() {
        return network;
    }

    /**
     * The currents of a fault at a bus, in that bus's amperes.
     *
     * @throws InvalidInputException if there is no such bus, or it is dead
     */
    public FaultCurrents at(String bus) {
        Node node = method.topology.bus(bus);
        return referred(node, node);
    }

    /**
     * The currents of a fault at a bus as a device, or the supply end of an element, carries them; empty if the fault is not
     * beyond it. They are referred by the transformers' ratios alone: behind a Δ/Y transformer, what a relay sees of a
     * two-phase fault also depends on its CT scheme.
     *
     * @throws InvalidInputException if either name is unknown, or out of service
     */
    public Optional<FaultCurrents> through(String deviceOrElement, String faultedBus) {
        Node fed = method.topology.fedThrough(deviceOrElement);
        Node fault = method.topology.bus(faultedBus);
        boolean onLvSide = fed.tail() != null && fed.tail().name().equals(deviceOrElement);
        return fed.feeds(fault) ? Optional.of(referred(fault, onLvSide ? fed : fed.parent())) : Optional.empty();
    }

    /** The working of one bus alone, from the impedance of the bus that feeds it. */
    public String explain(String bus, Locale locale) {
        return Explanation.of(calculationAt(method.topology.bus(bus)), locale);
    }

    @Override
    public Calculation calculation() {
        Worksheet sheet = method.commonSheet();
        sheet.note("note.limits");
        method.topology.buses().forEach(bus -> sheet.part(calculationAt(bus)));
        return sheet.finish();
    }

    @Override
    public List<Check> checks() {
        return common.checks();
    }

    @Override
    public boolean passed() {
        return common.verdict() != Verdict.FAILED;
    }

    private Calculation calculationAt(Node bus) {
        Worksheet sheet = method.sheetFor(bus);
        work(sheet, bus);
        return sheet.finish();
    }

    private BusLevel work(Worksheet sheet, Node bus) {
        return method.work(sheet, bus, bus.isRoot() ? null : levels.at(bus.parent()));
    }

    private FaultCurrents referred(Node fault, Node seenAt) {
        BusLevel level = levels.at(fault);
        BusLevel seen = levels.at(seenAt);
        double maxShare = seen.max().ratio() / level.max().ratio();
        double minShare = Math.min(maxShare, seen.min().ratio() / level.min().ratio());
        return FaultCurrents.builder()
                .maxThreePhase(amperes(level.max().current() * maxShare))
                .minThreePhase(amperes(level.min().current() * minShare))
                .minTwoPhase(amperes(level.twoPhase() * minShare))
                .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkFaults that && network.equals(that.network) && common.equals(that.common);
    }

    @Override
    public int hashCode() {
        return 31 * network.hashCode() + common.hashCode();
    }

    /** A line for each of the first buses. */
    @Override
    public String toString() {
        var wording = new Wording(Locale.ROOT);
        List<Node> buses = method.topology.buses();
        var table = new TextTable();
        table.row("Bus", "Max 3-phase", "Min 3-phase", "Min 2-phase");
        for (Node bus : buses.subList(0, Math.min(buses.size(), BUSES_SHOWN))) {
            BusLevel level = levels.at(bus);
            table.row(
                    Languages.printable(bus.name()),
                    amperes(level.max().current()).toString(),
                    amperes(level.min().current()).toString(),
                    amperes(level.twoPhase()).toString());
        }
        if (buses.size() > BUSES_SHOWN) {
            table.row("and " + (buses.size() - BUSES_SHOWN) + " more");
        }
        return wording.heading(common) + "\n" + String.join("\n", table.lines("  ")) + "\n"
                + wording.conclusion(common);
    }
}

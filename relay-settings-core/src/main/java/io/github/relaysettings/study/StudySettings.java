package io.github.relaysettings.study;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.fault.NetworkFaults;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.internal.print.TextTable;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerDifferentialSettings;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every relay of a network as set, with the proof of selectivity. It is immutable. Each check names its device as its subject.
 *
 * <p>The LV stage of a transformer's relay counts as a device of its own, named after the relay and the LV bus: {@code K0 (A)}.
 */
public final class StudySettings implements Settings {
    private static final int RELAYS_SHOWN = 10;

    private final Terms terms;
    private final Sweep sweep;
    private final Stations stations;
    private final Paths paths;

    private volatile @Nullable Calculation whole;
    private volatile @Nullable List<Pair> pairs;

    /** Which fault at a bus is meant. */
    public enum FaultKind {
        /** Three-phase, with the network at its strongest. */
        MAX_THREE_PHASE,
        /** Three-phase, with the network at its weakest. */
        MIN_THREE_PHASE,
        /** Two-phase, with the network at its weakest, as each CT scheme sees it at worst. */
        MIN_TWO_PHASE
    }

    /**
     * Two neighbouring devices.
     *
     * @param upstream the one nearer the source
     * @param downstream the one that must trip first
     * @param leastMargin the least time between them at any current; empty if at none both are known to trip
     * @param at the current through the downstream device at which that occurs, <b>referred to the upstream one</b>
     * @param verdict whether the pair is selective; not evaluated if it is so wherever both are known, but one is not known everywhere;
     *     a warning if only a two-phase fault takes from the margin
     */
    public record Pair(
            String upstream, String downstream, Optional<Time> leastMargin, Optional<Current> at, Verdict verdict) {
        @Override
        public String toString() {
            return Languages.printable(upstream + " over " + downstream) + ": "
                    + leastMargin
                            .map(margin -> margin + " at " + at.orElseThrow() + ", ")
                            .orElse("") + verdict;
        }
    }

    /**
     * What one device would do in a fault if nothing cleared it sooner.
     *
     * @param device its name
     * @param current what it measures, in its own primary amperes
     * @param earliest the soonest that it trips
     * @param latest the latest; the same but for a device with a tolerance band
     */
    public record Trip(String device, Current current, TripTime earliest, TripTime latest) {
        @Override
        public String toString() {
            return Languages.printable(device) + ": " + (earliest.equals(latest) ? latest : earliest + " to " + latest)
                    + " at " + current;
        }
    }

    StudySettings(Terms terms, Sweep sweep) {
        this.terms = terms;
        this.sweep = sweep;
        this.stations = sweep.stations;
        this.paths = new Paths(terms, stations);
    }

    /**
     * The overcurrent settings of a relay in service.
     *
     * @throws InvalidInputException if there is no such relay
     */
    public OvercurrentSettings relay(String name) {
        return Objects.requireNonNull(findingsOf(name).relay);
    }

    /** The overcurrent settings of every relay in service by name, each after those below it. */
    public Map<String, OvercurrentSettings> relays() {
        var relays = new LinkedHashMap<String, OvercurrentSettings>();
        relayNames().forEach(name -> relays.put(name, relay(name)));
        return Collections.unmodifiableMap(relays);
    }

    /**
     * The 87T of a transformer's relay; empty if it has none.
     *
     * @throws InvalidInputException if there is no such relay
     */
    public Optional<TransformerDifferentialSettings> differential(String relay) {
        return Optional.ofNullable(findingsOf(relay).differential);
    }

    /** Every pair of neighbouring devices. */
    public List<Pair> pairs() {
        List<Pair> known = pairs;
        if (known == null) {
            known = stations.all()
                    .flatMap(station -> sweep.findings(station).pairs.stream())
                    .toList();
            pairs = known;
        }
        return known;
    }

    /** The devices that start in the largest fault at a bus, the first to trip first. */
    public List<Trip> trips(String bus) {
        return trips(bus, FaultKind.MAX_THREE_PHASE);
    }

    /**
     * The devices that start in a fault at a bus, the first to trip first; one whose time is unknown comes last. Load is left
     * out, and voltage control counts as released.
     *
     * @throws InvalidInputException if there is no such bus, or it is dead
     */
    public List<Trip> trips(String bus, FaultKind kind) {
        return paths.trips(bus, Problems.given("Study", "kind", kind));
    }

    /**
     * The selectivity chart (карта селективности) of a device and up to six above it, referred to its voltage at the lowest taps.
     *
     * @throws InvalidInputException if there is no such device
     */
    public Plot chart(String device) {
        return paths.chart(found("device", device, stations.device(device).orElse(null)));
    }

    /** The fault currents that the relays were set by. Add them to a report for their own note. */
    public NetworkFaults faults() {
        return terms.faults();
    }

    @Override
    public Calculation calculation() {
        Calculation known = whole;
        if (known == null) {
            Worksheet sheet = ownSheet();
            stations.all().forEach(station -> sweep.findings(station).parts.forEach(sheet::part));
            known = sheet.finish();
            whole = known;
        }
        return known;
    }

    @Override
    public List<Check> checks() {
        return checksOf(Verdict.PASSED).toList();
    }

    @Override
    public List<Check> failures() {
        return checksOf(Verdict.FAILED).toList();
    }

    @Override
    public List<Check> warnings() {
        return checksOf(Verdict.WARNING)
                .filter(check -> check.verdict() == Verdict.WARNING)
                .toList();
    }

    @Override
    public boolean passed() {
        return checksOf(Verdict.FAILED).findAny().isEmpty();
    }

    /** The checks of this verdict or a worse one. A station that has none is not worked again. */
    private Stream<Check> checksOf(Verdict least) {
        Stream<Calculation> parts = stations.all()
                .filter(station -> station.verdict().compareTo(least) >= 0)
                .flatMap(station -> sweep.findings(station).parts.stream());
        return Stream.concat(Stream.of(ownSheet().finish()), parts)
                .flatMap(part -> part.checks().stream())
                .filter(check -> check.verdict().compareTo(least) >= 0);
    }

    /** What is said of the network as a whole. */
    private Worksheet ownSheet() {
        Topology topology = terms.topology();
        var sheet = new Worksheet(
                Study.KEYS, topology.source().name(), Study.KEYS.texts().message("method"), Overrides.none());
        sheet.note("note.limits");
        sweep.unprotected
                .weakestFor(CTScheme.THREE_RELAYS)
                .ifPresent(place -> sheet.check("protected")
                        .advisory()
                        .otherwise("protected.advice", place.bus())
                        .holds(false));
        new TreeSet<>(terms.choices().keySet())
                .stream()
                        .filter(name -> !topology.nodesByName().containsKey(name))
                        .forEach(name -> sheet.note("note.out-of-service", name));
        if (stations.all().findAny().isEmpty()) {
            sheet.check("has-devices").notEvaluated("relay");
        }
        int last = stations.last().size();
        if (last > Paths.CHARTS) {
            sheet.note("note.charts", Paths.CHARTS, last);
        }
        sheet.plots(paths::charts);
        return sheet;
    }

    private Findings findingsOf(String relay) {
        return sweep.findings(found("relay", relay, stations.ofRelay(relay).orElse(null)));
    }

    private List<String> relayNames() {
        return stations.all()
                .map(station -> station.node().head())
                .filter(Part.Relay.class::isInstance)
                .map(relay -> Objects.requireNonNull(relay).name())
                .toList();
    }

    private static <T> T found(String kind, String name, @Nullable T value) {
        if (value == null) {
            throw Problems.single(
                    "Study", kind, String.valueOf(name), "is not a " + kind + " in service in this network");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudySettings that
                && faults().equals(that.faults())
                && calculation().equals(that.calculation());
    }

    @Override
    public int hashCode() {
        return faults().hashCode();
    }

    /** A line for each of the relays nearest the source. */
    @Override
    public String toString() {
        var wording = new Wording(Locale.ROOT);
        var failed = failures().stream().map(Check::subject).collect(Collectors.toCollection(TreeSet::new));
        var names = new ArrayList<>(relayNames());
        Collections.reverse(names);
        var table = new TextTable();
        table.row("Relay", "Cut-off", "Delayed stage");
        for (String name : names.subList(0, Math.min(names.size(), RELAYS_SHOWN))) {
            OvercurrentSettings relay = relay(name);
            table.row(
                    Languages.printable(name),
                    relay.asDownstream()
                            .instantaneous()
                            .map(stage -> stage.pickup().toString())
                            .orElse("none"),
                    relay.delayed().toString());
        }
        if (names.size() > RELAYS_SHOWN) {
            table.row("and " + (names.size() - RELAYS_SHOWN) + " more");
        }
        if (!failed.isEmpty()) {
            table.row("Failed at: "
                    + Languages.printable(failed.stream().limit(RELAYS_SHOWN).collect(Collectors.joining(", ")))
                    + (failed.size() > RELAYS_SHOWN ? " and more" : ""));
        }
        return wording.heading(ownSheet().finish()) + "\n" + String.join("\n", table.lines("  ")) + "\n"
                + wording.conclusion(checksOf(Verdict.NOT_EVALUATED));
    }
}

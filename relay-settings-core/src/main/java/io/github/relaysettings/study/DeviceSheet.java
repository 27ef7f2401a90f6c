package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.CurrentSpan;
import io.github.relaysettings.grading.common.GradingPoint;
import io.github.relaysettings.grading.common.Margin;
import io.github.relaysettings.grading.common.MarginSearch;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One device's place in the network: the weakest faults of its zones, and its selectivity with each device below it. */
final class DeviceSheet {
    private static final Message SCHEMES = Study.KEYS.texts().message("cite.schemes");
    private static final Message WHOLE_RANGE = Study.KEYS.texts().message("cite.whole-range");
    private static final Message ZONES = Mru.table("МТЗ.1");

    final Worksheet sheet;
    private final CTScheme scheme;

    DeviceSheet(String device, Part.Element element, CTScheme scheme, Overrides overrides) {
        this.sheet = new Worksheet(Study.KEYS, device, WHOLE_RANGE, overrides);
        this.scheme = scheme;
        sheet.title(sheet.text("device.title"));
        sheet.given("given.element", element.name());
        if (scheme == CTScheme.DELTA) {
            sheet.note("note.delta");
        }
    }

    /** The least current that the device measures of a fault in the zone; the key is {@code main} or {@code backup}. */
    Optional<Variable> least(String key, Zone zone) {
        if (zone.places().isEmpty()) {
            sheet.note("note.no-backup-zone");
        }
        return zone.weakestFor(scheme).map(place -> {
            if (place.shift() == Shift.UNKNOWN) {
                sheet.note("note.unknown-connection");
            }
            var threePhase = sheet.input(sheet.symbol("least-three-phase").at(place.bus()), place.current(), AMPERE);
            return sheet.cite(SCHEMES)
                    .figure(
                            key,
                            sheet.let(
                                    sheet.symbol(key).at(place.bus()),
                                    AMPERE,
                                    place.shift().leastSeen(scheme).times(threePhase)));
        });
    }

    /**
     * The zone's least current as a transformer's calculator takes it. That would refuse one far below the rated current as a
     * slip of the unit; here it is real, so it is judged here.
     */
    Optional<Current> leastForTransformer(String key, Zone zone, Current rated) {
        Optional<Variable> least = least(key, zone);
        if (least.isPresent() && !Inputs.isPlausibleFault(amperes(least.get().value()), rated)) {
            sheet.cite(ZONES)
                    .check("reaches")
                    .each(key)
                    .ofValue(least.get())
                    .advisory(!key.equals("main"))
                    .otherwise("reaches.advice")
                    .atLeast(sheet.input("rated-current", rated));
            return Optional.empty();
        }
        return least.map(current -> amperes(current.value()));
    }

    /** Proves the device selective with each of those next below it, all in its amperes. */
    List<StudySettings.Pair> prove(Downstream own, List<Beyond.Guard> guards, Supplier<Variable> gradingMargin) {
        if (guards.isEmpty()) {
            return List.of();
        }
        sheet.cite(WHOLE_RANGE);
        Variable required = gradingMargin.get();
        Characteristic upstream = own.characteristic().orElseThrow();
        String advice = own.device().isPresent() ? "margin.fixed-advice" : "margin.advice";
        var sorted = new ArrayList<>(guards);
        sorted.sort(Comparator.comparing(guard -> guard.feeder().name()));
        var pairs = new ArrayList<StudySettings.Pair>(guards.size());
        for (Beyond.Guard guard : sorted) {
            Downstream below = guard.feeder();
            Characteristic downstream = below.characteristic().orElseThrow();
            Current maxFault = below.maxFault().orElseThrow();
            Current otherLoad = otherLoad(own.load().running(), below.load().running());
            Margin found = MarginSearch.against(downstream, maxFault)
                    .withLoad(otherLoad)
                    .margin(upstream);
            Verdict verdict = record(below.name(), found, required, advice);
            Optional<Verdict> twoPhase = TwoPhaseGrading.judge(upstream, scheme, guard, otherLoad, required.value());
            if (twoPhase.isPresent()) {
                boolean reversed = twoPhase.get() == Verdict.FAILED;
                sheet.check("two-phase")
                        .each(below.name(), below.name())
                        .advisory(!reversed)
                        .otherwise(reversed ? "two-phase.reversed" : "two-phase.advice")
                        .holds(twoPhase.get() == Verdict.PASSED);
                verdict = Collections.max(List.of(verdict, twoPhase.get()));
            }
            pairs.add(new StudySettings.Pair(
                    own.name(),
                    below.name(),
                    found.tightest().map(GradingPoint::margin),
                    found.tightest().map(GradingPoint::current),
                    verdict));
        }
        return pairs;
    }

    /** The load that the upstream device carries and the downstream one does not. */
    static Current otherLoad(Current upstream, Current downstream) {
        return amperes(
                Decimals.atMost(upstream.inAmperes(), downstream.inAmperes())
                        ? 0
                        : upstream.inAmperes() - downstream.inAmperes());
    }

    private Verdict record(String downstream, Margin found, Variable required, String advice) {
        Verdict verdict = Verdict.PASSED;
        if (found.tightest().isPresent()) {
            GradingPoint point = found.tightest().get();
            Formula gap = sheet.input(sheet.symbol("upstream-time").at(downstream), point.upstreamTime())
                    .minus(sheet.input(sheet.symbol("downstream-time").at(downstream), point.downstreamTime()));
            verdict = sheet.check("margin")
                    .each(downstream, downstream, point.current())
                    .of(SECOND, gap)
                    .otherwise(advice)
                    .atLeast(required)
                    .verdict();
        }
        if (!found.unguarded().isEmpty()) {
            verdict = sheet.check("trips-first")
                    .each(downstream, downstream)
                    .otherwise("trips-first.advice", inWords(found.unguarded()))
                    .holds(false)
                    .verdict();
        }
        if (!found.unjudged().isEmpty()) {
            sheet.check("coverage")
                    .each(downstream, downstream)
                    .notEvaluated(sheet.text("coverage.why", inWords(found.unjudged())));
            verdict = verdict == Verdict.FAILED ? verdict : Verdict.NOT_EVALUATED;
        } else if (found.tightest().isEmpty() && found.unguarded().isEmpty()) {
            sheet.note("note.out-of-reach", downstream);
        }
        return verdict;
    }

    private static List<Message> inWords(List<CurrentSpan> spans) {
        return spans.stream().map(CurrentSpan::describe).toList();
    }
}

package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.INRUSH_FACTOR;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LV_BUS_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.TAP_DISTRIBUTION_FACTOR;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** How far a zone may reach on a tapped line: short of the taps' LV buses, and of what their inrush looks like. */
final class TapReach {
    private final LineSheets line;
    private final List<Tap> behind;
    private final List<Tap> inrushing;

    TapReach(LineSheets line) {
        this.line = line;
        inrushing = line.data.taps.stream().filter(tap -> !tap.separateSet).toList();
        behind = inrushing.stream().filter(tap -> !tap.partialSet).toList();
        for (Tap tap : line.data.taps) {
            line.top.given(
                    tap.separateSet ? "given.tap.separate" : tap.partialSet ? "given.tap.partial" : "given.tap",
                    tap.name());
        }
    }

    /** Сb, for the voltage classes that the standard gives it for. */
    static Optional<Double> inrushFactor(LineData data) {
        return data.isRated(220) ? Optional.of(1.55) : data.isRated(110) ? Optional.of(1.75) : Optional.empty();
    }

    static String label(Tap tap, Tap.Bank bank) {
        return tap.name() + "/" + bank.transformer().name();
    }

    boolean limitsTheReach() {
        return !inrushing.isEmpty();
    }

    void limit(EndSheet end, SettingDraft<Impedance> draft) {
        end.cite("6-38", "8-28");
        for (Tap tap : behind) {
            line.top.note("note.short-circuit-reactance");
            draft.atMost(end.sheet.text("short-of-lv-bus", tap.name()), shortOfLvBus(end, tap));
        }
        end.cite("6-40", "8-30");
        line.top.note("note.source-reactance");
        draft.atMost("inrush", shortOfInrush(end));
    }

    /** What the standard advises for each limit that lies below the reach that is needed. */
    Message remedy(EndSheet end, double needed) {
        List<String> tooNear = behind.stream()
                .filter(tap -> shortOfLvBus(end, tap).value() < needed)
                .map(Tap::name)
                .toList();
        Message partial = end.sheet.text("remedy.partial", tooNear);
        if (shortOfInrush(end).value() >= needed) {
            return tooNear.isEmpty() ? end.sheet.text("remedy.none") : partial;
        }
        Tap largest = Collections.max(inrushing, Comparator.comparingDouble(TapReach::power));
        Message separate = end.sheet.text("remedy.separate", largest.name());
        return tooNear.isEmpty() ? separate : end.sheet.text("remedy.both", partial, separate);
    }

    private Formula shortOfLvBus(EndSheet end, Tap tap) {
        Formula banks = parallel(tap.banks.stream()
                .map(bank -> new TapTransformer(line, end, tap, bank).shortCircuitReactance())
                .toList());
        Formula reactance =
                line.x1.times(distance(end, tap)).plus(spur(tap).plus(banks).over(end.k(TAP_DISTRIBUTION_FACTOR)));
        return end.k(LV_BUS_MARGIN)
                .times(end.sheet.let(end.sheet.symbol("lv-bus-reactance").at(tap.name()), OHM, reactance));
    }

    private Formula shortOfInrush(EndSheet end) {
        Variable current = end.sheet.input("far-end-current", Objects.requireNonNull(end.given.maxFarEndFault));
        Formula behindTheRelay = line.voltage.over(SQRT3.times(current)).minus(line.x1.times(max(line.routes(end))));
        // A study at the average voltage of the class can leave a very strong source just below zero.
        Variable source = end.sheet.let(
                "source-reactance", OHM, behindTheRelay.value() < 0 ? max(number(0), behindTheRelay) : behindTheRelay);
        Variable factor = inrushFactor(line.data)
                .map(value -> end.k(INRUSH_FACTOR, value))
                .orElseGet(() -> end.sheet.coefficient(INRUSH_FACTOR, 1, Range.from(1, NUMBER)));
        Variable equivalent =
                end.sheet.let("inrush-equivalent", OHM, line.data.isMultiEnded() ? star(end) : ladder(end));
        return factor.times(equivalent.plus(source)).minus(source);
    }

    /** Folds the taps towards the relay, from the farthest one. */
    private Formula ladder(EndSheet end) {
        List<Tap> inwards = inrushing.stream()
                .sorted(Comparator.<Tap>comparingDouble(
                                tap -> distance(end, tap).value())
                        .reversed())
                .toList();
        Tap last = inwards.get(0);
        Formula beyond = branch(end, last);
        for (Tap tap : inwards.subList(1, inwards.size())) {
            Formula onwards =
                    line.x1.times(distance(end, last).minus(distance(end, tap))).plus(beyond);
            beyond = end.sheet.let(
                    end.sheet.symbol("inrush-node").at(tap.name()), OHM, parallel(List.of(branch(end, tap), onwards)));
            last = tap;
        }
        return beyond.plus(line.x1.times(distance(end, last)));
    }

    /** Distances alone do not tell which legs the taps share; sharing none gives the least reactance. */
    private Formula star(EndSheet end) {
        if (inrushing.size() > 1) {
            line.top.note("note.taps-apart");
        }
        return parallel(inrushing.stream()
                .map(tap -> branch(end, tap).plus(line.x1.times(distance(end, tap))))
                .toList());
    }

    private Variable branch(EndSheet end, Tap tap) {
        Formula banks = parallel(tap.banks.stream()
                .map(bank -> new TapTransformer(line, end, tap, bank).inrushReactance())
                .toList());
        return end.sheet.let(end.sheet.symbol("inrush-branch").at(tap.name()), OHM, banks.plus(spur(tap)));
    }

    private Variable distance(EndSheet end, Tap tap) {
        return end.sheet.input(
                end.sheet.symbol("tap-distance").at(tap.name()),
                line.data.distance(end.given, tap).orElseThrow());
    }

    private Formula spur(Tap tap) {
        return line.x1.times(line.top.input(line.top.symbol("spur").at(tap.name()), tap.spur));
    }

    private static Formula parallel(List<? extends Formula> reactances) {
        return reactances.size() == 1
                ? reactances.get(0)
                : ONE.over(sum(reactances.stream().map(ONE::over).toList()));
    }

    private static double power(Tap tap) {
        return tap.banks.stream()
                .mapToDouble(bank -> bank.transformer().ratedPower().inVoltAmperes())
                .sum();
    }
}

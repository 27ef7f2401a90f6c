package io.github.relaysettings.fault.common;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.worksheet.Formulas;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A transformer fed from a source, put on a sheet: reactances, and the currents of a fault on its LV bus at each tap. */
public final class FedTransformer {
    public static final Catalog TEXTS = Keys.catalog("fault.fed-transformer", FedTransformer.class);

    private final Worksheet sheet;
    private final Variable ratedPower;
    private final Variable hvVoltage;
    private final Variable lvVoltage;
    private final Variable sourceVoltage;
    private final Variable strongSource;
    private final Variable weakSource;
    private final Variable regulation;
    private final Tap lowest;
    private final Tap middle;
    private final Tap highest;

    /** One tap: its voltage, the reactance at HV, and the three-phase currents on both sides. */
    public record Tap(
            Variable voltage, Variable reactance, Variable hvMax, Variable hvMin, Variable lvMax, Variable lvMin) {}

    /** The input must have passed {@link #check}, and the sheet's texts must include {@link #TEXTS}. */
    public FedTransformer(Worksheet sheet, Transformer transformer, Source source) {
        this.sheet = sheet;
        sheet.given("given.source", source.name());
        ratedPower = sheet.input("rated-power", transformer.ratedPower());
        hvVoltage = sheet.input("hv-voltage", transformer.hvVoltage());
        lvVoltage = sheet.input("lv-voltage", transformer.lvVoltage());
        sourceVoltage = sheet.input("source-voltage", source.voltage());
        strongSource = sourceReactance("max", source.maxFaultCurrent());
        weakSource = sourceReactance("min", source.minFaultCurrent());
        sheet.note("note.reactances-only");

        TapChanger taps = transformer.tapChanger().orElse(null);
        middle = tap(taps == null ? "" : ".middle", hvVoltage, transformer.uk(), sourceVoltage, sourceVoltage);
        if (taps == null) {
            sheet.note("note.no-tap-changer");
            regulation = sheet.input("regulation", 0);
            lowest = middle;
            highest = middle;
        } else {
            regulation = regulationOf(taps);
            var bottom = sheet.let("voltage.lowest", KILOVOLT, hvVoltage.times(ONE.minus(regulation)));
            lowest = tap(".lowest", bottom, taps.ukAtLowestTap(), sourceVoltage, sourceVoltage);
            sheet.note("note.driving-voltage");
            // The changer stands at its highest tap because the network's voltage is that high: formula (13).
            var top = highestVoltage(transformer, taps);
            highest = tap(
                    ".highest",
                    top,
                    taps.ukAtHighestTap(),
                    top.value() > sourceVoltage.value() ? top : sourceVoltage,
                    top);
        }
    }

    /** Lists what the transformer, its tap changer and the source lack, or where they do not fit together. */
    public static void check(Problems problems, Transformer transformer, @Nullable Source source) {
        problems.required("uk", transformer.uk().orElse(null), "the short-circuit voltage at the middle tap");
        transformer.tapChanger().ifPresent(taps -> {
            String hint = "the short-circuit voltage at that tap; repeat uk if it is not known";
            problems.required("tapChanger.ukAtLowestTap", taps.ukAtLowestTap().orElse(null), hint);
            problems.required("tapChanger.ukAtHighestTap", taps.ukAtHighestTap().orElse(null), hint);
            taps.voltageCap()
                    .ifPresent(cap -> problems.check(
                            cap.compareTo(transformer.hvVoltage()) >= 0,
                            "tapChanger.voltageCap",
                            cap,
                            "must not be below hvVoltage (" + transformer.hvVoltage() + ")"));
        });
        problems.required("source", source, "the grid on the HV side");
        if (source == null) {
            return;
        }
        double share = source.voltage().inVolts() / transformer.hvVoltage().inVolts();
        if (share < 0.8 || share > 1.25) {
            problems.add(
                    "source.voltage",
                    source.voltage(),
                    "must be that of the HV side, about " + transformer.hvVoltage());
        } else if (source.minFaultCurrent().compareTo(transformer.hvRatedCurrent()) < 0) {
            problems.add(
                    "source.minFaultCurrent",
                    source.minFaultCurrent(),
                    "is below the rated HV current of " + transformer.hvRatedCurrent() + "; check the units");
        }
    }

    public Tap lowest() {
        return lowest;
    }

    public Tap middle() {
        return middle;
    }

    public Tap highest() {
        return highest;
    }

    /** The source's reactance at its strongest. */
    public Variable strongSource() {
        return strongSource;
    }

    /** The source's reactance at its weakest. */
    public Variable weakSource() {
        return weakSource;
    }

    /** The tap range on either side of the middle tap, in per unit. */
    public Variable regulation() {
        return regulation;
    }

    public Formula hvRatedCurrent() {
        return ratedPower.over(SQRT3.times(hvVoltage));
    }

    public Formula lvRatedCurrent() {
        return ratedPower.over(SQRT3.times(lvVoltage));
    }

    /** The largest current of a fault on the HV terminals. */
    public Formula terminalMax() {
        return sourceVoltage.over(SQRT3.times(strongSource));
    }

    public Variable hvMax() {
        return extreme("hv-max", Tap::hvMax, lowest, Formulas::max);
    }

    public Variable hvMin() {
        return extreme("hv-min", Tap::hvMin, highest, Formulas::min);
    }

    public Variable lvMax() {
        return extreme("lv-max", Tap::lvMax, lowest, Formulas::max);
    }

    public Variable lvMin() {
        return extreme("lv-min", Tap::lvMin, highest, Formulas::min);
    }

    /** The least three-phase current at HV with no credit for a raised voltage, as in formula (52). */
    public Formula cautiousHvMin() {
        Tap weakest = taps().max(
                        Comparator.comparingDouble(tap -> tap.reactance().value()))
                .orElseThrow();
        Variable top = highest.voltage();
        boolean sags = !highest.equals(middle) && top.value() < sourceVoltage.value();
        return current(sags ? top : sourceVoltage, weakSource, weakest.reactance());
    }

    /** The two-phase current that goes with a three-phase one. */
    public static Formula twoPhase(Formula threePhase) {
        return SQRT3.over(TWO).times(threePhase);
    }

    /** The source looks at one tap only. With a weak grid, or a uk that falls as the tap rises, another one is worse. */
    private Variable extreme(
            String key, Function<Tap, Variable> current, Tap usual, Function<List<Variable>, Formula> worst) {
        if (lowest.equals(highest)) {
            return current.apply(middle);
        }
        var extreme = sheet.let(key, AMPERE, worst.apply(taps().map(current).toList()));
        if (!Decimals.same(extreme.value(), current.apply(usual).value())) {
            sheet.note("note.other-tap", extreme.symbol(), current.apply(usual).symbol());
        }
        return extreme;
    }

    private Stream<Tap> taps() {
        return Stream.of(lowest, middle, highest);
    }

    private Variable sourceReactance(String mode, Current fault) {
        return sheet.let(
                "source-reactance." + mode,
                OHM,
                sourceVoltage.over(SQRT3.times(sheet.input("source-fault." + mode, fault))));
    }

    private Variable regulationOf(TapChanger taps) {
        if (taps.range().isPresent()) {
            return sheet.input("regulation", taps.regulation().inPerUnit());
        }
        var positions = sheet.input("positions", taps.positions().orElseThrow());
        return sheet.let(
                "regulation",
                NUMBER,
                positions
                        .minus(ONE)
                        .over(TWO)
                        .times(sheet.input("tap-step", taps.step().orElseThrow(), PERCENT)));
    }

    private Variable highestVoltage(Transformer transformer, TapChanger taps) {
        Formula uncapped = hvVoltage.times(ONE.plus(regulation));
        Optional<Variable> cap = taps.voltageCap()
                .map(given -> sheet.input("voltage-cap", given))
                .or(() -> VoltageClass.of(transformer.hvVoltage())
                        .map(found -> sheet.input("class-voltage", found.highest())));
        if (cap.isEmpty()) {
            sheet.note("note.no-class", transformer.hvVoltage());
        }
        return sheet.let(
                "voltage.highest",
                KILOVOLT,
                cap.map(limit -> min(uncapped, limit)).orElse(uncapped));
    }

    private Tap tap(String suffix, Variable voltage, Optional<Ratio> uk, Variable drivesMax, Variable drivesMin) {
        var reactance = sheet.let(
                "reactance" + suffix,
                OHM,
                sheet.input("uk" + suffix, uk.orElseThrow(), PERCENT)
                        .times(squared(voltage))
                        .over(ratedPower));
        var hvMax = sheet.let("hv-max" + suffix, AMPERE, current(drivesMax, strongSource, reactance));
        var hvMin = sheet.let("hv-min" + suffix, AMPERE, current(drivesMin, weakSource, reactance));
        return new Tap(
                voltage,
                reactance,
                hvMax,
                hvMin,
                sheet.let("lv-max" + suffix, AMPERE, hvMax.times(voltage).over(lvVoltage)),
                sheet.let("lv-min" + suffix, AMPERE, hvMin.times(voltage).over(lvVoltage)));
    }

    private static Formula current(Variable voltage, Variable source, Variable transformer) {
        return voltage.over(SQRT3.times(source.plus(transformer)));
    }
}

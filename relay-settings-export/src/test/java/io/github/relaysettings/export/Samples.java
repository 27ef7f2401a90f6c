package io.github.relaysettings.export;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Trace;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.transformer.TransformerCases;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import io.github.relaysettings.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Results to write: one from every calculator, and made-up ones that no calculator would give. */
final class Samples {
    static final Locale RU = Locale.forLanguageTag("ru");
    static final Locale EN = Locale.ENGLISH;

    /** A result, the language to write it in, and its name in a test report. */
    record Sample(String name, Settings result, Locale locale) {
        Report report() {
            return Report.builder().locale(locale).add(result).build();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<Sample> ALL = draw();

    private Samples() {}

    /** Each calculator once in each language. {@code -Dcases=regex} narrows them as it does in core. */
    static List<Sample> everyCalculator() {
        return ALL;
    }

    private static List<Sample> draw() {
        var wanted = Pattern.compile(System.getProperty("cases", ""));
        var samples = new LinkedHashMap<String, Sample>();
        for (Cases cases : Cases.all()) {
            // The transformer stays, so that a filter never leaves nothing to run.
            if (cases.getClass().getEnclosingClass() == TransformerCases.class
                    || wanted.matcher(cases.getClass().getName()).find()) {
                for (int seed = 0; seed < 24; seed++) {
                    Settings result = cases.calculate(Dice.realistic(seed), Overrides.none());
                    String name = result.calculation().id() + " in ru";
                    boolean second = samples.containsKey(name);
                    name = second ? result.calculation().id() + " in en" : name;
                    samples.putIfAbsent(name, new Sample(name, result, second ? EN : RU));
                }
            }
        }
        return List.copyOf(samples.values());
    }

    /** The published 6.3 MVA transformer, whose high-set stage is 8.26 p.u. */
    static Settings differential(String name) {
        return calculator(name).calculate();
    }

    static TransformerDifferential calculator(String name) {
        var transformer = Transformer.builder()
                .name(name)
                .ratedPower(megavoltAmperes(6.3))
                .hvVoltage(kilovolts(35))
                .lvVoltage(kilovolts(6.3))
                .tapChanger(TapChanger.range(percent(12)))
                .build();
        return Mir.transformerDifferential(transformer)
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .lvBusFault(FaultCurrents.builder()
                        .maxThreePhase(amperes(1300))
                        .minTwoPhase(amperes(620))
                        .build())
                .maxLoad(amperes(70));
    }

    static Calculation calculation(String subject, List<Step> steps, List<Plot> plots, List<Calculation> parts) {
        Message title = Message.of("test.title", "Trial", "Проба");
        return new Calculation(new Trace(
                "test",
                title,
                subject,
                title,
                List.of(),
                List.of(),
                List.of(),
                steps,
                List.of(),
                parts,
                List::of,
                () -> plots));
    }

    static Check check(String title, Verdict verdict) {
        return new Check(
                "test.check",
                "",
                Message.verbatim(title),
                Optional.empty(),
                verdict,
                Message.verbatim("source"),
                Optional.empty());
    }

    static Plot plot(Plot.Scale scale, List<Plot.Series> series) {
        return new Plot(
                "test.plot",
                Message.verbatim("Plot"),
                scale,
                new Plot.Axis(Message.verbatim("x"), AMPERE),
                new Plot.Axis(Message.verbatim("y"), SECOND),
                series);
    }

    static Plot.Series series(String label, Plot.Shape shape, double... xy) {
        return new Plot.Series(
                Message.verbatim(label),
                shape,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Plot.Point(xy[2 * i], xy[2 * i + 1]))
                        .toList());
    }
}

package io.github.relaysettings.stress;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Expect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** All that the calculators say about seeded inputs, in a form that two JVMs can compare. */
final class Transcripts {
    private Transcripts() {}

    /** Takes the file to write, the rounds and the threads. The first line is the default language. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        var lines = new ArrayList<>(List.of(Locale.getDefault().getLanguage()));
        lines.addAll(digests(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2])));
        Files.write(Path.of(arguments[0]), lines);
    }

    /** A line for each trial. Neighbours use one calculator, so threads meet in it while its texts are first loaded. */
    static List<String> digests(int rounds, int threads) throws InterruptedException, ExecutionException {
        var tasks = new ArrayList<Callable<String>>();
        for (Cases cases : Trial.calculators()) {
            for (int seed = 0; seed < rounds; seed++) {
                for (int index = 0; index < Trial.PER_ROUND; index++) {
                    tasks.add(digest(cases, seed, index));
                }
            }
        }
        var pool = Executors.newFixedThreadPool(threads);
        try {
            var lines = new ArrayList<String>();
            for (Future<String> line : pool.invokeAll(tasks)) {
                lines.add(line.get());
            }
            return lines;
        } finally {
            pool.shutdown();
        }
    }

    private static Callable<String> digest(Cases cases, long seed, int index) {
        return () -> {
            Trial trial = Trial.round(cases, seed).get(index);
            return trial + ": " + UUID.nameUUIDFromBytes(outcome(trial).getBytes(StandardCharsets.UTF_8));
        };
    }

    private static String outcome(Trial trial) {
        Settings result;
        try {
            result = trial.calculation().get();
        } catch (InvalidInputException refusal) {
            return refusal.getMessage();
        }
        return of(result);
    }

    /** The exact values, the charts, and the note, summary and cards in both languages. */
    static String of(Settings result) {
        var text = new StringBuilder(result.toString());
        result.settings()
                .forEach(setting ->
                        text.append(setting.id()).append(setting.value().inBaseUnit()));
        result.checks().forEach(check -> text.append(check.id()).append(check.verdict()));
        for (Calculation part : result.calculation().andParts()) {
            part.plots().forEach(plot -> plot.series().forEach(series -> text.append(series.points())));
        }
        for (Locale language : List.of(Locale.ENGLISH, Expect.RU)) {
            text.append(result.explain(language)).append(result.summary(language));
            result.cards().forEach(card -> text.append(card.text(language)));
        }
        return text.toString();
    }
}

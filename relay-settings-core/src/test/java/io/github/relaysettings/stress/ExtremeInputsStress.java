package io.github.relaysettings.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Invariants;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Run by the stress profile, which says how many inputs there are. */
class ExtremeInputsStress {
    private static final int INPUTS = Integer.getInteger("stress.inputs", 10_000);
    private static final long FIRST_SEED = Long.getLong("stress.seed", 0);
    private static final int PRINTED_ROUND = 25;
    private static final Pattern NOT_FINITE = Pattern.compile("NaN|Infinity");

    private final LongAdder results = new LongAdder();
    private final LongAdder refusals = new LongAdder();
    /** One example for each calculator and place in the code, so that one run shows every kind of fault. */
    private final Map<String, String> faults = new ConcurrentSkipListMap<>();

    @Test
    void eachInputEndsInAFiniteResultOrTheLibrarysException() {
        List<Cases> calculators = Trial.calculators();
        long rounds = (long) Math.ceil((double) INPUTS / (calculators.size() * Trial.PER_ROUND));
        LongStream.range(FIRST_SEED, FIRST_SEED + rounds)
                .parallel()
                .forEach(seed -> calculators.forEach(cases -> round(cases, seed)));

        System.out.printf(
                Locale.ROOT,
                "%d inputs to %d sets of cases: %d finite results, %d refusals, %d kinds of fault%n",
                rounds * calculators.size() * Trial.PER_ROUND,
                calculators.size(),
                results.sum(),
                refusals.sum(),
                faults.size());
        assertThat(String.join("\n", faults.values())).isEmpty();
        assertThat(results.sum() + refusals.sum()).isGreaterThanOrEqualTo(INPUTS);
        assertThat(results.sum())
                .as("results; refusing everything extreme would prove little")
                .isGreaterThan(INPUTS / 3);
    }

    private void round(Cases cases, long seed) {
        Object running = cases.getClass().getName() + ", seed " + seed;
        List<Trial> trials;
        try {
            trials = Trial.round(cases, seed);
        } catch (RuntimeException e) {
            fault(cases, running, e);
            return;
        }
        for (Trial trial : trials) {
            try {
                run(trial);
            } catch (AssertionError | RuntimeException e) {
                fault(cases, trial, e);
            }
        }
    }

    private void run(Trial trial) {
        Settings result;
        try {
            result = trial.calculation().get();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.problems()).isNotEmpty();
            refusals.increment();
            return;
        }
        Invariants.allIsFinite(result);
        Invariants.valuesMeetTheirConditions(result);
        Invariants.verdictsFollowTheFigures(result);
        // Printing costs far more than calculating.
        if (trial.seed() % PRINTED_ROUND == 0) {
            assertThat(Transcripts.of(result)).doesNotContainPattern(NOT_FINITE);
        }
        results.increment();
    }

    private void fault(Cases cases, Object trial, Throwable fault) {
        List<String> place = Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("io.github.relaysettings"))
                .limit(6)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList();
        String what = fault.toString().replaceAll("\\s+", " ");
        faults.putIfAbsent(
                cases.getClass().getName() + place,
                trial + ": " + what.substring(0, Math.min(300, what.length())) + " at " + place);
    }
}

package io.github.relaysettings;

import io.github.relaysettings.internal.Languages;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Input that no calculation can use. It lists every problem found, not just the first.
 *
 * <p>A setting that cannot be met is not bad input: it is a failed check in the result.
 */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    /**
     * One thing wrong with the input.
     *
     * @param equipment what the input describes, such as {@code Transformer T1}
     * @param field the builder or calculator method that takes it
     * @param value the value as given, or {@code missing}
     * @param rule what the value must be
     */
    public record Problem(String equipment, String field, String value, String rule) implements Serializable {
        @Override
        public String toString() {
            return Languages.printable(equipment + ": " + field + " = " + value + ": " + rule);
        }
    }

    /** Reports the given problems. */
    public InvalidInputException(List<Problem> problems) {
        super(describe(problems));
        this.problems = problems.toArray(Problem[]::new);
    }

    /** Every problem, in the order found. */
    public List<Problem> problems() {
        return List.of(problems);
    }

    private static String describe(List<Problem> problems) {
        if (problems.size() == 1) {
            return problems.get(0).toString();
        }
        return problems.stream()
                .map(problem -> "\n  " + problem)
                .collect(Collectors.joining("", problems.size() + " problems with the input:", ""));
    }
}

package io.github.relaysettings.internal;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a worksheet hands over to make a {@link Calculation}. Cards and plots are made only when someone asks, so their
 * suppliers may hold nothing that can change.
 */
public record Trace(
        String id,
        Message title,
        String subject,
        Message source,
        List<Variable> inputs,
        List<Message> givens,
        List<UsedCoefficient> coefficients,
        List<Step> steps,
        List<Message> notes,
        List<Calculation> parts,
        Supplier<List<SettingCard>> cards,
        Supplier<List<Plot>> plots) {
    public Trace {
        inputs = List.copyOf(inputs);
        givens = List.copyOf(givens);
        coefficients = List.copyOf(coefficients);
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
        parts = List.copyOf(parts);
    }
}

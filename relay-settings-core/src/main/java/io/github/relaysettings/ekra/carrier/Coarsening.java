package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.worksheet.Formulas.min;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Загрубление: an element that is more sensitive than it need be is raised, at every end alike, until the least sensitive
 * end has just the wanted Kч.
 *
 * @param floors the element's lower bounds
 * @param least the least that an end measures in a fault on the line
 * @param wanted the Kч to coarsen an end to
 */
record Coarsening<Q extends Quantity<Q>>(
        LineSheets line,
        SettingKey<Q> key,
        BiConsumer<EndSheet, SettingDraft<Q>> floors,
        Function<EndSheet, Optional<Variable>> least,
        Function<EndSheet, Variable> wanted) {

    /** Whether every end's faults are known, and leave its relay room above the lower bounds. */
    boolean hasRoom() {
        return line.ends.stream().allMatch(end -> least.apply(end).isPresent())
                && line.ends.stream().allMatch(end -> {
                    double floor = end.preview(key, draft -> floors.accept(end, draft));
                    return floor < ceiling(end).value() && floor <= end.relay.coarsest(key);
                });
    }

    void set(Message source) {
        line.lowerAlike(key, (end, draft) -> {
            end.sheet.cite(source);
            // Advisory, since the end's own check of sensitivity judges an accepted value.
            draft.atMost("coarsened", ceiling(end)).advisory();
            floors.accept(end, draft);
        });
    }

    private Formula ceiling(EndSheet end) {
        return min(line.ends.stream()
                .map(each -> end.view(each, least.apply(each).orElseThrow()).over(end.view(each, wanted.apply(each))))
                .toList());
    }
}

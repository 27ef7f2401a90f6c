package io.github.relaysettings.grading.common;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A range of fault current through the downstream device. */
public record CurrentSpan(Current from, Current to) {
    /** The range in words, for a check's text. */
    public Message describe() {
        return Message.of("grading.span", "from {0} to {1}", "от {0} до {1}").with(from, to);
    }

    /** The same currents as ranges that neither touch nor overlap, in rising order. */
    static List<CurrentSpan> merged(List<CurrentSpan> spans) {
        if (spans.size() < 2) {
            return List.copyOf(spans);
        }
        var sorted = new ArrayList<>(spans);
        sorted.sort(Comparator.comparing(CurrentSpan::from));
        var merged = new ArrayList<CurrentSpan>();
        CurrentSpan open = sorted.get(0);
        for (CurrentSpan next : sorted) {
            if (!Decimals.atMost(next.from.inAmperes(), open.to.inAmperes())) {
                merged.add(open);
                open = next;
            } else if (next.to.compareTo(open.to) > 0) {
                open = new CurrentSpan(open.from, next.to);
            }
        }
        merged.add(open);
        return List.copyOf(merged);
    }
}

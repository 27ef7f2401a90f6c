package io.github.relaysettings.ekra.common;

import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a card back for tests. */
public final class CardLines {
    private CardLines() {}

    /** Each row of the first card: its name, what is entered, then its primary form and range where it has them. */
    public static List<String> card(Settings result) {
        return result.cards().get(0).rows().stream()
                .map(row -> row.name() + ": "
                        + Stream.of(row.value(), row.option(), row.primary(), row.range())
                                .flatMap(Optional::stream)
                                .map(Object::toString)
                                .collect(Collectors.joining(", ")))
                .toList();
    }
}

package io.github.relaysettings.manual;

import io.github.relaysettings.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The numbered parts of one source.
 *
 * @param title its heading in the reference
 * @param cited what every citation of it contains
 * @param items its tables and formulas, in order
 * @param remarks for each item that no sample cites, what becomes of it
 */
record Publication(String title, String cited, List<String> items, Map<String, String> remarks) {
    private static final String ITEM = "(?:[А-Я/]{2,}[. ]|\\((?:\\d+-)?|table (?:\\d+-|П\\d\\.)?|section )";
    private static final Pattern SPAN = Pattern.compile("(" + ITEM + ")(\\d+)(?![.\\d]\\d)(\\)?)(?:–\\1(\\d+))?");

    /** Reads {@code publications.txt}, which says how it is laid out. */
    static List<Publication> all() throws IOException {
        var all = new ArrayList<Publication>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/publications.txt"))) {
            String[] cells = line.split(" \\| ", -1);
            if (line.startsWith("= ")) {
                all.add(new Publication(cells[0].substring(2), cells[1], itemsIn(cells[2]), new HashMap<>()));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                itemsIn(cells[0])
                        .forEach(item -> all.get(all.size() - 1).remarks().put(item, cells[1]));
            }
        }
        return all;
    }

    /** The items of this source that a citation names. */
    List<String> itemsOf(Message citation) {
        String text = citation.text(Locale.ENGLISH);
        return text.contains(cited)
                ? itemsIn(text).stream().filter(items::contains).toList()
                : List.of();
    }

    /** Some of the items in their order, with each run of three or more as its two ends. */
    String list(Collection<String> some) {
        var runs = new ArrayList<List<String>>();
        for (int i = 0; i < items.size(); i++) {
            if (some.contains(items.get(i))) {
                if (i == 0
                        || !some.contains(items.get(i - 1))
                        || !seriesOf(items.get(i - 1)).equals(seriesOf(items.get(i)))) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(items.get(i));
            }
        }
        return runs.stream()
                .map(run -> run.size() < 3 ? String.join(", ", run) : run.get(0) + "–" + run.get(run.size() - 1))
                .collect(Collectors.joining(", "));
    }

    private static String seriesOf(String item) {
        return item.replaceAll("\\d+\\)?$", "");
    }

    private static List<String> itemsIn(String text) {
        var items = new ArrayList<String>();
        SPAN.matcher(text).results().forEach(span -> {
            // The МИР tables are printed now with a dot before the number, now with a space.
            String series = span.group(1).replaceAll("([А-Я]) $", "$1.");
            int first = Integer.parseInt(span.group(2));
            int last = span.group(4) == null ? first : Integer.parseInt(span.group(4));
            IntStream.rangeClosed(first, last)
                    .forEach(number -> items.add(series + number + (series.startsWith("(") ? ")" : "")));
        });
        return items;
    }
}

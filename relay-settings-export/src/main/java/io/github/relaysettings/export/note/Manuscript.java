package io.github.relaysettings.export.note;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Trace;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Everything that a report holds, numbered and in one language. */
public final class Manuscript {
    public static final Catalog TEXTS =
            new Catalog("report", "Note", file -> Manuscript.class.getResourceAsStream(file), Wording.TEXTS);

    private final String title;
    private final Locale locale;
    private final Wording wording;
    private final Calculation whole;
    private final List<Section> roots;
    private final List<Section> sections;
    private final BiConsumer<Integer, Integer> listener;

    public Manuscript(
            @Nullable String title,
            Locale locale,
            List<Calculation> calculations,
            BiConsumer<Integer, Integer> listener) {
        Message general = TEXTS.message("title");
        this.title = title == null ? general.text(locale) : title;
        this.locale = locale;
        this.wording = new Wording(locale);
        this.listener = listener;
        this.whole = new Calculation(new Trace(
                "report",
                general,
                "",
                general,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                calculations,
                List::of,
                List::of));
        this.roots = number(whole.parts(), "", 1, "");
        var all = new ArrayList<Section>();
        flatten(roots, all);
        this.sections = List.copyOf(all);
    }

    /** Exactly as the user gave it. */
    public String title() {
        return title;
    }

    public Locale locale() {
        return locale;
    }

    /** The language that the report is really in: {@code en} or {@code ru}. */
    public String language() {
        return Languages.isRussian(locale) ? "ru" : "en";
    }

    public Wording wording() {
        return wording;
    }

    public String say(String key, Object... arguments) {
        return TEXTS.message(key, arguments).text(locale);
    }

    /** The results that the user added. */
    public List<Section> roots() {
        return roots;
    }

    /** Every section in reading order. */
    public List<Section> sections() {
        return sections;
    }

    public Verdict verdict() {
        return whole.verdict();
    }

    public String conclusion() {
        return wording.conclusion(whole);
    }

    public String colophon() {
        return say("colophon", Resources.LIBRARY, Resources.VERSION);
    }

    /** Every check, the worst verdict first and otherwise in reading order. */
    public List<Finding> findings() {
        return sections.stream()
                .flatMap(section -> section.calculation().checks().stream().map(check -> new Finding(section, check)))
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.check().verdict())
                        .reversed())
                .toList();
    }

    /** A counter for one writing: run it after each section. */
    public Runnable progress() {
        return new Runnable() {
            private int done;

            @Override
            public void run() {
                listener.accept(++done, sections.size());
            }
        };
    }

    private List<Section> number(List<Calculation> calculations, String prefix, int depth, String owner) {
        var numbered = new ArrayList<Section>();
        for (Calculation calculation : calculations) {
            String number = prefix + (numbered.size() + 1);
            String equipment = calculation.subject().isEmpty() ? owner : calculation.subject();
            numbered.add(new Section(
                    number,
                    depth,
                    wording.heading(calculation),
                    equipment,
                    calculation,
                    calculation.verdict(),
                    number(calculation.parts(), number + ".", depth + 1, equipment)));
        }
        return List.copyOf(numbered);
    }

    private static void flatten(List<Section> sections, List<Section> into) {
        for (Section section : sections) {
            into.add(section);
            flatten(section.parts(), into);
        }
    }
}

package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.SettingCard;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Puts a note together, one section at a time, so that its size does not matter. */
public final class Composer {
    /** About a page. Deeper levels that would overrun it are listed in their own sections instead. */
    private static final int CONTENTS_ENTRIES = 45;

    private final Manuscript manuscript;
    private final Locale locale;
    private final Pages pages;
    private final int contentsDepth;
    private int figures;

    private Composer(Manuscript manuscript, Pages pages) {
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
        this.pages = pages;
        int deepest =
                manuscript.sections().stream().mapToInt(Section::depth).max().orElse(1);
        while (deepest > 1 && downTo(deepest).size() > CONTENTS_ENTRIES) {
            deepest--;
        }
        this.contentsDepth = deepest;
    }

    public static void compose(Manuscript manuscript, Pages pages) throws IOException {
        var composer = new Composer(manuscript, pages);
        composer.front();
        Runnable progress = manuscript.progress();
        for (Section section : manuscript.sections()) {
            composer.section(section);
            progress.run();
        }
        composer.signatures();
    }

    private List<Section> downTo(int depth) {
        return manuscript.sections().stream()
                .filter(section -> section.depth() <= depth)
                .toList();
    }

    private void front() throws IOException {
        pages.title(
                manuscript.say("kind"),
                manuscript.title(),
                new Phrase.Words(manuscript.conclusion(), Tone.of(manuscript.verdict())));
        List<Section> entries = downTo(contentsDepth);
        // Failures must not lie behind pages of contents.
        if (entries.size() > CONTENTS_ENTRIES) {
            summary();
            contents(entries);
        } else {
            contents(entries);
            summary();
        }
        pages.paragraph(List.of(Phrase.muted(manuscript.say("units"))));
    }

    private void contents(List<Section> entries) throws IOException {
        pages.heading(manuscript.say("contents"));
        pages.contents(entries);
    }

    private void summary() throws IOException {
        new CheckSummary(manuscript).writeTo(pages);
    }

    private void section(Section section) throws IOException {
        Calculation calculation = section.calculation();
        pages.heading(section);
        pages.paragraph(List.of(Phrase.muted(manuscript.say("method", calculation.source()))));
        if (section.depth() >= contentsDepth && section.parts().size() > 1) {
            pages.subheading(Table.text(manuscript.say("parts")));
            pages.contents(section.parts());
        }
        var data = new DataTables(manuscript);
        titled("inputs", data.inputs(calculation));
        titled("coefficients", data.coefficients(calculation));
        titled("working", Working.of(manuscript, calculation));
        if (!calculation.notes().isEmpty()) {
            pages.subheading(Table.text(manuscript.say("notes")));
            pages.list(
                    calculation.notes().stream().map(note -> note.text(locale)).toList());
        }
        for (Plot plot : calculation.plots()) {
            pages.figure(plot, manuscript.say("figure", ++figures, plot.title()));
        }
        for (SettingCard card : calculation.cards()) {
            pages.subheading(List.of(
                    Phrase.plain(manuscript.say("card", card.title())),
                    Phrase.citation(card.source().text(locale))));
            pages.table(data.card(card, section.verdict()));
        }
    }

    private void titled(String key, Table table) throws IOException {
        if (!table.rows().isEmpty()) {
            pages.subheading(Table.text(manuscript.say(key)));
            pages.table(table);
        }
    }

    private void signatures() throws IOException {
        pages.heading(manuscript.say("signatures"));
        var table = new Table(
                new Table.Column(manuscript.say("sign.role"), 22),
                new Table.Column(manuscript.say("sign.name"), 36),
                new Table.Column(manuscript.say("sign.signature"), 24),
                new Table.Column(manuscript.say("sign.date"), 18));
        for (String role : List.of("sign.calculated", "sign.checked", "sign.approved")) {
            table.add(List.of(Table.text(manuscript.say(role)), List.of(), List.of(), List.of()));
        }
        table.keepWhole();
        pages.table(table);
        pages.paragraph(List.of(Phrase.muted(manuscript.colophon())));
    }
}

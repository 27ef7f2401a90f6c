package io.github.relaysettings.export.note;

import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The checks of a whole report with their margins, failures first. Every failure has its row however many there are. */
final class CheckSummary {
    /** Beyond this many, passed checks are only counted, and like warnings share a row. */
    private static final int LISTED = 60;

    /** How many places a shared row names. */
    private static final int NAMED = 40;

    private final Manuscript manuscript;
    private final Locale locale;
    private final Wording wording;
    private final Table table;

    CheckSummary(Manuscript manuscript) {
        this.manuscript = manuscript;
        this.locale = manuscript.locale();
        this.wording = manuscript.wording();
        this.table =
                new Table(column("section", 14), column("check", 33), column("finding", 36), column("verdict", 17));
    }

    void writeTo(Pages pages) throws IOException {
        List<Finding> all = manuscript.findings();
        if (all.isEmpty()) {
            return;
        }
        having(all, Verdict.FAILED).forEach(this::row);
        for (Verdict verdict : List.of(Verdict.WARNING, Verdict.NOT_EVALUATED)) {
            List<Finding> findings = having(all, verdict);
            if (findings.size() <= LISTED) {
                findings.forEach(this::row);
            } else {
                findings.stream()
                        .collect(Collectors.groupingBy(
                                finding -> finding.check().title().text(locale),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .forEach(this::group);
            }
        }
        List<Finding> passed = having(all, Verdict.PASSED);
        if (passed.size() <= LISTED) {
            passed.forEach(this::row);
        }
        pages.heading(manuscript.say("summary"));
        if (!table.rows().isEmpty()) {
            pages.table(table);
        }
        if (passed.size() > LISTED) {
            pages.paragraph(Table.text(manuscript.say("summary.passed", passed.size())));
        }
    }

    private static List<Finding> having(List<Finding> findings, Verdict verdict) {
        return findings.stream()
                .filter(finding -> finding.check().verdict() == verdict)
                .toList();
    }

    private void row(Finding finding) {
        Check check = finding.check();
        Section section = finding.section();
        table.add(List.of(
                List.of(new Phrase.Link(section.number(), section), Phrase.plain("\u2002" + finding.equipment())),
                Table.text(check.title().text(locale)),
                Working.outcome(manuscript, check),
                List.of(Working.verdict(wording, check.verdict()))));
    }

    private void group(List<Finding> alike) {
        if (alike.size() == 1) {
            row(alike.get(0));
            return;
        }
        Check first = alike.get(0).check();
        table.add(
                Table.Kind.BAND,
                List.of(List.of(
                        Working.verdict(wording, first.verdict()),
                        Phrase.plain(" " + first.title().text(locale)))));
        var places = new ArrayList<Phrase>();
        for (Finding finding : alike.subList(0, Math.min(alike.size(), NAMED))) {
            if (!places.isEmpty()) {
                places.add(Phrase.plain(", "));
            }
            places.add(new Phrase.Link(
                    finding.equipment().isEmpty() ? finding.section().number() : finding.equipment(),
                    finding.section()));
        }
        if (alike.size() > NAMED) {
            places.add(Phrase.plain(" " + manuscript.say("summary.more", alike.size() - NAMED)));
        }
        table.add(List.of(Table.text(manuscript.say("summary.cases", alike.size())), places));
    }

    private Table.Column column(String key, int width) {
        return new Table.Column(manuscript.say("column." + key), width);
    }
}

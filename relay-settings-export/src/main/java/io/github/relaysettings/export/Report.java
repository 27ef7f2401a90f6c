package io.github.relaysettings.export;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.export.docx.DocxNote;
import io.github.relaysettings.export.html.HtmlNote;
import io.github.relaysettings.export.json.JsonReport;
import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.xlsx.XlsxReport;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A calculation note (пояснительная записка) with its setting cards and plots, for any settings, fault calculations
 * or a whole study.
 *
 * <pre>{@code
 * var report = Report.builder().title("ПС Северная").locale(Locale.forLanguageTag("ru")).add(settings).build();
 * report.write(Path.of("note.docx"));
 * }</pre>
 *
 * <p>A report is immutable and may be written any number of times, from any thread.
 */
public final class Report {
    private final Manuscript manuscript;

    private Report(Manuscript manuscript) {
        this.manuscript = manuscript;
    }

    /** The file formats. Later releases may add constants. */
    public enum Format {
        /** The note as one file that needs no network or script. */
        HTML,
        /** The note for Word, with editable equations. */
        DOCX,
        /** The summary, cards, settings and checks for Excel, with numbers as numbers. */
        XLSX,
        /** Everything as data, described by {@link Report#jsonSchema()}. */
        JSON
    }

    /** Hears how far the writing has come. */
    @FunctionalInterface
    public interface ProgressListener {
        /**
         * Called on the writing thread after each calculation, parts included. An exception cancels the writing and
         * reaches the caller.
         *
         * @param done how many calculations are written, from 1 to the total
         * @param total how many there are
         */
        void progress(int done, int total);
    }

    /** Starts a report. */
    public static Builder builder() {
        return new Builder();
    }

    /** The JSON Schema (draft 2020-12) of {@link Format#JSON}. */
    public static String jsonSchema() {
        return JsonReport.schema();
    }

    /**
     * Writes a file in the format that its extension names: {@code .html}, {@code .docx}, {@code .xlsx} or {@code
     * .json}. An existing file is replaced only once the new one is whole.
     *
     * @return the same path
     * @throws InvalidInputException if the extension is unknown
     * @throws IOException if the file cannot be written; nothing on the disk has changed then
     */
    public Path write(Path file) throws IOException {
        Format format = Destination.format("Report", file, Format.values());
        return Destination.replace(file, out -> write(out, format));
    }

    /** Writes to a stream, which is flushed and left open. Text formats are UTF-8. */
    public void write(OutputStream out, Format format) throws IOException {
        Problems.given("Report", "format", format);
        Destination.borrow(Problems.given("Report", "out", out), stream -> {
            switch (format) {
                case HTML -> HtmlNote.write(manuscript, stream);
                case DOCX -> DocxNote.write(manuscript, stream);
                case XLSX -> XlsxReport.write(manuscript, stream);
                case JSON -> JsonReport.write(manuscript, stream);
            }
        });
    }

    /** The report's plots in its language and order, each titled with its equipment, to be written on their own. */
    public List<Chart> charts() {
        return manuscript.sections().stream()
                .flatMap(section -> section.calculation().plots().stream()
                        .map(plot -> new Chart(plot, manuscript.locale(), section.equipment())))
                .toList();
    }

    @Override
    public String toString() {
        return "Report " + Languages.printable(manuscript.title()) + " (calculations: "
                + manuscript.sections().size() + ")";
    }

    /** Collects what goes into a report. */
    public static final class Builder {
        private final List<Calculation> calculations = new ArrayList<>();
        private @Nullable String title;
        private Locale locale = Locale.ENGLISH;
        private ProgressListener listener = (done, total) -> {};

        private Builder() {}

        /** The title, such as the name of the substation. Without one the report has a general title. */
        public Builder title(String title) {
            this.title = Problems.given("Report", "title", title);
            return this;
        }

        /** Russian for a Russian locale, otherwise English. The default is English on every machine. */
        public Builder locale(Locale locale) {
            this.locale = Problems.given("Report", "locale", locale);
            return this;
        }

        /** Adds a result as the next section, with its parts as subsections. */
        public Builder add(Settings result) {
            return add(Problems.given("Report", "add", result).calculation());
        }

        /** Adds one calculation as the next section, such as a single part of a study. */
        public Builder add(Calculation calculation) {
            calculations.add(Problems.given("Report", "add", calculation));
            return this;
        }

        /** Adds results in order. */
        public Builder addAll(Iterable<? extends Settings> results) {
            Problems.given("Report", "addAll", results).forEach(this::add);
            return this;
        }

        /** Who hears of the progress of each writing. */
        public Builder progress(ProgressListener listener) {
            this.listener = Problems.given("Report", "progress", listener);
            return this;
        }

        /**
         * The report.
         *
         * @throws InvalidInputException if nothing was added or the title is blank
         */
        public Report build() {
            var problems = new Problems("Report", null);
            problems.check(title == null || !title.isBlank(), "title", "blank", "must not be blank");
            problems.check(!calculations.isEmpty(), "add", null, "is required: at least one result");
            problems.throwIfAny();
            return new Report(new Manuscript(title, locale, calculations, listener::progress));
        }
    }
}

package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Plot;
import java.io.IOException;
import java.util.List;

/** What a format must be able to set for {@link Composer} to write a note in it. */
public interface Pages {
    /** Opens the note; the conclusion is in the tone of the worst verdict. */
    void title(String kind, String title, Phrase.Words conclusion) throws IOException;

    /** The heading of something that is not a calculation, such as the summary. */
    void heading(String text) throws IOException;

    void heading(Section section) throws IOException;

    /** The heading of a table or list inside a section. */
    void subheading(List<Phrase> phrases) throws IOException;

    void paragraph(List<Phrase> phrases) throws IOException;

    void list(List<String> items) throws IOException;

    /** Links to sections, each indented by its depth below the first. */
    void contents(List<Section> entries) throws IOException;

    void table(Table table) throws IOException;

    void figure(Plot plot, String caption) throws IOException;
}

package io.github.relaysettings.export.note;

import java.util.ArrayList;
import java.util.List;

/** A table of a note, filled row by row. */
public final class Table {
    private static final int ROWS_ON_A_PAGE = 30;

    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    private boolean whole;

    Table(Column... columns) {
        this.columns = List.of(columns);
    }

    /** A column whose width is in per cent of the page. */
    public record Column(String title, int width) {}

    /** What a row is for. */
    public enum Kind {
        PLAIN,
        /** Names the rows below it, and stays on their page. */
        BAND,
        /** Concludes the rows above it. */
        RESULT
    }

    /** A row. Its last cell spans the columns that are left. */
    public record Row(Kind kind, List<List<Phrase>> cells) {}

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Whether it should not be split between pages. */
    public boolean isKeptWhole() {
        return whole && rows.size() <= ROWS_ON_A_PAGE;
    }

    void keepWhole() {
        whole = true;
    }

    /** How many columns a cell covers. */
    public int span(Row row, int cell) {
        return cell == row.cells().size() - 1 ? columns.size() - cell : 1;
    }

    void add(Kind kind, List<List<Phrase>> cells) {
        rows.add(new Row(kind, cells));
    }

    void add(List<List<Phrase>> cells) {
        add(Kind.PLAIN, cells);
    }

    static List<Phrase> text(String text) {
        return List.of(Phrase.plain(text));
    }
}

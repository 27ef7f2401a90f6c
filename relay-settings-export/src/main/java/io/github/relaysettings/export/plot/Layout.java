package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Anchor;
import io.github.relaysettings.export.plot.Drawing.Caption;
import io.github.relaysettings.export.plot.Drawing.Mark;
import io.github.relaysettings.export.plot.Drawing.Spot;
import io.github.relaysettings.result.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Turns a plot into a drawing: the frame, the series, their labels, and the legend below. */
public final class Layout {
    static final int WIDTH = 700;
    private static final double MARGIN = 14;
    private static final double TITLE = 16;
    private static final double LINE = 16;

    /** The room for an entry's number and sample in the legend. */
    private static final double KEY = 78;

    private Layout() {}

    /** For a note, whose caption gives the title. */
    public static Drawing of(Plot plot, Locale locale) {
        return draw(plot, locale, List.of());
    }

    public static Drawing titled(Plot plot, Locale locale, String title) {
        return draw(plot, locale, Lettering.wrap(title, TITLE, WIDTH - 2 * MARGIN));
    }

    private static Drawing draw(Plot whole, Locale locale, List<String> title) {
        Plot plot = FarPoints.movedToLegend(whole);
        var marks = new ArrayList<Mark>();
        double top = MARGIN;
        for (String line : title) {
            marks.add(new Caption(line, new Spot(WIDTH / 2.0, top + 12), Anchor.MIDDLE, TITLE, false));
            top += TITLE + 8;
        }
        Frame frame = Frame.of(plot, top);
        frame.draw(plot, locale, marks);
        List<Entry> entries = Entry.of(plot, frame, locale);
        entries.stream()
                .sorted(Comparator.comparing(Layout::layer))
                .forEach(entry -> entry.runs().forEach(run -> entry.draw(run, marks)));
        Callouts.draw(entries, frame, marks);
        double bottom = legend(entries, frame.area().bottom() + Frame.BELOW + 6, marks);
        return new Drawing(WIDTH, (int) Math.ceil(bottom + 4), plot.title().text(locale), List.copyOf(marks));
    }

    private static int layer(Entry entry) {
        return switch (entry.shape()) {
            case AREA -> 0;
            case VERTICAL -> 1;
            case GAP, POINTS -> 3;
            default -> 2;
        };
    }

    /** Returns where the legend ends. */
    private static double legend(List<Entry> entries, double top, List<Mark> marks) {
        double half = WIDTH / 2.0 - MARGIN;
        boolean narrow = entries.stream().allMatch(entry -> Lettering.width(entry.label(), Frame.TEXT) <= half - KEY);
        int rows = narrow || entries.size() > 8 ? (entries.size() + 1) / 2 : entries.size();
        double room = (rows < entries.size() ? half : 2 * half) - KEY;
        double bottom = top;
        double y = top;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            double x = MARGIN + (i < rows ? 0 : half + 6);
            y = i == rows ? top : y;
            Callouts.tag(entry, new Spot(x + 11, y + LINE / 2), marks);
            entry.drawSample(new Area(x + 28, y + 3, x + KEY - 8, y + LINE - 3), marks);
            for (String line : Lettering.wrap(entry.label(), Frame.TEXT, room)) {
                marks.add(new Caption(line, new Spot(x + KEY, y + 12), Anchor.START, Frame.TEXT, false));
                y += LINE;
            }
            y += 4;
            bottom = Math.max(bottom, y);
        }
        return bottom;
    }
}

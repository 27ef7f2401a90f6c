package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Verdict;
import java.util.List;

/**
 * A calculation at its place in a report.
 *
 * @param number such as 2.14
 * @param depth 1 for a result that the user added
 * @param heading the equipment and what was calculated
 * @param equipment the calculation's subject or, if it has none, that of the nearest section above
 */
public record Section(
        String number,
        int depth,
        String heading,
        String equipment,
        Calculation calculation,
        Verdict verdict,
        List<Section> parts) {
    /** A name that serves as an HTML id and as a Word bookmark. */
    public String anchor() {
        return "s" + number.replace('.', '_');
    }
}

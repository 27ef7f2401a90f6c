package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorDifferential.CT_LIKENESS_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.TRANSIENT_FACTOR;
import static io.github.relaysettings.quantity.Unit.NUMBER;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;

/** The two sets of CTs of 87M, and the coefficients of table ЗМ.1 that depend on how alike they are. */
record CTPair(CT terminal, CT neutral, boolean declaredUnlike, boolean unequalBurdens, boolean mixedConnections) {
    private static final Range UNLIKE_TRANSIENT_BAND = Range.of(2.5, 3, NUMBER);
    private static final Range UNMATCHED_BAND = Range.of(1, 1, NUMBER);

    void describe(Worksheet sheet) {
        sheet.given("given.terminal-ct", Instruments.describe(terminal));
        sheet.given("given.neutral-ct", Instruments.describe(neutral));
        sheet.given(unlike() ? "given.unlike-cts" : "given.like-cts");
        sheet.given(mixedConnections ? "given.mixed-connections" : "given.same-connections");
        sheet.given(burdensDiffer() ? "given.unequal-burdens" : "given.equal-burdens");
        if (unlike() && !declaredUnlike) {
            sheet.note("note.cts-differ");
        }
    }

    /** ε of the worse CT. */
    double error() {
        return Math.max(
                terminal.accuracy().error().inPerUnit(),
                neutral.accuracy().error().inPerUnit());
    }

    Variable likenessFactor(Worksheet sheet) {
        return unlike() || burdensDiffer()
                ? sheet.coefficient(CT_LIKENESS_FACTOR, 1, UNMATCHED_BAND)
                : sheet.coefficient(CT_LIKENESS_FACTOR);
    }

    Variable transientFactor(Worksheet sheet) {
        Range band = unlike() ? UNLIKE_TRANSIENT_BAND : TRANSIENT_FACTOR.band();
        Amount end = mixedConnections ? band.max().orElseThrow() : band.min();
        return sheet.coefficient(TRANSIENT_FACTOR, end.inBaseUnit(), band);
    }

    private boolean unlike() {
        return declaredUnlike || !terminal.equals(neutral);
    }

    private boolean burdensDiffer() {
        return unequalBurdens || mixedConnections;
    }
}

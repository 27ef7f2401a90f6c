package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/** The paper that grading follows: how it is cited, and what its calculators share. */
final class Paper {
    static final Catalog TEXTS = Keys.catalog("grading", Paper.class);
    static final Message METHOD = TEXTS.message("cite.method");
    static final Message PROSE = TEXTS.message("cite.text");
    static final Message OWN_RULE = TEXTS.message("cite.own");

    private static final double DIGITAL_MARGIN = 0.3;
    private static final Range DIGITAL_DEFINITE = Range.from(0.15, SECOND);
    private static final Range DIGITAL_INVERSE = Range.from(DIGITAL_MARGIN, SECOND);
    private static final Range ELECTROMECHANICAL_DEFINITE = Range.of(0.4, 0.6, SECOND);
    private static final Range ELECTROMECHANICAL_INVERSE = Range.of(0.6, 1, SECOND);

    private Paper() {}

    static Keys keys(String name, Class<?> owner) {
        return new Keys("grading." + name, owner, TEXTS);
    }

    static Message formula(String number) {
        return TEXTS.message("cite.formula", number);
    }

    static Coefficient<Time> gradingMarginKey(Keys keys) {
        return keys.coefficient("grading-margin", SECOND, DIGITAL_MARGIN, DIGITAL_DEFINITE);
    }

    /** Δt. For electromechanical relays the paper gives only bands, and the default is the safe end. */
    static Variable gradingMargin(
            Worksheet sheet, Coefficient<Time> key, boolean electromechanical, boolean allDefinite) {
        if (!electromechanical) {
            return sheet.coefficient(key, DIGITAL_MARGIN, allDefinite ? DIGITAL_DEFINITE : DIGITAL_INVERSE);
        }
        sheet.given("given.electromechanical");
        Range band = allDefinite ? ELECTROMECHANICAL_DEFINITE : ELECTROMECHANICAL_INVERSE;
        return sheet.coefficient(key, band.max().orElseThrow().inBaseUnit(), band);
    }

    /** A value that was found by a search or read from a curve, and so has no formula. */
    static Variable found(Symbol symbol, Quantity<?> value) {
        return new Variable(symbol, value.inBaseUnit(), value.unit(), Optional.empty());
    }
}

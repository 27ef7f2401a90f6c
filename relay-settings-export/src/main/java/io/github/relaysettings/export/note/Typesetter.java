package io.github.relaysettings.export.note;

import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.internal.print.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Sets equations in two dimensions within a column. Browsers and LibreOffice break no formula themselves, so lines are
 * broken here, by estimated widths; a fraction, root or bracket too wide for a line is written out along it.
 */
public abstract class Typesetter extends Notation<List<Typesetter.Box>> {
    private static final double DIGIT = 0.52;
    private static final double LETTER = 0.7;
    private static final double SCRIPT = 0.4;
    private static final double SIGN = 1.2;
    private static final double BRACKETS = 0.9;
    private static final double INDENT = 1;

    /**
     * Markup that stays on one line.
     *
     * @param width in ems
     * @param opensLine whether a line may break before it
     */
    public record Box(String markup, double width, boolean opensLine) {}

    private final double room;

    /** For a column of so many ems. */
    protected Typesetter(Locale locale, double ems) {
        super(locale);
        this.room = ems - INDENT;
    }

    protected abstract String digits(String digits);

    protected abstract String italic(String letter);

    protected abstract String upright(String text);

    protected abstract String operator(String sign);

    /** A sign that takes no room around it: a lone minus, a degree, a bracket that does not stretch. */
    protected abstract String tight(String sign);

    /** A base with a subscript, a superscript or both; the absent one is empty. */
    protected abstract String scripts(String base, String subscript, String superscript);

    protected abstract String fenced(String open, String inner, String close);

    protected abstract String over(String numerator, String denominator);

    protected abstract String radical(String radicand);

    /** What a continued line starts with. */
    protected abstract String indent();

    /** The markup of each line of an equation. */
    public final List<String> lines(Phrase.Equation equation) {
        List<Box> symbolic = symbolic(equation.formula());
        List<Box> substituted = substituted(equation.formula());
        var boxes = new ArrayList<>(symbol(equation.symbol()));
        boxes.add(new Box(operator(equation.sign()), SIGN, true));
        boxes.addAll(symbolic);
        var second = new ArrayList<Box>();
        // A lone variable's figure would only repeat the result, and in another unit.
        if (equation.formula() instanceof Operation && !substituted.equals(symbolic)) {
            second.add(new Box(operator("="), SIGN, true));
            second.addAll(substituted);
        }
        var lines = new ArrayList<String>();
        if (width(boxes) + width(second) <= room + INDENT) {
            lines.add(markup(boxes) + markup(second));
        } else {
            wrap(boxes, lines);
            wrap(second, lines);
        }
        return lines;
    }

    private void wrap(List<Box> boxes, List<String> lines) {
        int start = 0;
        while (start < boxes.size()) {
            int end = nextBreak(boxes, start);
            while (end < boxes.size() && width(boxes.subList(start, nextBreak(boxes, end))) <= room) {
                end = nextBreak(boxes, end);
            }
            // A dot at the start of a line is easily missed.
            String first = boxes.get(start).markup();
            lines.add((lines.isEmpty() ? "" : indent())
                    + (first.equals(operator("·")) ? operator("×") : first)
                    + markup(boxes.subList(start + 1, end)));
            start = end;
        }
    }

    private static int nextBreak(List<Box> boxes, int after) {
        int next = after + 1;
        while (next < boxes.size() && !boxes.get(next).opensLine()) {
            next++;
        }
        return next;
    }

    @Override
    protected final List<Box> number(String digits) {
        return box(digits(digits), DIGIT * digits.length());
    }

    @Override
    public final List<Box> symbol(Symbol symbol) {
        String base = symbol.base(locale);
        String lower = symbol.subscript(locale);
        String upper = symbol.superscript(locale);
        String letter = isLetter(base) ? italic(base) : upright(base);
        return box(
                lower.isEmpty() && upper.isEmpty()
                        ? letter
                        : scripts(letter, lower.isEmpty() ? "" : upright(lower), upper.isEmpty() ? "" : upright(upper)),
                LETTER * base.length() + SCRIPT * Math.max(lower.length(), upper.length()));
    }

    /** Whether the base of a symbol is a single quantity, which is set in italics, and not a word such as cos φ. */
    public static boolean isLetter(String base) {
        return base.length() <= 2;
    }

    @Override
    protected final List<Box> sign(String sign) {
        return switch (sign) {
            case "−", "°" -> box(tight(sign), LETTER);
            case "; " -> List.of(new Box(tight(";"), DIGIT, false), new Box(upright("\u2009"), 0.2, true));
            default -> List.of(new Box(operator(sign.strip()), sign.equals("·") ? LETTER : SIGN, true));
        };
    }

    @Override
    protected final List<Box> word(String word) {
        return box(upright(word), DIGIT * word.length());
    }

    @Override
    protected final List<Box> row(List<List<Box>> pieces) {
        var boxes = new ArrayList<Box>();
        pieces.forEach(boxes::addAll);
        return boxes;
    }

    @Override
    protected final List<Box> parenthesized(List<Box> inner) {
        return enclosed("(", inner, ")");
    }

    @Override
    protected final List<Box> absolute(List<Box> inner) {
        return enclosed("|", inner, "|");
    }

    @Override
    protected final List<Box> fraction(List<Box> numerator, List<Box> denominator) {
        double width = Math.max(width(numerator), width(denominator)) + 0.3;
        return fits(width)
                ? box(over(markup(numerator), markup(denominator)), width)
                : row(List.of(
                        parenthesized(numerator),
                        List.of(new Box(operator("/"), SIGN, true)),
                        parenthesized(denominator)));
    }

    @Override
    protected final List<Box> root(List<Box> radicand) {
        double width = width(radicand) + 1;
        return fits(width)
                ? box(radical(markup(radicand)), width)
                : row(List.of(box(upright("√"), LETTER), parenthesized(radicand)));
    }

    @Override
    protected final List<Box> power(List<Box> base, List<Box> exponent) {
        var boxes = new ArrayList<>(base);
        Box last = boxes.remove(boxes.size() - 1);
        boxes.add(new Box(
                scripts(last.markup(), "", markup(exponent)), last.width() + 0.75 * width(exponent), last.opensLine()));
        return boxes;
    }

    @Override
    protected final boolean isTwoDimensional() {
        return true;
    }

    private List<Box> enclosed(String open, List<Box> inner, String close) {
        double width = width(inner) + BRACKETS;
        return fits(width)
                ? box(fenced(open, markup(inner), close), width)
                : row(List.of(box(tight(open), BRACKETS / 2), inner, box(tight(close), BRACKETS / 2)));
    }

    private boolean fits(double width) {
        return width + SIGN <= room;
    }

    private static List<Box> box(String markup, double width) {
        return List.of(new Box(markup, width, false));
    }

    private static double width(List<Box> boxes) {
        double width = 0;
        for (Box box : boxes) {
            width += box.width();
        }
        return width;
    }

    private static String markup(List<Box> boxes) {
        var markup = new StringBuilder();
        boxes.forEach(box -> markup.append(box.markup()));
        return markup.toString();
    }
}

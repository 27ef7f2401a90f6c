package io.github.relaysettings.export.html;

import io.github.relaysettings.export.note.Typesetter;
import io.github.relaysettings.export.note.Xml;
import java.util.Locale;

/** Equations in MathML Core. */
final class MathMl extends Typesetter {
    /** The width of the formula column on A4. */
    private static final double EMS = 25;

    MathMl(Locale locale) {
        super(locale, EMS);
    }

    @Override
    protected String digits(String digits) {
        return "<mn>" + digits + "</mn>";
    }

    @Override
    protected String italic(String letter) {
        return "<mi>" + Xml.escape(letter) + "</mi>";
    }

    @Override
    protected String upright(String text) {
        return "<mtext>" + Xml.escape(text) + "</mtext>";
    }

    @Override
    protected String operator(String sign) {
        return "<mo>" + sign + "</mo>";
    }

    @Override
    protected String tight(String sign) {
        return upright(sign);
    }

    @Override
    protected String scripts(String base, String subscript, String superscript) {
        if (superscript.isEmpty()) {
            return "<msub>" + base + subscript + "</msub>";
        }
        return subscript.isEmpty()
                ? "<msup>" + base + group(superscript) + "</msup>"
                : "<msubsup>" + base + subscript + superscript + "</msubsup>";
    }

    @Override
    protected String fenced(String open, String inner, String close) {
        return group(operator(open) + inner + operator(close));
    }

    @Override
    protected String over(String numerator, String denominator) {
        return "<mfrac>" + group(numerator) + group(denominator) + "</mfrac>";
    }

    @Override
    protected String radical(String radicand) {
        return "<msqrt>" + radicand + "</msqrt>";
    }

    @Override
    protected String indent() {
        return "<mspace width=\"1em\"></mspace>";
    }

    private static String group(String markup) {
        return "<mrow>" + markup + "</mrow>";
    }
}

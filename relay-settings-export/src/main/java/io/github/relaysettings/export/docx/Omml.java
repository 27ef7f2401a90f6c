package io.github.relaysettings.export.docx;

import io.github.relaysettings.export.note.Typesetter;
import io.github.relaysettings.export.note.Xml;
import java.util.Locale;

/** Equations in Office Math Markup, which Word edits natively. */
final class Omml extends Typesetter {
    /** The width of the formula column. LibreOffice may set formulas in 12 pt whatever the text's size. */
    private static final double EMS = 23;

    Omml(Locale locale) {
        super(locale, EMS);
    }

    @Override
    protected String digits(String digits) {
        return run(digits);
    }

    @Override
    protected String italic(String letter) {
        return run(letter);
    }

    @Override
    protected String upright(String text) {
        return "<m:r><m:rPr><m:nor/></m:rPr><m:t>" + Xml.escape(text) + "</m:t></m:r>";
    }

    @Override
    protected String operator(String sign) {
        return run(sign.equals("·") ? "⋅" : sign);
    }

    @Override
    protected String tight(String sign) {
        return upright(sign);
    }

    @Override
    protected String scripts(String base, String subscript, String superscript) {
        String name = "s" + (subscript.isEmpty() ? "" : "Sub") + (superscript.isEmpty() ? "" : "Sup");
        return element(
                name,
                element("e", base)
                        + (subscript.isEmpty() ? "" : element("sub", subscript))
                        + (superscript.isEmpty() ? "" : element("sup", superscript)));
    }

    @Override
    protected String fenced(String open, String inner, String close) {
        String fences = open.equals("(")
                ? ""
                : element("dPr", "<m:begChr m:val=\"" + open + "\"/><m:endChr m:val=\"" + close + "\"/>");
        return element("d", fences + element("e", inner));
    }

    @Override
    protected String over(String numerator, String denominator) {
        return element("f", element("num", numerator) + element("den", denominator));
    }

    @Override
    protected String radical(String radicand) {
        return element("rad", "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>" + element("e", radicand));
    }

    /** Also gives the sign that opens the line a left operand, without which LibreOffice shows an error mark. */
    @Override
    protected String indent() {
        return upright("\u2003");
    }

    /** Word sets the letters of a run in italics, and its digits and signs upright. */
    private static String run(String text) {
        return "<m:r><m:t>" + Xml.escape(text) + "</m:t></m:r>";
    }

    private static String element(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }
}

package io.github.relaysettings.export;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Writes to memory and opens what was written. */
final class Written {
    private Written() {}

    static byte[] bytes(Report report, Report.Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        report.write(out, format);
        return out.toByteArray();
    }

    static byte[] bytes(Chart chart, Chart.Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        chart.write(out, format);
        return out.toByteArray();
    }

    static byte[] entry(byte[] zip, String name) throws IOException {
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return in.readAllBytes();
                }
            }
        }
        throw new AssertionError("No " + name);
    }

    /** The HTML page, or the body of the Word document. */
    static Element note(Report report, Report.Format format) throws IOException {
        byte[] file = bytes(report, format);
        return xml(format == Report.Format.DOCX ? entry(file, "word/document.xml") : file);
    }

    static Element xml(byte[] bytes) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(bytes))
                    .getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    /** The descendants with one of the local names, in document order. */
    static List<Element> all(Node root, String... names) {
        var found = new ArrayList<Element>();
        for (Element child : children(root)) {
            if (Arrays.asList(names).contains(child.getLocalName())) {
                found.add(child);
            }
            found.addAll(all(child, names));
        }
        return found;
    }

    static List<Element> children(Node parent) {
        var children = new ArrayList<Element>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** The cells of every table row, with MathML and Word equations put on one line as their structure dictates. */
    static List<List<String>> rows(Element note) {
        return all(note, "tr").stream()
                .map(row -> all(row, "td", "tc").stream().map(Written::linear).toList())
                .filter(row -> !row.isEmpty())
                .toList();
    }

    /** The equation of each row that has one, with its lines joined. */
    static List<String> equations(Element note) {
        return all(note, "tr").stream()
                .map(row ->
                        all(row, "div", "oMath").stream().map(Written::linear).collect(Collectors.joining()))
                .filter(equation -> !equation.isEmpty())
                .toList();
    }

    private static String linear(Node node) {
        if (!(node instanceof Element element)) {
            return node.getTextContent().replaceAll("[\u2003\u2009]", "").replaceAll("[⋅×]", "·");
        }
        var parts = new ArrayList<String>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            parts.add(linear(child));
        }
        String inner = String.join("", parts);
        return switch (element.getLocalName()) {
            case "mfrac", "f" -> "((" + parts.get(0) + ")/(" + parts.get(1) + "))";
            case "msqrt", "rad" -> "(√(" + inner + "))";
            case "msup", "sSup" -> parts.get(0) + "^(" + parts.get(1) + ")";
            case "d" -> children(element).get(0).getLocalName().equals("dPr") ? "|" + inner + "|" : "(" + inner + ")";
            default -> inner;
        };
    }
}

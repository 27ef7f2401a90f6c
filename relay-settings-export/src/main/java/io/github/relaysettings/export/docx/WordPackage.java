package io.github.relaysettings.export.docx;

import io.github.relaysettings.export.note.Manuscript;
import io.github.relaysettings.export.note.Resources;
import io.github.relaysettings.export.note.Xml;
import io.github.relaysettings.internal.Languages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;

/** The parts of a Word file and their relationships. */
final class WordPackage implements AutoCloseable {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

    private final OPCPackage opc = OPCPackage.create(OutputStream.nullOutputStream());
    private final SpooledPart document;

    WordPackage(Manuscript manuscript) throws IOException {
        String title = Languages.printable(manuscript.title());
        try {
            opc.getPackageProperties().setTitleProperty(title);
            opc.getPackageProperties().setCreatorProperty(Resources.LIBRARY);
            document = new SpooledPart(opc, name("document.xml"), TYPE + "document.main+xml");
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        opc.registerPartAndContentType(document);
        opc.addRelationship(document.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.CORE_DOCUMENT);
        template("styles", manuscript.language().equals("ru") ? "ru-RU" : "en-GB");
        template("footer", title);
        template("settings", "");
    }

    OutputStream body() throws IOException {
        return document.getOutputStream();
    }

    /** Adds a PNG and returns the id by which the body refers to it. */
    String picture(int number, byte[] png) throws IOException {
        String id = "plot" + number;
        add("media/" + id + ".png", "image/png", "image", id, png);
        return id;
    }

    void save(OutputStream out) throws IOException {
        opc.save(out);
    }

    @Override
    public void close() {
        opc.revert();
        document.close();
    }

    private void template(String part, String argument) throws IOException {
        String xml = Resources.text(WordPackage.class, part + ".xml").replace("{0}", Xml.escape(argument));
        add(part + ".xml", TYPE + part + "+xml", part, part, xml.getBytes(StandardCharsets.UTF_8));
    }

    private void add(String file, String type, String relationship, String id, byte[] content) throws IOException {
        PackagePart part = opc.createPart(name(file), type);
        try (OutputStream out = part.getOutputStream()) {
            out.write(content);
        }
        document.addRelationship(part.getPartName(), TargetMode.INTERNAL, RELATIONSHIP + relationship, id);
    }

    private static PackagePartName name(String file) {
        try {
            return PackagingURIHelper.createPartName("/word/" + file);
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}

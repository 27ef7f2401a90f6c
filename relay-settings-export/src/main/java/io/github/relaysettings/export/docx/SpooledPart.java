package io.github.relaysettings.export.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.internal.marshallers.ZipPartMarshaller;

/** A part that waits in memory compressed, where the body of a study takes a twentieth of its size. */
final class SpooledPart extends PackagePart {
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);

    SpooledPart(OPCPackage owner, PackagePartName name, String type) throws InvalidFormatException {
        super(owner, name, type);
    }

    @Override
    protected InputStream getInputStreamImpl() {
        return new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()));
    }

    @Override
    protected OutputStream getOutputStreamImpl() {
        compressed.reset();
        deflater.reset();
        return new DeflaterOutputStream(compressed, deflater, 1 << 16);
    }

    @Override
    public boolean save(OutputStream zip) throws OpenXML4JException {
        return new ZipPartMarshaller().marshall(this, zip);
    }

    @Override
    public boolean load(InputStream in) {
        try (OutputStream out = getOutputStreamImpl()) {
            in.transferTo(out);
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        deflater.end();
    }

    @Override
    public void flush() {}
}

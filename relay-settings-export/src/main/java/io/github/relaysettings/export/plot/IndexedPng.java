package io.github.relaysettings.export.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes an image with the tints of a plot's few colours. ImageIO tries every filter on every row, which gains nothing
 * on line art and would take most of the time that a study's Word file does.
 */
final class IndexedPng {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS = 8;
    private static final byte INDEXED = 3;
    private static final int COMPRESSION = 3;
    private static final int TINTS = 32;
    private static final int[] PALETTE = IntStream.concat(
                    IntStream.of(0), Entry.COLOURS.stream().mapToInt(Integer::intValue))
            .flatMap(colour -> IntStream.range(0, TINTS).map(tint -> tint(colour, tint)))
            .toArray();

    private IndexedPng() {}

    static void write(BufferedImage image, OutputStream stream) throws IOException {
        var out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(BITS)
                        .put(INDEXED)
                        .array());
        var palette = ByteBuffer.allocate(3 * PALETTE.length);
        Arrays.stream(PALETTE)
                .forEach(colour -> palette.put((byte) (colour >> 16)).putShort((short) colour));
        chunk(out, "PLTE", palette.array());
        chunk(out, "IDAT", deflated(rows(image)));
        chunk(out, "IEND", new byte[0]);
    }

    /** Each row opens with a zero, which says that it is not filtered. */
    private static byte[] rows(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int width = image.getWidth();
        var rows = new byte[pixels.length + image.getHeight()];
        var known = new HashMap<Integer, Byte>();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int from = y * width, end = from + width; from < end; ) {
                int to = from + 1;
                while (to < end && pixels[to] == pixels[from]) {
                    to++;
                }
                Arrays.fill(rows, from + y + 1, to + y + 1, known.computeIfAbsent(pixels[from], IndexedPng::nearest));
                from = to;
            }
        }
        return rows;
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        var compressed = new ByteArrayOutputStream();
        var deflater = new Deflater(COMPRESSION);
        try (var out = new DeflaterOutputStream(compressed, deflater, 1 << 14)) {
            out.write(bytes);
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        var checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }

    private static int tint(int colour, int tint) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (colour >> shift) & 0xFF;
            mixed |= (channel + (255 - channel) * tint / (TINTS - 1)) << shift;
        }
        return mixed;
    }

    private static byte nearest(int rgb) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int entry = 0; entry < PALETTE.length && least > 0; entry++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = ((rgb >> shift) & 0xFF) - ((PALETTE[entry] >> shift) & 0xFF);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = entry;
            }
        }
        return (byte) best;
    }
}

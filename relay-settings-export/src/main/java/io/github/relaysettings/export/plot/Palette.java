package io.github.relaysettings.export.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;

/** The tints of a plot's few colours. A PNG of them is several times smaller, and quicker to write, than a full-colour one. */
final class Palette {
    private static final int TINTS = 32;
    private static final int[] COLOURS = IntStream.concat(
                    IntStream.of(0), Entry.COLOURS.stream().mapToInt(Integer::intValue))
            .flatMap(colour -> IntStream.range(0, TINTS).map(tint -> tint(colour, tint)))
            .toArray();
    private static final IndexColorModel MODEL =
            new IndexColorModel(8, COLOURS.length, COLOURS, 0, false, -1, DataBufferByte.TYPE_BYTE);

    /** The nearest entry for each colour of five bits a channel. */
    private static final byte[] NEAREST = nearest();

    private Palette() {}

    static BufferedImage reduce(BufferedImage image) {
        var reduced = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, MODEL);
        int[] from = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        byte[] to = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < from.length; i++) {
            to[i] = NEAREST[((from[i] >> 9) & 0x7C00) | ((from[i] >> 6) & 0x3E0) | ((from[i] >> 3) & 0x1F)];
        }
        return reduced;
    }

    private static int tint(int colour, int tint) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (colour >> shift) & 0xFF;
            mixed |= (channel + (255 - channel) * tint / (TINTS - 1)) << shift;
        }
        return mixed;
    }

    private static byte[] nearest() {
        var nearest = new byte[1 << 15];
        for (int key = 0; key < nearest.length; key++) {
            int least = Integer.MAX_VALUE;
            for (int entry = 0; entry < COLOURS.length; entry++) {
                int distance = 0;
                for (int channel = 0; channel < 3; channel++) {
                    int difference =
                            ((key >> (5 * channel)) & 31) * 255 / 31 - ((COLOURS[entry] >> (8 * channel)) & 0xFF);
                    distance += difference * difference;
                }
                if (distance < least) {
                    least = distance;
                    nearest[key] = (byte) entry;
                }
            }
        }
        return nearest;
    }
}

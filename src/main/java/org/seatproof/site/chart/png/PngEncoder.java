package org.seatproof.site.chart.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/**
 * Writes pixels of 8-bit red, green and blue as a PNG. The data is one block with deflate's fixed codes (RFC 1951,
 * 3.2.6) that repeats only the pixel to the left or the one above, which is enough for flat colours.
 */
final class PngEncoder {
    private static final int SHORTEST_MATCH = 3;
    private static final int LONGEST_MATCH = 258;
    private static final int END_OF_BLOCK = 256;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int pending;
    private int pendingBits;

    private PngEncoder() {}

    static byte[] encode(int width, int height, byte[] rgb) {
        int stride = 3 * width + 1;
        var rows = new byte[stride * height];
        for (int y = 0; y < height; y++) {
            // A row starts with its filter, and 0 is none.
            System.arraycopy(rgb, 3 * width * y, rows, stride * y + 1, 3 * width);
        }
        var png = new ByteArrayOutputStream();
        png.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
        png.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 2)
                        .array()));
        png.writeBytes(chunk("IDAT", new PngEncoder().zlib(rows, stride)));
        png.writeBytes(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        var chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        var checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) checksum.getValue()).array();
    }

    private byte[] zlib(byte[] data, int stride) {
        bits(0x0178, 16); // deflate with a window of 32 KB
        bits(0b011, 3); // the last block, with the fixed codes
        int at = 0;
        while (at < data.length) {
            int left = matching(data, at, 3);
            int above = matching(data, at, stride);
            int length = Math.max(left, above);
            if (length < SHORTEST_MATCH) {
                symbol(data[at++] & 0xff);
            } else {
                match(length, left >= above ? 3 : stride);
                at += length;
            }
        }
        symbol(END_OF_BLOCK);
        bits(0, -pendingBits & 7);
        var checksum = new Adler32();
        checksum.update(data);
        out.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
        return out.toByteArray();
    }

    /** How many bytes from here on repeat those at this distance. */
    private static int matching(byte[] data, int at, int distance) {
        if (at < distance) {
            return 0;
        }
        int most = Math.min(LONGEST_MATCH, data.length - at);
        int differing = Arrays.mismatch(data, at, at + most, data, at - distance, at - distance + most);
        return differing < 0 ? most : differing;
    }

    /** Length and distance each have a code for their leading bits, followed by the rest of their bits. */
    private void match(int length, int distance) {
        if (length == LONGEST_MATCH) {
            symbol(285);
        } else {
            int extra = extraBits(length - SHORTEST_MATCH, 3);
            symbol(257 + 4 * extra + ((length - SHORTEST_MATCH) >> extra));
            bits(length - SHORTEST_MATCH, extra);
        }
        int extra = extraBits(distance - 1, 2);
        code(2 * extra + ((distance - 1) >> extra), 5);
        bits(distance - 1, extra);
    }

    private static int extraBits(int value, int leading) {
        return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(value) - leading);
    }

    private void symbol(int symbol) {
        if (symbol < 144) {
            code(0x30 + symbol, 8);
        } else if (symbol < 256) {
            code(0x190 + symbol - 144, 9);
        } else if (symbol < 280) {
            code(symbol - 256, 7);
        } else {
            code(0xc0 + symbol - 280, 8);
        }
    }

    /** Codes are written from their highest bit, and all else from its lowest. */
    private void code(int code, int length) {
        bits(Integer.reverse(code) >>> (Integer.SIZE - length), length);
    }

    private void bits(int value, int length) {
        pending |= (value & ((1 << length) - 1)) << pendingBits;
        for (pendingBits += length; pendingBits >= 8; pendingBits -= 8) {
            out.write(pending);
            pending >>>= 8;
        }
    }
}

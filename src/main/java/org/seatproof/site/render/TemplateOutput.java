package org.seatproof.site.render;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects what a template writes. Unlike a StringWriter it takes no lock for each of a page's thousands of pieces, and
 * a thread uses the same memory for page after page.
 */
final class TemplateOutput extends Writer {
    /** Characters. The memory for a longer document is not kept. */
    private static final int USUAL = 1 << 17;

    private static final ThreadLocal<char[]> KEPT_CHARACTERS = ThreadLocal.withInitial(() -> new char[USUAL]);
    private static final ThreadLocal<byte[]> KEPT_BYTES = ThreadLocal.withInitial(() -> new byte[3 * USUAL]);

    private char[] text = KEPT_CHARACTERS.get();
    private int length;

    @Override
    public void write(char[] characters, int offset, int count) {
        int at = extend(count);
        System.arraycopy(characters, offset, text, at, count);
    }

    @Override
    public void write(String string, int offset, int count) {
        int at = extend(count);
        string.getChars(offset, offset + count, text, at);
    }

    @Override
    public void write(int character) {
        int at = extend(1);
        text[at] = (char) character;
    }

    /** Returns where the new characters go. */
    private int extend(int count) {
        if (length + count > text.length) {
            text = Arrays.copyOf(text, Math.max(length + count, text.length + text.length / 2));
        }
        length += count;
        return length - count;
    }

    /** To be called before this thread starts another output. */
    byte[] utf8() {
        if (length > USUAL) {
            return new String(text, 0, length).getBytes(StandardCharsets.UTF_8);
        }
        var bytes = ByteBuffer.wrap(KEPT_BYTES.get());
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(text, 0, length), bytes, true);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Override
    public void flush() {
        // There is no buffer to flush.
    }

    @Override
    public void close() {
        // There is no resource to close.
    }
}

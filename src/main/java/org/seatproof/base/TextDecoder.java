package org.seatproof.base;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of any text file into text, however it was saved, or says why that cannot be done safely. */
public final class TextDecoder {
    /** Bytes that are not text, or whose encoding is in doubt. The message is the cause, starting in lower case. */
    public static final class UnreadableText extends Exception {
        private static final long serialVersionUID = 1;

        private final int line;

        UnreadableText(int line, String cause) {
            super(cause, null, false, false);
            this.line = line;
        }

        /** From 1; 0 for the file as a whole. */
        public int line() {
            return line;
        }

        public String reason() {
            return String.valueOf(getMessage());
        }

        public String remedy() {
            return "Save it again as plain text in UTF-8.";
        }
    }

    private TextDecoder() {}

    /**
     * Reads UTF-8, UTF-16, Windows-1252, Mac Roman or DOS code page 850. The text has no byte order mark, and {@code \n}
     * for every line end.
     */
    public static String decode(byte[] bytes) throws UnreadableText {
        var charset = unicodeCharsetOf(bytes);
        var input = ByteBuffer.wrap(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            // A file with some valid UTF-8 accents is damaged or mixed: any one-byte encoding would garble those.
            if (!charset.equals(StandardCharsets.UTF_8) || hasUtf8Accent(new String(bytes, charset))) {
                var before = new String(bytes, 0, input.position(), charset);
                throw new UnreadableText(lineAtEndOf(before), "the file is damaged, or mixes two text encodings");
            }
            refuseBinary(new String(bytes, StandardCharsets.ISO_8859_1));
            text = TextDecoderForOldEncodings.decode(bytes);
        }
        refuseBinary(text);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static int lineAtEndOf(String text) {
        return (int) (text + ".").lines().count();
    }

    private static void refuseBinary(String text) throws UnreadableText {
        if (text.indexOf('\0') >= 0) {
            throw new UnreadableText(0, "this is not a text file");
        }
    }

    private static Charset unicodeCharsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (mark == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xfeff || (bytes[0] == 0 && bytes[1] != 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean hasUtf8Accent(String text) {
        return text.chars().anyMatch(c -> (c >= 0xa0 && c < 0x180) || (c >= 0x2010 && c < 0x2030) || c == 0xfeff);
    }
}

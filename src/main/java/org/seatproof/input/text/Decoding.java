package org.seatproof.input.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Reading;

/** Turns a text file's bytes into text, however it was saved. */
public final class Decoding {
    private static final String SAVE_AGAIN = "Save it again as plain text in UTF-8.";

    private static final int FIRST_ACCENT = 0x300;
    /** On one letter. No language needs more, and the normaliser takes quadratic time in them. */
    private static final int MOST_MARKS = 30;

    private Decoding() {}

    /**
     * Reads UTF-8, UTF-16 or Windows-1252. The text has no byte order mark, composed accents (NFC) and {@code \n} for
     * every line end.
     *
     * @param file the name to use in messages
     */
    public static Reading<String> decode(String file, byte[] bytes) {
        var charset = charsetOf(bytes);
        var input = ByteBuffer.wrap(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            var lenient = new String(bytes, charset);
            // A file with some sound UTF-8 accents is damaged or mixed: Windows-1252 would garble those silently.
            if (!charset.equals(StandardCharsets.UTF_8) || hasUtf8Accent(lenient)) {
                var before = new String(bytes, 0, input.position(), charset);
                return refused(file, lineAtEndOf(before), "the file is damaged, or mixes two text encodings");
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            return refused(file, 0, "this is not a text file");
        }
        text = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return Reading.of(composed(text), List.of());
    }

    /** The text with composed accents, so that names which look the same are the same. */
    public static String composed(String text) {
        boolean mayChange = false;
        int marks = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            // Nothing below the combining accents changes, and the normaliser is slow to load.
            int c = text.codePointAt(i);
            mayChange |= c >= FIRST_ACCENT;
            marks = c >= FIRST_ACCENT && isMark(c) ? marks + 1 : 0;
            if (marks > MOST_MARKS) {
                return text;
            }
        }
        return mayChange ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static Charset charsetOf(byte[] bytes) {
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

    private static int lineAtEndOf(String text) {
        return (int) (text + ".").lines().count();
    }

    private static Reading<String> refused(String file, int line, String cause) {
        return Reading.failed(List.of(Problem.error(new Location(file, line, 0, 0, ""), cause, SAVE_AGAIN)));
    }
}

package org.seatproof.base;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.seatproof.base.Problem.Location;

/** Turns a file into text: UTF-8, UTF-16 with a byte order mark, or Windows-1252. Any other comes out {@link Garbled}. */
public final class Decoding {
    /** The library passes over the last six bytes of its buffer. */
    private static final int SPARE_BYTES = 8;

    private static final char FIRST_ACCENT = '\u0300';
    /** No language needs so many marks on one letter, and the normaliser takes quadratic time in them. */
    private static final Pattern HEAP_OF_MARKS = Pattern.compile("\\p{M}{31}");

    private Decoding() {}

    /**
     * The text, with composed accents, {@code \n} for every line end, and no byte order mark.
     *
     * @param file the name to use in messages
     */
    public static Reading<String> decode(String file, byte[] bytes) {
        var decoded = new StringWriter(bytes.length);
        try (var in = new SmartEncodingInputStream(
                new ByteArrayInputStream(bytes), bytes.length + SPARE_BYTES, Charset.forName("windows-1252"), true)) {
            in.getReader().transferTo(decoded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var text = decoded.toString();
        if (text.indexOf('\0') >= 0) {
            return Reading.failed(List.of(Problem.error(
                    Location.of(file),
                    "this is not a text file, or is UTF-16 without a byte order mark",
                    "Save it again as plain text in UTF-8.")));
        }
        var unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return Reading.of(composed(unmarked.replace("\r\n", "\n").replace('\r', '\n')), List.of());
    }

    /** The text with composed accents (NFC), so that names which look the same are the same. */
    public static String composed(String text) {
        return text.chars().allMatch(c -> c < FIRST_ACCENT)
                        || HEAP_OF_MARKS.matcher(text).find()
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}

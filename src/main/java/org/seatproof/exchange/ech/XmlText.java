package org.seatproof.exchange.ech;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** The characters of an XML file. It stops a parser that would fill the memory with one endless tag or comment. */
final class XmlText extends Reader {
    private static final int HEAD_BYTES = 512;
    private static final int MAX_TOKEN_LENGTH = 1 << 20;

    private final String file;
    private final Reader characters;
    private final Problems problems;
    private int sinceToken;

    private XmlText(String file, Reader characters, Problems problems) {
        this.file = file;
        this.characters = characters;
        this.problems = problems;
    }

    /** The first bytes decide the encoding before the declaration does, since editors convert a file and leave that. */
    static XmlText of(String file, InputStream bytes, Problems problems) throws IOException {
        var in = new BufferedInputStream(bytes, 1 << 16);
        in.mark(HEAD_BYTES);
        var head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        var charset = charsetOf(head);
        int start = Math.max(0, head.indexOf('<'));
        // Skips a byte order mark and blank lines, which the parser refuses before the declaration.
        in.skipNBytes(charset.equals(StandardCharsets.UTF_16BE) ? start - start % 2 : start);
        return new XmlText(file, new InputStreamReader(in, charset.newDecoder()), problems);
    }

    private static Charset charsetOf(String head) {
        int zero = head.indexOf('\0');
        if (zero >= 0) {
            return zero % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        var declared = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][A-Za-z0-9._-]*)")
                .matcher(head);
        boolean named = declared.find()
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                && Charset.isSupported(declared.group(1));
        return named ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
    }

    void tokenEnded() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = characters.read(buffer, offset, length);
        sinceToken += Math.max(0, read);
        if (sinceToken > MAX_TOKEN_LENGTH) {
            throw problems.fatal(
                    Location.of(file),
                    "the XML has a tag or a comment past the limit of " + (MAX_TOKEN_LENGTH >> 20) + " MB",
                    "Export the file again.");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        characters.close();
    }
}

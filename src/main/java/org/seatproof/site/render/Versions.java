package org.seatproof.site.render;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The notation in which one run of a template writes a document in several languages. Where they differ, their versions
 * stand side by side between control characters, which escaping leaves as they are. The text around them is common to all.
 */
final class Versions {
    private static final char START = 0x11;
    private static final char NEXT = 0x12;
    private static final char END = 0x13;

    /** The languages cannot share this run of the template. */
    static final class NeedSeparateRuns extends RuntimeException {
        NeedSeparateRuns() {
            super(null, null, false, false);
        }
    }

    private Versions() {}

    /** Writes one language's version of a text. */
    interface Writer {
        void write(int language, StringBuilder text);
    }

    /** No version may be empty unless all are, or {@code ?has_content} would be wrong for it. */
    static String join(int languages, Writer version) {
        var text = new StringBuilder(128 * languages);
        int empty = write(languages, version, text);
        if (empty > 0 && empty < languages) {
            throw new NeedSeparateRuns();
        }
        return empty == 0 ? text.toString() : "";
    }

    /** For a text that is only printed. */
    static String joinWithEmpty(int languages, Writer version) {
        var text = new StringBuilder();
        write(languages, version, text);
        return text.toString();
    }

    /** Returns how many versions are empty. */
    private static int write(int languages, Writer version, StringBuilder text) {
        int empty = 0;
        for (int i = 0; i < languages; i++) {
            if (languages > 1) {
                text.append(i == 0 ? START : NEXT);
            }
            int start = text.length();
            version.write(i, text);
            empty += text.length() == start ? 1 : 0;
        }
        if (languages > 1) {
            text.append(END);
        }
        return empty;
    }

    static boolean areSame(String[] versions) {
        for (int i = 1; i < versions.length; i++) {
            if (!versions[i].equals(versions[0])) {
                return false;
            }
        }
        return true;
    }

    /** A short text in each of so many languages. */
    static String[] split(String text, int languages) {
        var versions = new String[languages];
        int start = languages == 1 ? -1 : text.indexOf(START);
        Arrays.fill(versions, start < 0 ? text : text.substring(0, start));
        while (start >= 0) {
            int end = text.indexOf(END, start);
            int nextStart = text.indexOf(START, start + 1);
            if (end < 0 || (nextStart >= 0 && nextStart < end)) {
                throw new NeedSeparateRuns();
            }
            var common = text.substring(end + 1, nextStart < 0 ? text.length() : nextStart);
            for (int i = 0, mark = start; i < languages; i++) {
                int next = i < languages - 1 ? text.indexOf(NEXT, mark + 1) : end;
                if (next < 0 || next > end) {
                    throw new NeedSeparateRuns();
                }
                versions[i] = versions[i].concat(text.substring(mark + 1, next)).concat(common);
                mark = next;
            }
            start = nextStart;
        }
        return versions;
    }

    /** A whole document in each language, in UTF-8. What is common to them is encoded only once. */
    static List<byte[]> splitEncoded(String text, int languages) {
        var bytes = text.getBytes(StandardCharsets.UTF_8);
        if (languages == 1) {
            return List.of(bytes);
        }
        var versions = new ArrayList<ByteArrayOutputStream>();
        for (int i = 0; i < languages; i++) {
            versions.add(new ByteArrayOutputStream(bytes.length));
        }
        for (int from = 0; ; ) {
            int start = nextMark(bytes, from);
            for (var version : versions) {
                version.write(bytes, from, start - from);
            }
            if (start == bytes.length) {
                return versions.stream().map(ByteArrayOutputStream::toByteArray).toList();
            }
            from = after(bytes, start, START);
            for (int i = 0; i < languages; i++) {
                int end = nextMark(bytes, from);
                versions.get(i).write(bytes, from, end - from);
                from = after(bytes, end, i < languages - 1 ? NEXT : END);
            }
        }
    }

    private static int nextMark(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && (bytes[at] > END || bytes[at] < START)) {
            at++;
        }
        return at;
    }

    /** A mark is out of place only if one of the office's files holds such a character. */
    private static int after(byte[] bytes, int at, char mark) {
        if (at == bytes.length || bytes[at] != mark) {
            throw new NeedSeparateRuns();
        }
        return at + 1;
    }
}

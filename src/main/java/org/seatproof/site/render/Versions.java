package org.seatproof.site.render;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        var text = new StringBuilder(64 * languages);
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

    /** The same for a whole document in UTF-8, in which no other character has a mark's byte. */
    static List<byte[]> split(byte[] bytes, int languages) {
        if (languages == 1) {
            return List.of(bytes);
        }
        var marks = marks(bytes, languages);
        return IntStream.range(0, languages)
                .mapToObj(language -> version(bytes, marks, language, languages))
                .toList();
    }

    /** Where the marks are: for each place that differs, one before each version and one after the last. */
    private static int[] marks(byte[] bytes, int languages) {
        var marks = IntStream.builder();
        for (int at = nextMark(bytes, 0); at < bytes.length; ) {
            for (int i = 0; i <= languages; i++) {
                // A mark is out of place only if one of the office's files holds such a character.
                if (at == bytes.length || bytes[at] != (i == 0 ? START : i < languages ? NEXT : END)) {
                    throw new NeedSeparateRuns();
                }
                marks.add(at);
                at = nextMark(bytes, at + 1);
            }
        }
        return marks.build().toArray();
    }

    private static byte[] version(byte[] bytes, int[] marks, int language, int languages) {
        int length = bytes.length;
        for (int first = 0; first < marks.length; first += languages + 1) {
            int all = marks[first + languages] + 1 - marks[first];
            int own = marks[first + language + 1] - 1 - marks[first + language];
            length -= all - own;
        }
        var version = ByteBuffer.allocate(length);
        int common = 0;
        for (int first = 0; first < marks.length; first += languages + 1) {
            int own = marks[first + language] + 1;
            version.put(bytes, common, marks[first] - common).put(bytes, own, marks[first + language + 1] - own);
            common = marks[first + languages] + 1;
        }
        return version.put(bytes, common, bytes.length - common).array();
    }

    private static int nextMark(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && (bytes[at] > END || bytes[at] < START)) {
            at++;
        }
        return at;
    }
}

package org.seatproof.input.document;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;

/** A file's decoded text, which turns offsets into lines and columns. Threads may share it. */
final class SourceText {
    private final String file;
    private final String text;
    // One copy for all problems on a line: a whole JSON file may be one line.
    private final Map<Integer, String> excerpts = new HashMap<>();
    private int @Nullable [] lineStarts;

    SourceText(String file, String text) {
        this.file = file;
        this.text = text;
    }

    String file() {
        return file;
    }

    boolean isJson() {
        return file.toLowerCase(Locale.ROOT).endsWith("json");
    }

    String text() {
        return text;
    }

    /** The character at this offset; a line break beyond either end. */
    char charAt(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
    }

    synchronized Location at(int offset, int length) {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> charAt(i - 1) == '\n')
                    .toArray();
        }
        int within = Math.max(0, Math.min(offset, text.length()));
        int found = Arrays.binarySearch(lineStarts, within);
        int line = found >= 0 ? found : -found - 2;
        int start = lineStarts[line];
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
        var excerpt = excerpts.computeIfAbsent(line, unused -> text.substring(start, end));
        return new Location(file, line + 1, within - start + 1, length, excerpt);
    }

    Location at(Node node) {
        return at(node.offset(), node.length());
    }
}

package org.seatproof.input.document;

import java.util.List;
import java.util.Map;
import org.seatproof.base.NameFolding;

/** A piece of a YAML or JSON file. Its offset and length count characters of the decoded text. */
sealed interface Node {
    int offset();

    default int length() {
        return 1;
    }

    /**
     * A key or a single value, as typed.
     *
     * @param nothing whether it is left empty, or says {@code null} or {@code ~} without quotes
     */
    record Scalar(int offset, int length, String text, boolean nothing) implements Node {
        /** Without the space around it, be it breaking or not, and without direction controls. */
        String stripped() {
            var text = NameFolding.withoutDirectionControls(this.text);
            int from = 0;
            int to = text.length();
            while (from < to && isSpace(text.charAt(from))) {
                from++;
            }
            while (from < to && isSpace(text.charAt(to - 1))) {
                to--;
            }
            return text.substring(from, to);
        }

        private static boolean isSpace(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c);
        }
    }

    /** A list. */
    record Sequence(int offset, List<Node> items) implements Node {}

    /** Keys with their values, in the file's order. */
    record Mapping(int offset, Map<String, Member> members) implements Node {}

    /** One key of a mapping, with its value. */
    record Member(Scalar key, Node value) {}
}

package org.seatproof.input.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A text with passages to leave out or to replace. All else stays as its author wrote it. */
public final class Redaction {
    private record Edit(int from, int to, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    public Redaction(String text) {
        this.text = text;
    }

    public void cut(int from, int to) {
        replace(from, to, "");
    }

    /** An edit that starts inside another one only lengthens it. */
    public void replace(int from, int to, String replacement) {
        edits.add(new Edit(from, to, replacement));
    }

    /** Cuts a comment with the space before it, its lines if nothing else is on them, and one of two empty lines around it. */
    void cutComment(int from, int to) {
        int start = from;
        while (start > 0 && " \t\u00a0".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        boolean alone = (start == 0 || text.charAt(start - 1) == '\n') && text.startsWith("\n", to);
        boolean paragraph = text.startsWith("\n\n", start - 2) && text.startsWith("\n\n", to);
        cut(start, to + (paragraph ? 2 : alone ? 1 : 0));
    }

    /** Takes back the edits that hold this offset. */
    void restore(int offset) {
        edits.removeIf(edit -> edit.from() <= offset && offset < edit.to());
    }

    public String result() {
        edits.sort(Comparator.comparingInt(Edit::from));
        var result = new StringBuilder();
        int done = 0;
        for (var edit : edits) {
            if (edit.from() >= done) {
                result.append(text, done, edit.from()).append(edit.replacement());
            }
            done = Math.max(done, edit.to());
        }
        return result.append(text, done, text.length()).toString();
    }
}

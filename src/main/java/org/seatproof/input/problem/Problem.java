package org.seatproof.input.problem;

/**
 * An error or a warning about the input, worded for a clerk.
 *
 * @param cause one line, starting in lower case
 * @param remedy whole sentences
 */
public record Problem(Severity severity, Location at, String cause, String remedy) {

    /** An error stops the build; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /**
     * A place in a file.
     *
     * @param line from 1; 0 for the file as a whole
     * @param column from 1; 0 for the line as a whole
     * @param length of the offending text, in characters
     * @param excerpt the whole line; empty where there is none to show
     */
    public record Location(String file, int line, int column, int length, String excerpt) {
        public static Location of(String file) {
            return new Location(file, 0, 0, 0, "");
        }
    }

    private static final int EXCERPT_WIDTH = 110;

    public static Problem error(Location at, String cause, String remedy) {
        return new Problem(Severity.ERROR, at, cause, remedy);
    }

    public static Problem warning(Location at, String cause, String remedy) {
        return new Problem(Severity.WARNING, at, cause, remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message as a terminal shows it, without a final line break. */
    public String render() {
        var place = at.file() + (at.line() > 0 ? ":" + at.line() : "") + (at.column() > 0 ? ":" + at.column() : "");
        var text = place + ": " + (isError() ? "" : "warning: ") + cause + excerpt();
        return (remedy.isEmpty() ? text : text + "\n" + remedy).replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    private String excerpt() {
        var line = at.excerpt().stripTrailing();
        if (line.isEmpty()) {
            return "";
        }
        int mark = Math.min(Math.max(0, at.column() - 1), line.length());
        int from = line.length() <= EXCERPT_WIDTH ? 0 : Math.max(0, mark - EXCERPT_WIDTH / 2);
        int to = Math.min(line.length(), from + EXCERPT_WIDTH);
        var gutter = " ".repeat(Math.max(0, 5 - Integer.toString(at.line()).length())) + at.line();
        var shown = "\n" + gutter + " | " + line.substring(from, to);
        return at.column() == 0
                ? shown
                : shown + "\n" + " ".repeat(gutter.length()) + " | " + " ".repeat(mark - from)
                        + "^".repeat(Math.max(1, Math.min(at.length(), to - mark)));
    }
}

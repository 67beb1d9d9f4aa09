package org.seatproof.base;

import java.util.List;

/**
 * An error, a doubt or a warning, worded for a clerk.
 *
 * @param cause starts in lower case
 * @param remedy whole sentences
 * @param token what {@link Acceptance accepts} a doubt or a warning; empty for an error
 */
public record Problem(Severity severity, Location at, String cause, String remedy, String token) {

    /** From the mildest to the gravest. */
    public enum Severity {
        /** Harmless. It stops only a strict run. */
        WARNING,
        /** A sign that something is wrong, or about to be lost or leaked. It stops the run until it is accepted. */
        DOUBT,
        ERROR
    }

    /**
     * A place in a file.
     *
     * @param line from 1; 0 for the file as a whole
     * @param column from 1; 0 for the line as a whole
     * @param length of the offending text, in characters
     * @param excerpt the whole line; empty where there is none to show
     * @param keys stand in for all the rest until the election's file has {@code located} the problem
     */
    public record Location(String file, int line, int column, int length, String excerpt, List<String> keys) {
        public Location(String file, int line, int column, int length, String excerpt) {
            this(file, line, column, length, excerpt, List.of());
        }

        public static Location of(String file) {
            return new Location(file, 0, 0, 0, "");
        }

        /**
         * A place in an election, for those who know nothing of its file.
         *
         * @param keys such as {@code [lots, 0]} or {@code [districts, North, ballots]}: a district, a municipality
         *     or a party is named by its id
         */
        public static Location ofKeys(List<String> keys) {
            return new Location("", 0, 0, 0, "", List.copyOf(keys));
        }

        public static Location ofKeys(String... keys) {
            return ofKeys(List.of(keys));
        }
    }

    private static final int EXCERPT_WIDTH = 110;

    public static Problem error(Location at, String cause, String remedy) {
        return new Problem(Severity.ERROR, at, cause, remedy, "");
    }

    /** The remedy says what to do if it is wrong. How to accept it is added from the {@link Acceptance#token token}. */
    public static Problem doubt(Location at, String cause, String remedy, String token) {
        return new Problem(Severity.DOUBT, at, cause, remedy, token);
    }

    public static Problem warning(Location at, String cause, String remedy, String token) {
        return new Problem(Severity.WARNING, at, cause, remedy, token);
    }

    public Problem withLocation(Location other) {
        return new Problem(severity, other, cause, remedy, token);
    }

    public Problem withSeverity(Severity other) {
        return new Problem(other, at, cause, remedy, token);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether nothing may be written while it stands. */
    public boolean stops() {
        return severity != Severity.WARNING;
    }

    /** The message as a terminal shows it, without a final line break. */
    public String render() {
        var place = at.file() + (at.line() > 0 ? ":" + at.line() : "") + (at.column() > 0 ? ":" + at.column() : "");
        var text = place + ": " + (stops() ? "" : "warning: ") + cause + excerpt();
        var accepting =
                token.isEmpty() ? "" : " If this is right, pass --accept " + token + ", or add it under \"accept:\".";
        var advice = (remedy + accepting).strip();
        return (advice.isEmpty() ? text : text + "\n" + advice).replaceAll("[\\p{Cc}&&[^\\n]]", " ");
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

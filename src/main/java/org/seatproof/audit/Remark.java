package org.seatproof.audit;

import org.seatproof.input.Problem;

/**
 * Something that an audit has to say about a file.
 *
 * @param line from 1; 0 for the file as a whole
 * @param text one line, starting in lower case
 */
public record Remark(String file, int line, String text) {
    static Remark on(String file, String text) {
        return new Remark(file, 0, text);
    }

    static Remark of(Problem problem) {
        return new Remark(problem.at().file(), problem.at().line(), problem.cause());
    }

    /** The remark as a terminal shows it. An audited file must not be able to steer the terminal. */
    public String render() {
        return (file + (line > 0 ? ":" + line : "") + ": " + text).replaceAll("\\p{Cc}", " ");
    }
}

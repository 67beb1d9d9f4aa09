package org.seatproof.audit;

import org.seatproof.base.Problem;

/**
 * Something that an audit has to say about a file.
 *
 * @param line from 1; 0 for the file as a whole
 * @param text one line, starting in lower case
 */
public record AuditRemark(String file, int line, String text) {
    static AuditRemark on(String file, String text) {
        return new AuditRemark(file, 0, text);
    }

    static AuditRemark of(Problem problem) {
        return new AuditRemark(problem.at().file(), problem.at().line(), problem.cause());
    }

    /** The remark as a terminal shows it. An audited file must not be able to steer the terminal. */
    public String render() {
        return (file + (line > 0 ? ":" + line : "") + ": " + text).replaceAll("\\p{Cc}", " ");
    }
}

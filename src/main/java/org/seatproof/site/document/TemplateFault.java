package org.seatproof.site.document;

import org.seatproof.base.Problem;

/** Carries an error in the office's templates or texts out of the rendering, which it stops. */
public final class TemplateFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public TemplateFault(Problem problem) {
        super(problem.at().file() + ":" + problem.at().line() + ": " + problem.cause());
        this.problem = problem;
    }

    /** Line and column count from 1, and are 0 where they are not known. */
    public TemplateFault(String file, int line, int column, String cause, String remedy) {
        this(Problem.error(new Problem.Location(file, line, column, 0, ""), cause, remedy));
    }

    public Problem problem() {
        return problem;
    }
}

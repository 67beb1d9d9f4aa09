package org.seatproof.results;

/** Ends the reading at the first fault: nobody edits a results.json by hand, so a list of faults would help nobody. */
final class MalformedResults extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    MalformedResults(int line, String cause) {
        super(cause, null, false, false);
        this.line = line;
    }

    int line() {
        return line;
    }
}

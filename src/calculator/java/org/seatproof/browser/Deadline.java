package org.seatproof.browser;

import org.teavm.jso.JSBody;

/**
 * Ends a count that takes too long. A page that is opened from a file may start no worker, so the engine runs in the
 * tab's own thread and must stop by itself. {@link DeadlineChecks} adds the calls of {@link #check}.
 */
public final class Deadline {
    /** An error, so that no handler in the count takes it for one of its own. */
    static final class Passed extends Error {
        private static final long serialVersionUID = 1;
    }

    private static final int CHECKS_PER_CLOCK_READING = 256;

    private static double end;
    private static int checks;

    private Deadline() {}

    static void start(int milliseconds) {
        end = now() + milliseconds;
    }

    public static void check() {
        if (++checks % CHECKS_PER_CLOCK_READING == 0 && now() > end) {
            throw new Passed();
        }
    }

    @JSBody(script = "return performance.now();")
    private static native double now();
}

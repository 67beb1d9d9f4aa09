package org.seatproof.input.table.sheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.seatproof.input.Limits;
import org.seatproof.input.Problem;
import org.seatproof.input.Problem.Location;
import org.seatproof.input.Reading;

/** The problems that one reader has found so far, and its way out where it cannot go on. */
public final class Faults {
    private static final int LONGEST_QUOTE = 60;

    /** Ends a reading whose reason is already recorded; {@link #gather} catches it. */
    public static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stop() {
            super(null, null, false, false);
        }
    }

    private final Set<Problem> found = new LinkedHashSet<>();
    private int errors;

    private Faults() {}

    /** Runs a reader, and returns its value or its errors. */
    public static <T> Reading<T> gather(Function<Faults, T> reader) {
        var faults = new Faults();
        try {
            var value = reader.apply(faults);
            return Reading.of(value, List.copyOf(faults.found));
        } catch (Stop stop) {
            return Reading.failed(List.copyOf(faults.found));
        }
    }

    /** A user's text as a message shows it. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    public void error(Location at, String cause, String remedy) {
        if (found.add(Problem.error(at, cause, remedy)) && ++errors >= Limits.PROBLEMS) {
            throw refuse(Location.of(at.file()), "stopped after " + errors + " errors", "Correct these and try again.");
        }
    }

    public void warn(Location at, String cause, String remedy) {
        if (found.size() - errors < Limits.PROBLEMS) {
            found.add(Problem.warning(at, cause, remedy));
        }
    }

    /** Records an error past which nothing can be read; the caller throws what this returns. */
    public Stop refuse(Location at, String cause, String remedy) {
        found.add(Problem.error(at, cause, remedy));
        return new Stop();
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Stops here if there is an error, so that the next step adds none that only follows from it. */
    public void stopAtErrors() {
        if (hasErrors()) {
            throw new Stop();
        }
    }

    /** The value of another reading, whose problems become ours. */
    public <T> T take(Reading<T> reading) {
        found.addAll(reading.problems());
        return reading.value().orElseThrow(Stop::new);
    }
}

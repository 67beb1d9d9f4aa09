package org.seatproof.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.seatproof.base.Problem.Location;

/** Gathers the problems of one reading, so that all come in one run and none comes twice. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();
    private int errors;
    private int warnings;
    private String latestFile = "";

    /** Ends a reading whose reason is already recorded; {@code gather} catches it. */
    public static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stop() {
            super(null, null, false, false);
        }
    }

    private Problems() {}

    /** Runs a reader, and gives its value or its errors. The problems come in the order in which they were found. */
    public static <T> Reading<T> gather(Function<Problems, T> reader) {
        var problems = new Problems();
        var value = problems.run(reader.andThen(Optional::of));
        return problems.reading(value, new ArrayList<>(problems.found), problems.latestFile);
    }

    /**
     * Runs a reader, which must report an error whenever it gives no value. The problems come in the order of the
     * lines: first those of {@code file}, then those of the files it refers to.
     */
    public static <T> Reading<T> gather(String file, Function<Problems, Optional<T>> reader) {
        var problems = new Problems();
        var value = problems.run(reader);
        var sorted = new ArrayList<>(problems.found);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing(
                            (Problem problem) -> !problem.at().file().equals(file))
                    .thenComparing(problem -> problem.at().file())
                    .thenComparingInt(problem -> problem.at().line())
                    .thenComparingInt(problem -> problem.at().column()));
        }
        return problems.reading(value, sorted, file);
    }

    public void error(Location at, String cause, String remedy) {
        add(Problem.error(at, cause, remedy));
    }

    public void warning(Location at, String cause, String remedy, String token) {
        add(Problem.warning(at, cause, remedy, token));
    }

    /** A doubt leaves the reading its value, so that all come in one run. Whoever writes must settle them first. */
    public void doubt(Location at, String cause, String remedy, String token) {
        add(Problem.doubt(at, cause, remedy, token));
    }

    /** Reports an error that ends the reading, and returns the exception to throw. */
    public Stop fatal(Location at, String cause, String remedy) {
        error(at, cause, remedy);
        return new Stop();
    }

    /** Takes over another reading's problems, and gives its value. */
    public <T> Optional<T> take(Reading<T> reading) {
        reading.problems().forEach(this::add);
        return reading.value();
    }

    /** As {@link #take}, for a value without which this reading ends. */
    public <T> T require(Reading<T> reading) {
        return take(reading).orElseThrow(Stop::new);
    }

    public int errors() {
        return errors;
    }

    public boolean anyError() {
        return errors > 0;
    }

    /** Stops here if there is an error, so that the next step adds none that only follows from it. */
    public void stopAtErrors() {
        if (anyError()) {
            throw new Stop();
        }
    }

    /** No doubt is ever dropped: nobody could accept it, and it would stop nothing. */
    public void add(Problem problem) {
        if (problem.isError()) {
            latestFile = problem.at().file();
            if (found.add(problem) && ++errors == Limits.PROBLEMS) {
                throw new Stop();
            }
        } else if (problem.stops()) {
            found.add(problem);
        } else if (warnings < Limits.PROBLEMS && found.add(problem)) {
            warnings++;
        }
    }

    private <T> Optional<T> run(Function<Problems, Optional<T>> reader) {
        try {
            var value = reader.apply(this);
            return anyError() ? Optional.empty() : value;
        } catch (Stop stop) {
            return Optional.empty();
        }
    }

    private <T> Reading<T> reading(Optional<T> value, List<Problem> listed, String file) {
        if (errors >= Limits.PROBLEMS) {
            listed.add(Problem.error(
                    Location.of(file), "stopped after " + errors + " errors", "Correct these, then run again."));
        }
        return new Reading<>(value, listed);
    }
}

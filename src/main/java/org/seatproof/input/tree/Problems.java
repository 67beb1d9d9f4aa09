package org.seatproof.input.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seatproof.input.Limits;
import org.seatproof.input.Problem;
import org.seatproof.input.Problem.Location;
import org.seatproof.input.Reading;

/** Gathers the problems of one reading, so that all come in one run. */
public final class Problems {
    private final List<Problem> found = new ArrayList<>();
    private final String file;
    private int errors;

    /** Ends a reading that cannot usefully go on. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    private Problems(String file) {
        this.file = file;
    }

    /**
     * Runs a reader, which must report an error whenever it gives no value. The problems come in the order of the
     * lines: first those of {@code file}, then those of the files it refers to.
     */
    public static <T> Reading<T> gather(String file, Function<Problems, Optional<T>> reader) {
        var problems = new Problems(file);
        Optional<T> value;
        try {
            value = reader.apply(problems);
        } catch (Stop stop) {
            value = Optional.empty();
        }
        return new Reading<>(problems.anyError() ? Optional.empty() : value, problems.sorted());
    }

    public void error(Location at, String cause, String remedy) {
        add(Problem.error(at, cause, remedy));
    }

    public void warning(Location at, String cause, String remedy) {
        add(Problem.warning(at, cause, remedy));
    }

    /** Reports an error after which nothing more can be said, and gives what to throw. */
    public RuntimeException fatal(Location at, String cause, String remedy) {
        error(at, cause, remedy);
        return new Stop();
    }

    /** Takes over another reading's problems, and gives its value. */
    public <T> Optional<T> take(Reading<T> reading) {
        reading.problems().forEach(this::add);
        return reading.value();
    }

    public boolean anyError() {
        return errors > 0;
    }

    private void add(Problem problem) {
        if (problem.isError() || found.size() - errors < Limits.PROBLEMS) {
            found.add(problem);
        }
        if (problem.isError() && ++errors == Limits.PROBLEMS) {
            throw new Stop();
        }
    }

    private List<Problem> sorted() {
        if (found.isEmpty()) {
            return List.of();
        }
        var sorted = new ArrayList<>(found.stream().distinct().toList());
        sorted.sort(
                Comparator.comparing((Problem problem) -> !problem.at().file().equals(file))
                        .thenComparing(problem -> problem.at().file())
                        .thenComparingInt(problem -> problem.at().line())
                        .thenComparingInt(problem -> problem.at().column()));
        if (errors >= Limits.PROBLEMS) {
            sorted.add(Problem.error(
                    Location.of(file), "stopped after " + errors + " errors", "Correct these, then run again."));
        }
        return sorted;
    }
}

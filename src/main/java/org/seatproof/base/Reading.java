package org.seatproof.base;

import java.util.List;
import java.util.Optional;

/** The outcome of reading a file: a value unless there is an error, and every problem that was found. */
public record Reading<T>(Optional<T> value, List<Problem> problems) {
    public Reading {
        problems = List.copyOf(problems);
        if (value.isPresent() == problems.stream().anyMatch(Problem::isError)) {
            throw new IllegalArgumentException("a reading has either a value or an error");
        }
    }

    /** The value, unless one of the problems is an error. */
    public static <T> Reading<T> of(T value, List<Problem> problems) {
        return new Reading<>(
                problems.stream().anyMatch(Problem::isError) ? Optional.empty() : Optional.of(value), problems);
    }

    public static <T> Reading<T> failed(List<Problem> problems) {
        return new Reading<>(Optional.empty(), problems);
    }
}

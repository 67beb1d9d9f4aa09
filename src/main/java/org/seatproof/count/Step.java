package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.election.Result;

/** What one step of the count returns: a value with any warnings, or the outcome that ends the count. */
sealed interface Step<T> {
    record Taken<T>(T value, List<CountFinding> warnings) implements Step<T> {}

    record Stopped<T>(CountOutcome outcome) implements Step<T> {}

    static <T> Step<T> of(T value) {
        return new Taken<>(value, List.of());
    }

    /** The value, unless there are errors. */
    static <T> Step<T> of(T value, List<CountFinding> warnings, List<CountFinding> errors) {
        return errors.isEmpty() ? new Taken<>(value, warnings) : new Stopped<>(new CountOutcome.Refused(errors));
    }

    static <T> Step<T> refused(CountFinding error) {
        return new Stopped<>(new CountOutcome.Refused(List.of(error)));
    }

    static <T> Step<T> impossible(List<CountFinding> reasons) {
        return new Stopped<>(new CountOutcome.Impossible(reasons));
    }

    default boolean isImpossible() {
        return this instanceof Stopped<T> stopped && stopped.outcome() instanceof CountOutcome.Impossible;
    }

    /** Takes the next step with this one's value, and keeps the warnings of both. */
    default <U> Step<U> then(Function<T, Step<U>> next) {
        if (!(this instanceof Taken<T> first)) {
            return new Stopped<>(((Stopped<T>) this).outcome());
        }
        var second = next.apply(first.value());
        if (second instanceof Taken<U> taken) {
            var warnings = new ArrayList<>(first.warnings());
            warnings.addAll(taken.warnings());
            return new Taken<>(taken.value(), warnings);
        }
        return second;
    }

    static CountOutcome outcome(Step<Result> last) {
        return last instanceof Taken<Result> taken
                ? new CountOutcome.Done(taken.value(), taken.warnings())
                : ((Stopped<Result>) last).outcome();
    }
}

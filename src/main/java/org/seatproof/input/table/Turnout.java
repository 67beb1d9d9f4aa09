package org.seatproof.input.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a table says of a place beside its votes; null where it says nothing. */
public record Turnout(
        @Nullable Long electorate,
        @Nullable Long ballots,
        @Nullable Long blank,
        @Nullable Long invalid) {
    public static final Turnout UNKNOWN = new Turnout(null, null, null, null);

    static Turnout of(Map<Heading, Long> figures) {
        return new Turnout(
                figures.get(Heading.ELECTORATE),
                figures.get(Heading.BALLOTS),
                figures.get(Heading.BLANK_BALLOTS),
                figures.get(Heading.INVALID_BALLOTS));
    }

    /** Each figure's sum, where every place has it. */
    public static Turnout sum(List<Turnout> places) {
        return new Turnout(
                sum(places, Turnout::electorate),
                sum(places, Turnout::ballots),
                sum(places, Turnout::blank),
                sum(places, Turnout::invalid));
    }

    private static @Nullable Long sum(List<Turnout> places, Function<Turnout, @Nullable Long> figure) {
        return places.isEmpty() || places.stream().anyMatch(place -> figure.apply(place) == null)
                ? null
                : places.stream()
                        .mapToLong(place -> Objects.requireNonNull(figure.apply(place)))
                        .reduce(0, StatedTotals::sum);
    }

    /** These figures, and the other's where one is unknown. */
    public Turnout orElse(Turnout other) {
        return new Turnout(
                electorate != null ? electorate : other.electorate,
                ballots != null ? ballots : other.ballots,
                blank != null ? blank : other.blank,
                invalid != null ? invalid : other.invalid);
    }

    /** What is known of a place before its count. */
    public Turnout beforeCount() {
        return new Turnout(electorate, null, null, null);
    }
}

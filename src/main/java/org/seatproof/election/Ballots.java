package org.seatproof.election;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a place beside its party votes. A figure is null where it is not known.
 *
 * @param cast the ballots cast, blank and invalid ones included
 * @param blankVotes the lines of valid ballots that count for no list
 * @param unheaded the valid ballots that name no list at their head
 */
public record Ballots(
        @Nullable Long electorate,
        @Nullable Long cast,
        @Nullable Long blank,
        @Nullable Long invalid,
        @Nullable Long blankVotes,
        @Nullable Long unheaded) {
    public static final Ballots UNKNOWN = new Ballots(null, null, null, null, null);

    /** Without the number of ballots that have no heading, which few sources state. */
    public Ballots(
            @Nullable Long electorate,
            @Nullable Long cast,
            @Nullable Long blank,
            @Nullable Long invalid,
            @Nullable Long blankVotes) {
        this(electorate, cast, blank, invalid, blankVotes, null);
    }

    /** Each figure's sum, where every place has it. A sum too large for a long is the largest long. */
    public static Ballots sum(List<Ballots> places) {
        return new Ballots(
                sum(places, Ballots::electorate),
                sum(places, Ballots::cast),
                sum(places, Ballots::blank),
                sum(places, Ballots::invalid),
                sum(places, Ballots::blankVotes),
                sum(places, Ballots::unheaded));
    }

    static <T> @Nullable Long sum(List<T> places, Function<T, @Nullable Long> figure) {
        long sum = 0;
        for (var place : places) {
            var value = figure.apply(place);
            if (value == null) {
                return null;
            }
            sum = value > Long.MAX_VALUE - sum ? Long.MAX_VALUE : sum + value;
        }
        return places.isEmpty() ? null : Long.valueOf(sum);
    }

    /** These figures, and the other's where one is unknown. */
    public Ballots orElse(Ballots other) {
        return new Ballots(
                electorate != null ? electorate : other.electorate,
                cast != null ? cast : other.cast,
                blank != null ? blank : other.blank,
                invalid != null ? invalid : other.invalid,
                blankVotes != null ? blankVotes : other.blankVotes,
                unheaded != null ? unheaded : other.unheaded);
    }

    /** What is known of a place before its count. */
    public Ballots beforeCount() {
        return UNKNOWN.withElectorate(electorate);
    }

    public Ballots withElectorate(@Nullable Long other) {
        return new Ballots(other, cast, blank, invalid, blankVotes, unheaded);
    }

    public Ballots withCast(@Nullable Long other) {
        return new Ballots(electorate, other, blank, invalid, blankVotes, unheaded);
    }

    public Ballots withBlank(@Nullable Long other) {
        return new Ballots(electorate, cast, other, invalid, blankVotes, unheaded);
    }

    public Ballots withInvalid(@Nullable Long other) {
        return new Ballots(electorate, cast, blank, other, blankVotes, unheaded);
    }

    public Ballots withBlankVotes(@Nullable Long other) {
        return new Ballots(electorate, cast, blank, invalid, other, unheaded);
    }

    public Ballots withUnheaded(@Nullable Long other) {
        return new Ballots(electorate, cast, blank, invalid, blankVotes, other);
    }
}

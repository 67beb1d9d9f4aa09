package org.seatproof.election;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;

/**
 * How a scenario follows from another election.
 *
 * @param base the id of that election
 * @param ownPages false if the scenario is only a row in the comparison of its base's scenarios
 * @param steps in the order in which they were taken
 */
public record Derivation(String base, boolean ownPages, List<Step> steps) {
    public Derivation {
        steps = List.copyOf(steps);
    }

    /** One difference from the base, with all that a sentence about it claims. */
    public sealed interface Step {}

    public record RulesChanged(Rules before, Rules after) implements Step {}

    /** The parties with these short names became the party {@code id}, and their votes were added up. */
    public record PartiesMerged(String id, List<Text> members) implements Step {}

    /** The districts with these names became the district {@code id}. */
    public record DistrictsMerged(String id, List<Text> members) implements Step {}

    /** The seats, {@code after} in place of {@code before}, are shared anew by population or by electorate. */
    public record Resized(int before, int after, boolean byElectorate) implements Step {}

    /**
     * A voter has as many votes as the district has seats, and the seats changed. So each list's votes were divided by the
     * old magnitude, multiplied by the new one, and rounded to the nearest whole number.
     */
    public record VotesRescaled() implements Step {}

    /**
     * Each party's votes were multiplied by one factor in all districts, and rounded to the nearest whole number.
     *
     * @param othersFactor that of all parties not named; null if they have no votes
     */
    public record SharesSet(List<Share> shares, @Nullable Fraction othersFactor) implements Step {}

    /** The share of the support that a party is to have, and the factor that gives it. */
    public record Share(String party, BigDecimal percent, Fraction factor) {}

    /** The base states its parties' seats, which no longer fit. They are apportioned by the rules instead. */
    public record GivenSeatsDropped() implements Step {}
}

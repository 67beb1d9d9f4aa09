package org.seatproof.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules;

/**
 * What each party brings to the superapportionment: the sum over its lists of votes ÷ magnitude, of that number rounded,
 * or of the plain votes. A district without seats adds nothing, unless the plain votes count.
 *
 * <p>The {@code scaled} amounts are all multiplied by one factor that makes them whole numbers.
 */
public final class PartySupport {
    private final int[] magnitudes;
    private final Rules.Support rule;
    private final BigInteger scale;
    private final BigInteger[] scaledVote;
    private final BigInteger[] scaledTotals;

    /** The votes are a {@link VoteMatrix}. */
    public PartySupport(long[][] votes, int[] magnitudes, Rules.Support rule) {
        this.magnitudes = magnitudes.clone();
        this.rule = rule;
        scale = rule == Rules.Support.EXACT ? commonMultiple(magnitudes) : BigInteger.ONE;
        scaledVote = new BigInteger[votes.length];
        scaledTotals = new BigInteger[votes.length == 0 ? 0 : votes[0].length];
        Arrays.fill(scaledTotals, BigInteger.ZERO);
        for (int district = 0; district < votes.length; district++) {
            scaledVote[district] = scale.divide(BigInteger.valueOf(Math.max(1, magnitudes[district])));
            for (int party = 0; party < scaledTotals.length; party++) {
                scaledTotals[party] = scaledTotals[party].add(scaledOfList(district, votes[district][party]));
            }
        }
    }

    public Fraction of(int party) {
        return new Fraction(scaledTotal(party), scale);
    }

    /** The support of all parties together. */
    public Fraction sum() {
        return new Fraction(scaledSum(), scale);
    }

    public BigInteger scaledSum() {
        return Arrays.stream(scaledTotals).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public boolean isRounded() {
        return rule == Rules.Support.ROUNDED;
    }

    public BigInteger scaledTotal(int party) {
        return party < scaledTotals.length ? scaledTotals[party] : BigInteger.ZERO;
    }

    /** What a list with these votes adds to its party. */
    public BigInteger scaledOfList(int district, long votes) {
        int seats = magnitudes[district];
        return switch (rule) {
            case VOTES -> BigInteger.valueOf(votes);
            case ROUNDED -> BigInteger.valueOf(seats == 0 ? 0 : votes / seats + 2 * (votes % seats) / seats);
            case EXACT ->
                seats == 0 ? BigInteger.ZERO : BigInteger.valueOf(votes).multiply(scaledVote[district]);
        };
    }

    /** The fewest votes with which a list adds at least this scaled amount; empty if no votes will do. */
    public Optional<BigInteger> votesFor(int district, BigInteger scaled) {
        int seats = magnitudes[district];
        if (scaled.signum() <= 0) {
            return Optional.of(BigInteger.ZERO);
        }
        if (seats == 0 && rule != Rules.Support.VOTES) {
            return Optional.empty();
        }
        return Optional.of(
                switch (rule) {
                    case VOTES -> scaled;
                    case ROUNDED -> scaled.multiply(BigInteger.valueOf(seats)).subtract(BigInteger.valueOf(seats / 2));
                    case EXACT ->
                        scaled.subtract(BigInteger.ONE)
                                .divide(scaledVote[district])
                                .add(BigInteger.ONE);
                });
    }

    private static BigInteger commonMultiple(int[] magnitudes) {
        var multiple = BigInteger.ONE;
        for (int seats : magnitudes) {
            var factor = BigInteger.valueOf(Math.max(seats, 1));
            multiple = multiple.multiply(factor.divide(factor.gcd(multiple)));
        }
        return multiple;
    }
}

package org.seatproof.apportion;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the one factor that a tie leaves free, by which its party divisors are multiplied and its district divisors
 * divided.
 *
 * <p>The party divisors are coprime whole multiples of a unit u, and the district divisors of a unit w, where u × w is
 * fixed. So all are decimals just when u and w are, which makes u a factor of that product times powers of 2 and 5.
 */
final class TieDivisorScale {
    /** Beyond 2^64 and 5^64, a fraction is easier to read than the decimal. */
    private static final int MOST_DOUBLINGS = 64;

    private static final int LARGEST_FACTOR_TRIED = 999;
    private static final int MOST_SAMPLES = 4;
    private static final long DECADE = FixedPointLogs.of(10.0);

    /** Moving the party divisors by this much is as bad as a further digit in every divisor. */
    private static final double DRIFT_PER_DIGIT = (double) FixedPointLogs.of(1.25);

    private final List<Fraction> parties = new ArrayList<>();
    private final List<Fraction> districts = new ArrayList<>();
    private final Fraction partyUnit;
    private final long target;

    TieDivisorScale(CellGraph graph, MatrixSolution.Block block) {
        for (int k = 0; k < block.nodes().size(); k++) {
            var side = graph.isRow(block.nodes().get(k)) ? districts : parties;
            new Divisor(block.squares().get(k)).rational().ifPresent(side::add);
        }
        partyUnit = commonUnit(parties);
        target = -FastExactNumber.of(parties.stream().sorted().toList().get(parties.size() / 2))
                .log();
    }

    /** The divisor of the block's first party, which lies in {@code allowed}. */
    Fraction within(OpenInterval allowed) {
        var unit = FastExactNumber.of(partyUnit);
        var units = allowed.times(unit);
        long wanted = units.clamp(target + unit.log());
        var product = districts.isEmpty()
                ? Optional.<BigDecimal>empty()
                : partyUnit.times(commonUnit(districts)).decimal();
        return product.flatMap(decimal -> decimalUnit(decimal, units, wanted))
                .map(decimal -> Fraction.of(decimal).over(partyUnit))
                .orElseGet(() -> fewestFractions(allowed));
    }

    /** Where not all can be decimals: makes one divisor or a whole side decimal, whichever leaves the fewest fractions. */
    private Fraction fewestFractions(OpenInterval allowed) {
        long wanted = allowed.clamp(target);
        var choices = new ArrayList<Fraction>();
        for (var party : samples(parties)) {
            var size = FastExactNumber.of(party);
            choices.add(Fraction.of(allowed.times(size).shortest(wanted + size.log()))
                    .over(party));
        }
        for (var district : samples(districts)) {
            var size = FastExactNumber.of(district);
            choices.add(district.over(Fraction.of(allowed.inverse(size).shortest(size.log() - wanted))));
        }
        return Collections.min(choices, Comparator.comparingLong(this::awkwardness));
    }

    private static List<Fraction> samples(List<Fraction> side) {
        var samples =
                new ArrayList<>(side.stream().distinct().limit(MOST_SAMPLES).toList());
        if (samples.size() > 1) {
            samples.add(commonUnit(side));
        }
        return samples;
    }

    /** Counts the fractions first, and then the characters. */
    private long awkwardness(Fraction first) {
        return Stream.concat(
                        parties.stream().map(first::times), districts.stream().map(district -> district.over(first)))
                .map(Fraction::toString)
                .mapToLong(text -> text.length() + (text.contains("/") ? 1L << 32 : 0))
                .sum();
    }

    private Optional<BigDecimal> decimalUnit(BigDecimal product, OpenInterval units, long wanted) {
        BigDecimal best = null;
        double leastCost = Double.MAX_VALUE;
        var factors = factors(product);
        for (int doublings = 0; doublings <= MOST_DOUBLINGS && (best == null || doublings <= 8); doublings++) {
            for (var factor : factors) {
                for (long prime : new long[] {2, 5}) {
                    var digits = factor.multiply(BigInteger.valueOf(prime).pow(doublings));
                    long decades = Math.floorDiv(wanted - FixedPointLogs.of(digits), DECADE);
                    for (long shift = decades; shift <= decades + 1; shift++) {
                        var unit = new BigDecimal(digits, (int) -shift);
                        var value = FastExactNumber.of(unit);
                        double cost = units.contains(value) ? cost(unit, product, value.log() - wanted) : leastCost;
                        if (cost < leastCost) {
                            leastCost = cost;
                            best = unit;
                        }
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private double cost(BigDecimal unit, BigDecimal product, long drift) {
        return (double) parties.size() * unit.precision()
                + (double) districts.size()
                        * product.divide(unit).stripTrailingZeros().precision()
                + (parties.size() + districts.size()) * (double) Math.abs(drift) / DRIFT_PER_DIGIT;
    }

    /** The small factors of a decimal's digits that are prime to 10, and the greatest. */
    private static List<BigInteger> factors(BigDecimal product) {
        var rest = product.unscaledValue().shiftRight(product.unscaledValue().getLowestSetBit());
        var five = BigInteger.valueOf(5);
        while (rest.mod(five).signum() == 0) {
            rest = rest.divide(five);
        }
        var factors = new ArrayList<BigInteger>();
        for (int small = 1; small <= LARGEST_FACTOR_TRIED; small += 2) {
            var factor = BigInteger.valueOf(small);
            if (factor.compareTo(rest) < 0 && rest.mod(factor).signum() == 0) {
                factors.add(factor);
            }
        }
        factors.add(rest);
        return factors;
    }

    /** The greatest number of which all these are whole multiples. */
    private static Fraction commonUnit(List<Fraction> values) {
        var above = BigInteger.ZERO;
        var below = BigInteger.ONE;
        for (var value : values) {
            above = above.gcd(value.numerator());
            below = below.divide(below.gcd(value.denominator())).multiply(value.denominator());
        }
        return new Fraction(above, below);
    }
}

package org.seatproof.apportion;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class AllocationTest {
    @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
    void seatsAndTiesAreThoseOfBruteForce(@ForAll long seed, @ForAll Rounding rounding) {
        var random = new Random(seed);
        long base = random.nextInt(4) == 0 ? 1_000_000_000_000_000L : 0;
        var weights = random.ints(1 + random.nextInt(3), 0, 10)
                .mapToObj(votes -> Fraction.of(base + votes, 3))
                .toList();
        int total = random.nextInt(20);
        var all = BruteForce.vectors(weights, total, rounding);
        var allocation = Allocation.of(weights, total, rounding);
        assertThat(allocation.isEmpty()).isEqualTo(all.isEmpty());
        for (int index = 0; !all.isEmpty() && index < weights.size(); index++) {
            int party = index;
            var span = all.stream().mapToInt(seats -> seats[party]).summaryStatistics();
            assertThat(allocation.orElseThrow().seats(party)).isEqualTo(span.getMin());
            assertThat(allocation.orElseThrow().isTied(party)).isEqualTo(span.getMax() > span.getMin());
        }
    }

    @Property(tries = 500, seed = "2", shrinking = ShrinkingMode.OFF)
    void noDecimalInTheRangeIsShorterThanTheDivisor(@ForAll long seed) {
        var random = new Random(seed);
        var weights = random.longs(5, 1, 1L << (3 + random.nextInt(46)))
                .mapToObj(Fraction::of)
                .toList();
        var allocation = Allocation.of(weights, 5 + random.nextInt(300), Rounding.STANDARD)
                .orElseThrow();
        if (allocation.openSeats() == 0) {
            var low = allocation.range().low().rational().orElseThrow();
            var high = allocation.range().high().rational().orElseThrow();
            var divisor = new BigDecimal(allocation.divisor().orElseThrow().toString()).stripTrailingZeros();
            assertThat(Fraction.of(divisor)).isStrictlyBetween(low, high);
            if (divisor.precision() > 1) {
                var below = divisor.round(new MathContext(divisor.precision() - 1, RoundingMode.FLOOR));
                assertThat(Fraction.of(below)).isLessThanOrEqualTo(low);
                assertThat(Fraction.of(below.add(below.ulp()))).isGreaterThanOrEqualTo(high);
            }
        }
    }

    @Test
    void aRangeTooNarrowForDoublesStillHoldsADecimal() {
        var weights = List.of(Fraction.parse("1.000000000000000000000000000003"), Fraction.ONE);
        var allocation = Allocation.of(weights, 1, Rounding.DOWN).orElseThrow();
        assertThat(allocation.divisor().orElseThrow().toString()).matches("1\\.0{29}[12]");
    }
}

package org.seatproof.site.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;

/** Every figure has the digits that make it true as printed. */
class FiguresTest {
    private static WorkedRounding.Printed divisor(String text) {
        return WorkedRounding.Printed.of(Divisor.parse(text));
    }

    private static Fraction value(Figure figure) {
        return Fraction.parse(figure.plain());
    }

    @Test
    void aQuotientGetsDigitsUntilItLeavesTheRoundingPoint() {
        var cell = new Result.Cell("3", "FDP", 10450, 1, null, false, List.of());

        assertThat(WorkedRounding.cell(cell, divisor("6900"), divisor("1.01"), Rounding.STANDARD)
                        .quotient()
                        .plain())
                .isEqualTo("1.4995");
        assertThat(WorkedRounding.share(Fraction.of(40003), divisor("10000"), Rounding.DOWN, 4, null)
                        .quotient()
                        .plain())
                .isEqualTo("4.0003");
    }

    @Property(tries = 2000, seed = "3")
    void thePrintedQuotientRoundsToTheSeatsUnderEveryRule(
            @ForAll @LongRange(min = 1, max = 90_000) long support,
            @ForAll @LongRange(min = 1, max = 22) long magnitude,
            @ForAll Rounding rule) {
        var weight = Fraction.of(support, magnitude);
        var square = weight.over(Fraction.of(1000)).squared();
        int seats = 0;
        while (rule.squaredPoint(seats + 1L).compareTo(square) < 0) {
            seats++;
        }
        Assume.that(!rule.squaredPoint(seats + 1L).equals(square));

        var worked = WorkedRounding.share(weight, divisor("1000"), rule, seats, null);

        var printed = new BigDecimal(worked.quotient().plain());
        assertThat(value(worked.dividend()).over(Fraction.of(1000)).rounded(printed.scale(), RoundingMode.HALF_UP))
                .isEqualTo(printed);
        assertThat(Fraction.of(printed).squared()).isLessThan(rule.squaredPoint(seats + 1L));
        assertThat(seats == 0 || Fraction.of(printed).squared().compareTo(rule.squaredPoint(seats)) > 0)
                .isTrue();
        assertThat(Fraction.of(printed)).isBetween(value(worked.low()), value(worked.high()));
    }

    @Test
    void aTiedSupportIsPrintedAsTheFractionThatItIs() {
        var worked =
                WorkedRounding.share(Fraction.of(370, 3), divisor("740/27"), Rounding.STANDARD, 4, Result.Tie.OPEN);

        assertThat(List.of(worked.dividend().plain(), worked.quotient().plain()))
                .containsExactly("370/3", "4.5");
    }

    @Test
    void aSupportJustBelowAHalfIsNotPrintedAsAHalf() {
        assertThat(WorkedSupport.of(28518, 12, true))
                .isEqualTo(
                        new WorkedSupport(28518, 12, new Figure("2376.5"), WorkedRounding.Way.UP, new Figure("2377")));
        assertThat(WorkedSupport.of(150, 301, true).quotient().plain()).isEqualTo("0.498");
    }

    @Test
    void theEndsOfARangeLieInsideIt() {
        var range = ShownDivisor.of(
                Divisor.parse("1.01"), new DivisorRange(Divisor.parse("20900/20700"), Divisor.parse("1.02")));

        assertThat(List.of(range.low().plain(), range.high().plain())).containsExactly("1.0097", "1.019");
    }

    @Test
    void aShareJustBelowTheQuorumIsNotPrintedAsReachingIt() {
        assertThat(Figure.percentAgainst(Fraction.of(49_996), Fraction.of(1_000_000), new BigDecimal("5")))
                .hasToString("4.9996");
        assertThat(Figure.percentAgainst(Fraction.of(1), Fraction.of(20), new BigDecimal("5")))
                .hasToString("5.0");
    }
}

package org.seatproof.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result.Cell;
import org.seatproof.proof.Theorem.Claim;

/** Each divisor's stated range is just as far as it can move, with all others held, before one of its roundings changes. */
final class RangeCheck {
    /** The squares of the factors by which one claim lets its divisor shrink and grow; null where it sets no limit. */
    private record Factors(
            @Nullable Fraction shrink, @Nullable Fraction grow) {
        /** A seat that is {@code guaranteed} stays however small the quotient gets. */
        static Factors of(Claim claim, boolean guaranteed) {
            var quotient = claim.quotient().square();
            if (quotient.signum() == 0) {
                return new Factors(null, null);
            }
            if (claim.tie() != null) {
                return new Factors(Fraction.ONE, Fraction.ONE);
            }
            return new Factors(
                    quotient.over(claim.high().square()),
                    claim.low().isZero() || guaranteed
                            ? null
                            : quotient.over(claim.low().square()));
        }
    }

    private RangeCheck() {}

    static void check(ResultMatrix matrix, Theorem theorem, MajorityCheck majority, List<String> faults) {
        var result = matrix.result();
        var magnitudes = result.magnitudes();
        if (magnitudes != null) {
            check(
                    "for the districts' seats",
                    magnitudes.divisor(),
                    magnitudes.range(),
                    factors(theorem.districts()),
                    faults);
        }
        check("for the parties' seats", result.divisor(), result.range(), factors(theorem.parties()), faults);
        Function<List<Cell>, List<Factors>> ofLists = lists -> lists.stream()
                .map(list -> Factors.of(theorem.claim(list), list.seats() == 1 && majority.entitles(list)))
                .toList();
        for (var district : result.districts()) {
            check(
                    "of " + Names.of(district),
                    district.divisor(),
                    district.range(),
                    ofLists.apply(matrix.lists(district)),
                    faults);
        }
        for (var party : result.parties()) {
            check("of " + Names.of(party), party.divisor(), party.range(), ofLists.apply(matrix.lists(party)), faults);
        }
    }

    private static List<Factors> factors(List<Claim> claims) {
        return claims.stream().map(claim -> Factors.of(claim, false)).toList();
    }

    private static void check(
            String whose,
            @Nullable Divisor divisor,
            @Nullable DivisorRange stated,
            List<Factors> factors,
            List<String> faults) {
        if (!Objects.equals(stated, divisor == null ? null : range(divisor, factors))) {
            faults.add("the range of the divisor " + whose + " is wrong");
        }
    }

    private static DivisorRange range(Divisor divisor, List<Factors> factors) {
        var shrink =
                factors.stream().map(Factors::shrink).filter(Objects::nonNull).max(Comparator.naturalOrder());
        var grow = factors.stream().map(Factors::grow).filter(Objects::nonNull).min(Comparator.naturalOrder());
        return new DivisorRange(
                shrink.map(divisor.square()::times).map(Divisor::new).orElse(null),
                grow.map(divisor.square()::times).map(Divisor::new).orElse(null));
    }
}

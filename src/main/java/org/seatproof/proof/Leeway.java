package org.seatproof.proof;

import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result.Tie;

/** Redoes the roundings in which one divisor takes part, and finds how far they let it move. All values are squares. */
final class Leeway {
    final @Nullable Divisor divisor;
    private final @Nullable DivisorRange range;

    // The factors by which the divisor may shrink and grow.
    private @Nullable Ratio shrink;
    private @Nullable Ratio grow;

    Leeway(@Nullable Divisor divisor, @Nullable DivisorRange range) {
        this.range = range;
        this.divisor = divisor;
    }

    /**
     * What is claimed of one party, district or list.
     *
     * @param entitled whether the majority condition gives it a seat
     * @param guaranteed whether it is marked as needing that
     */
    record Claim(Ratio weight, int seats, @Nullable Tie tie, boolean entitled, boolean guaranteed) {}

    /** What is wrong with the claim that weight ÷ divisors rounds to its seats; null if nothing is. */
    static @Nullable String round(Claim claim, Rounding rounding, Leeway... divisors) {
        boolean everyoneSeated = Ratio.squaredPoint(rounding, 1).isZero();
        int least = claim.entitled() || (everyoneSeated && !claim.weight().isZero()) ? 1 : 0;
        int certain = claim.seats() - (claim.tie() == Tie.WON ? 1 : 0);
        if (certain < least) {
            return "must have at least " + (least == 1 ? "one seat without a lot" : "the seat that it won by lot");
        }
        var quotient = claim.weight().squared();
        for (var leeway : divisors) {
            quotient = leeway.divisor == null ? Ratio.of(0, 1) : quotient.over(Ratio.of(leeway.divisor.square()));
        }
        if (quotient.isZero()) {
            boolean empty = claim.seats() == 0 && claim.tie() == null && !claim.guaranteed();
            return empty ? null : "has seats, a tie or a guarantee without votes or without a divisor";
        }
        // Each is 1 where the quotient lies on that rounding point.
        var toNext = quotient.over(Ratio.squaredPoint(rounding, certain + 1L));
        var toOwn = certain == 0 || (certain == 1 && everyoneSeated)
                ? null
                : quotient.over(Ratio.squaredPoint(rounding, certain));
        for (var leeway : divisors) {
            leeway.narrow(toNext, claim.tie() != null ? toNext : certain > least ? toOwn : null);
        }
        int next = toNext.above().compareTo(toNext.below());
        boolean earned = toOwn == null || toOwn.above().compareTo(toOwn.below()) > 0;
        if (claim.tie() != null && next != 0) {
            return "is marked as tied, but its quotient does not lie on the rounding point";
        }
        if (claim.tie() == null && (next >= 0 || (!earned && certain > least))) {
            return "has " + certain + (certain == 1 ? " seat" : " seats") + ", but its quotient is too "
                    + (next >= 0 ? "large" : "small") + " for that";
        }
        return claim.guaranteed() == earned ? "is wrongly marked as to whether it needs the guarantee" : null;
    }

    /** Whether the stated range is the one that the roundings so far allow. */
    boolean isAsStated() {
        if (divisor == null || range == null) {
            return divisor == null && range == null;
        }
        var square = Ratio.of(divisor.square());
        return same(range.low(), square, shrink) && same(range.high(), square, grow);
    }

    private void narrow(Ratio low, @Nullable Ratio high) {
        if (shrink == null || low.versus(shrink) > 0) {
            shrink = low;
        }
        if (high != null && (grow == null || high.versus(grow) < 0)) {
            grow = high;
        }
    }

    private static boolean same(@Nullable Divisor end, Ratio square, @Nullable Ratio factor) {
        if (end == null || factor == null) {
            return end == null && factor == null;
        }
        return Ratio.of(end.square()).versus(square.times(factor)) == 0;
    }
}

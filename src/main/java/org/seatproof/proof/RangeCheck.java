package org.seatproof.proof;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;

/** Each divisor's stated range is just as far as it can move, with all others held, before one of its roundings changes. */
final class RangeCheck {
    /** The factors by which a divisor may shrink and grow; null where nothing bounds it. */
    private record Factors(@Nullable Root shrink, @Nullable Root grow) {
        static final Factors UNBOUNDED = new Factors(null, null);

        /** A seat that is {@code protectedSeat} stays however small the quotient gets. */
        static Factors of(Claim claim, boolean protectedSeat) {
            if (claim.quotientIsZero()) {
                return UNBOUNDED;
            }
            if (claim.tie() != null) {
                return new Factors(Root.of(1), Root.of(1));
            }
            return new Factors(
                    claim.overHigh(), claim.overLow().isInfinite() || protectedSeat ? null : claim.overLow());
        }

        Factors within(Factors other) {
            var most = shrink == null || (other.shrink != null && other.shrink.compareTo(shrink) > 0)
                    ? other.shrink
                    : shrink;
            var least = grow == null || (other.grow != null && other.grow.compareTo(grow) < 0) ? other.grow : grow;
            return new Factors(most, least);
        }

        boolean give(@Nullable Divisor divisor, @Nullable DivisorRange range) {
            if (divisor == null || range == null) {
                return divisor == null && range == null;
            }
            return isEnd(range.low(), divisor, shrink) && isEnd(range.high(), divisor, grow);
        }

        private static boolean isEnd(@Nullable Divisor end, Divisor divisor, @Nullable Root factor) {
            if (end == null || factor == null) {
                return end == null && factor == null;
            }
            return Root.of(end).over(divisor).compareTo(factor) == 0;
        }
    }

    private RangeCheck() {}

    static void check(
            ResultMatrix matrix,
            List<Claim> districts,
            List<Claim> parties,
            List<ListClaim> lists,
            MajorityCheck majority,
            List<String> faults) {
        var result = matrix.result();
        var magnitudes = result.magnitudes();
        if (magnitudes != null && !ofAll(districts).give(magnitudes.divisor(), magnitudes.range())) {
            faults.add("the range of the divisor for the districts' seats is wrong");
        }
        if (!ofAll(parties).give(result.divisor(), result.range())) {
            faults.add("the range of the divisor for the parties' seats is wrong");
        }
        checkLists(matrix, lists, majority, faults);
    }

    private static Factors ofAll(List<Claim> claims) {
        return claims.stream().map(claim -> Factors.of(claim, false)).reduce(Factors.UNBOUNDED, Factors::within);
    }

    private static void checkLists(
            ResultMatrix matrix, List<ListClaim> lists, MajorityCheck majority, List<String> faults) {
        var districts = matrix.result().districts();
        var parties = matrix.result().parties();
        var rows = new Factors[districts.size()];
        var columns = new Factors[parties.size()];
        Arrays.fill(rows, Factors.UNBOUNDED);
        Arrays.fill(columns, Factors.UNBOUNDED);
        for (var claimed : lists) {
            var list = claimed.list();
            var factors = Factors.of(claimed.claim(), list.seats() == 1 && majority.entitles(list));
            int row = matrix.row(list);
            int column = matrix.column(list);
            rows[row] = rows[row].within(factors);
            columns[column] = columns[column].within(factors);
        }
        for (int row = 0; row < rows.length; row++) {
            var district = districts.get(row);
            if (!rows[row].give(district.divisor(), district.range())) {
                faults.add("the range of the divisor of " + Names.of(district) + " is wrong");
            }
        }
        for (int column = 0; column < columns.length; column++) {
            var party = parties.get(column);
            if (!columns[column].give(party.divisor(), party.range())) {
                faults.add("the range of the divisor of " + Names.of(party) + " is wrong");
            }
        }
    }
}

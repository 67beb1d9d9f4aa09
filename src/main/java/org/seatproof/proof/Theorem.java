package org.seatproof.proof;

import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.DistrictResult;
import org.seatproof.election.Result.PartyResult;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Result.Tie;

/**
 * If there are divisors such that {@code point(seats) ≤ quotient ≤ point(seats + 1)} for everyone, and the seats add up to
 * all totals, then these are the only such seats, ties aside (Balinski and Demange 1989). So to prove a result is to redo
 * each division and each sum.
 */
final class Theorem {
    private final Result result;
    private final ResultMatrix matrix;
    private final List<String> faults;
    private final IdentityHashMap<Cell, Claim> listClaims = new IdentityHashMap<>();

    /** A district's, a party's or a list's seats, with the quotient that is to round to them. */
    record Claim(
            String who,
            Root quotient,
            Rounding rounding,
            int seats,
            @Nullable Tie tie) {
        Root low() {
            return point(rounding, seats);
        }

        Root high() {
            return point(rounding, seats + 1L);
        }
    }

    Theorem(ResultMatrix matrix, List<String> faults) {
        this.result = matrix.result();
        this.matrix = matrix;
        this.faults = faults;
        result.cells().forEach(list -> listClaims.put(list, divide(list)));
    }

    /** The point at which a quotient reaches n seats. */
    static Root point(Rounding rounding, long n) {
        if (n == 0) {
            return Root.of(0);
        }
        return switch (rounding) {
            case STANDARD -> Root.of(Fraction.of(2 * n - 1, 2));
            case DOWN -> Root.of(n);
            case UP -> Root.of(n - 1);
            case GEOMETRIC -> new Root(Fraction.of(n * (n - 1)));
            case HARMONIC -> Root.of(Fraction.of(2 * n * (n - 1), 2 * n - 1));
        };
    }

    void check() {
        for (var party : result.parties()) {
            var sum = matrix.lists(party).stream().map(this::support).reduce(Fraction.ZERO, Fraction::plus);
            require(
                    sum.equals(party.support()),
                    Names.of(party) + " has a support that does not follow from its votes");
        }
        if (result.magnitudes() != null) {
            districts().forEach(this::requireRounded);
            requireSum("the districts", districts(), result.size());
        }
        if (result.stage() != Stage.VOTES) {
            if (!result.seatsGiven()) {
                parties().forEach(this::requireRounded);
            }
            requireSum("the parties", parties(), result.size());
        }
        if (result.stage() == Stage.LISTS) {
            for (var list : result.cells()) {
                // A guaranteed seat is no rounding. MajorityCheck decides who may have one.
                if (!list.guaranteed()) {
                    requireRounded(claim(list));
                }
            }
            for (var district : result.districts()) {
                requireSum("the lists of " + Names.of(district), claims(matrix.lists(district)), district.seats());
            }
            for (var party : result.parties()) {
                requireSum("the lists of " + Names.of(party), claims(matrix.lists(party)), party.seats());
            }
        }
    }

    /** point(seats) ≤ quotient ≤ point(seats + 1), and a quotient of 0 earns no seat. */
    private void requireRounded(Claim claim) {
        var has = claim.who + " has " + claim.seats + (claim.seats == 1 ? " seat" : " seats");
        require(
                claim.low().atMost(claim.quotient) && (claim.seats == 0 || !claim.quotient.isZero()),
                has + ", but its quotient is too small for that");
        require(claim.quotient.atMost(claim.high()), has + ", but its quotient is too large for that");
    }

    /** The seats add up to the total. Each tie that awaits its lot may still add one. */
    private void requireSum(String who, List<Claim> claims, int total) {
        long seats = claims.stream().mapToLong(Claim::seats).sum();
        long open = claims.stream().filter(claim -> claim.tie == Tie.OPEN).count();
        require(
                seats <= total && total <= seats + open,
                who + " have " + seats + " seats, but their total is " + total);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }

    /** What a list adds to its party's support. */
    private Fraction support(Cell list) {
        int seats = matrix.district(list).seats();
        var voters = seats == 0 ? Fraction.ZERO : Fraction.of(list.votes(), seats);
        return switch (result.rules().support()) {
            case EXACT -> voters;
            case ROUNDED -> Fraction.of(voters.rounded(0, RoundingMode.HALF_UP));
            case VOTES -> Fraction.of(list.votes());
        };
    }

    /** Population ÷ divisor, where the districts' seats come from that. */
    List<Claim> districts() {
        var divisor = Objects.requireNonNull(result.magnitudes()).divisor();
        return result.districts().stream()
                .map(district -> claim(district, divisor))
                .toList();
    }

    private static Claim claim(DistrictResult district, Divisor divisor) {
        var quotient = Root.of(Objects.requireNonNull(district.population())).over(divisor);
        return new Claim(Names.of(district), quotient, Rounding.STANDARD, district.seats(), district.tie());
    }

    List<Claim> parties() {
        return result.parties().stream().map(this::claim).toList();
    }

    /** Support ÷ divisor. */
    private Claim claim(PartyResult party) {
        var quotient =
                Root.of(party.eligible() ? party.support() : Fraction.ZERO).over(result.divisor());
        return new Claim(Names.of(party), quotient, result.rules().superRounding(), party.seats(), party.tie());
    }

    /** Votes ÷ (district divisor × party divisor). */
    private Claim divide(Cell list) {
        var quotient = Root.of(matrix.admittedVotes(list))
                .over(matrix.district(list).divisor())
                .over(matrix.party(list).divisor());
        return new Claim(Names.of(list), quotient, result.rules().subRounding(), list.seats(), list.tie());
    }

    Claim claim(Cell list) {
        return Objects.requireNonNull(listClaims.get(list));
    }

    private List<Claim> claims(List<Cell> lists) {
        return lists.stream().map(this::claim).toList();
    }

    /** A number that is not negative, held as the fraction that is its square, so that √(n(n − 1)) is exact too. */
    record Root(Fraction square) {
        static Root of(long whole) {
            return of(Fraction.of(whole));
        }

        static Root of(Fraction fraction) {
            return new Root(fraction.squared());
        }

        /** Whoever has no seats needs no divisor, and then has a quotient of 0. */
        Root over(@Nullable Divisor divisor) {
            return divisor == null ? of(0) : new Root(square.over(divisor.square()));
        }

        boolean atMost(Root other) {
            return square.compareTo(other.square) <= 0;
        }

        boolean isZero() {
            return square.signum() == 0;
        }
    }
}

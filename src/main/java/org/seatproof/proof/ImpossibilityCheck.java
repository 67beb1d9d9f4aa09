package org.seatproof.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Result.PartyResult;

/**
 * An interim count with votes in every district may go without seats only if no apportionment exists. There are then no
 * divisors to check, so the parties' seats are given out here, one by one.
 */
final class ImpossibilityCheck {
    /** A party's next seat, at the square of its rounding point ÷ support. The cheapest is given first. */
    private record NextSeat(int party, Fraction price) {}

    private ImpossibilityCheck() {}

    static void check(Election election, Result result, List<String> faults) {
        if (couldGoOn(election, result)) {
            faults.add("the count stops at the votes, although an apportionment exists or awaits a lot");
        }
    }

    private static boolean couldGoOn(Election election, Result result) {
        var seats = election.parties().stream()
                .mapToInt(party -> Objects.requireNonNullElse(party.seats(), 0))
                .toArray();
        if (result.seatsGiven()) {
            return listsCanMeet(result, seats);
        }
        var next = new PriorityQueue<>(Comparator.comparing(NextSeat::price));
        for (int party = 0; party < seats.length; party++) {
            if (result.parties().get(party).eligible()
                    && result.parties().get(party).support().signum() > 0) {
                next.add(nextSeat(result, party, 0));
            }
        }
        if (next.isEmpty()) {
            return result.size() == 0;
        }
        var lastPrice = Fraction.ZERO;
        for (int given = 0; given < result.size(); given++) {
            var seat = next.remove();
            lastPrice = seat.price;
            next.add(nextSeat(result, seat.party, ++seats[seat.party]));
        }
        // A seat at no price is one that the rounding owes to any party with support.
        var nextPrice = next.element().price;
        return nextPrice.signum() > 0 && (nextPrice.equals(lastPrice) || listsCanMeet(result, seats));
    }

    private static NextSeat nextSeat(Result result, int party, int held) {
        var point = Theorem.point(result.rules().superRounding(), held + 1L);
        return new NextSeat(
                party, point.square().over(result.parties().get(party).support().squared()));
    }

    private static boolean listsCanMeet(Result result, int[] seats) {
        var parties = new ArrayList<PartyResult>();
        for (var party : result.parties()) {
            parties.add(new PartyResult(
                    party.id(), party.eligible(), party.support(), seats[parties.size()], null, null, null));
        }
        var seated = new Result(
                result.rules(),
                Result.Stage.PARTIES,
                result.magnitudes(),
                result.seatsGiven(),
                null,
                null,
                parties,
                result.districts(),
                result.cells(),
                result.waived(),
                false);
        return new MajorityCheck(new ResultMatrix(seated)).totalsCanBeMet(Set.copyOf(result.waived()));
    }
}

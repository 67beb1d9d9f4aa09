package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Biproportional;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Outcome;
import org.seatproof.apportion.Seats;
import org.seatproof.apportion.Shortfall;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.LotFinding.LotFault;
import org.seatproof.count.finding.Obstacle;
import org.seatproof.election.Election;
import org.seatproof.election.Result.Tie;

/**
 * Each party's seats shared among its lists, so that every district gets its magnitude: the seats after any lots, what
 * they were before, and the divisors that prove both.
 */
record Subapportionment(Seats seats, Seats beforeLots, Divisors divisors) {
    @Nullable
    Tie tie(int district, int party) {
        if (seats.isTied(district, party)) {
            return Tie.OPEN;
        }
        if (beforeLots.isTied(district, party)) {
            return seats.at(district, party) > beforeLots.at(district, party) ? Tie.WON : Tie.LOST;
        }
        return null;
    }

    static Step<Subapportionment> of(CountBasis basis, int[] partySeats) {
        var election = basis.election();
        var votes = VoteMatrix.admitted(basis.votes(), basis.admitted());
        var solved = election.rules().winnerTakesOne()
                ? new GuaranteedApportionment(
                                election, votes, basis.magnitudes().seats(), partySeats)
                        .solve()
                : solve(election, votes, basis.magnitudes().seats(), partySeats);
        return solved.then(beforeLots -> afterLots(election, beforeLots)
                .then(seats -> PublishedDivisorCheck.ofLists(basis, partySeats, beforeLots)
                        .then(divisors -> Step.of(new Subapportionment(seats, beforeLots, divisors)))));
    }

    /** Without the majority condition. The votes are those of the admitted parties. */
    static Step<Seats> solve(Election election, long[][] votes, int[] magnitudes, int[] partySeats) {
        var outcome = Biproportional.of(
                        votes, magnitudes, partySeats, election.rules().subRounding())
                .solve();
        return outcome instanceof Seats seats
                ? Step.of(seats)
                : Step.impossible(obstacles(election, votes, ((Outcome.Impossible) outcome).shortfalls()));
    }

    private static List<CountFinding> obstacles(Election election, long[][] votes, List<Shortfall> shortfalls) {
        // A district without votes explains the other shortfalls, which would only name every party.
        var empty = shortfalls.stream()
                .filter(shortfall -> shortfall.kind() == Shortfall.Kind.DISTRICTS_LACK_TAKERS)
                .flatMap(shortfall -> shortfall.districts().stream())
                .filter(district -> VoteMatrix.isEmpty(votes[district]))
                .toList();
        if (!empty.isEmpty()) {
            return List.of(new Obstacle.DistrictsWithoutVotes(Ids.districts(election, empty)));
        }
        return shortfalls.stream()
                .<CountFinding>map(shortfall -> new Obstacle.SeatShortfall(
                        shortfall.kind(),
                        Ids.districts(election, shortfall.districts()),
                        Ids.parties(election, shortfall.parties()),
                        shortfall.needed(),
                        shortfall.available()))
                .toList();
    }

    /** A lot may name a list that the earlier lots have already given its seat. */
    private static Step<Seats> afterLots(Election election, Seats before) {
        var seats = before;
        var errors = new ArrayList<CountFinding>();
        for (var lot : RecordedLot.among(election, RecordedLot.Among.LISTS)) {
            int district = lot.district();
            int party = lot.party();
            if (seats.isTied(district, party)) {
                seats = seats.award(district, party);
            } else if (!before.isTied(district, party)) {
                errors.add(lot.invalid(LotFault.NOT_TIED));
            } else if (seats.at(district, party) == before.at(district, party)) {
                errors.add(lot.invalid(LotFault.NO_SEAT_LEFT));
            }
        }
        var tied = seats.ties().stream().map(cell -> Ids.list(election, cell)).toList();
        return Step.of(seats, tied.isEmpty() ? List.of() : List.of(new LotFinding.TiedLists(tied)), errors);
    }
}

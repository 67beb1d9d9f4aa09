package org.seatproof.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.Obstacle;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.election.Election;

/** Gives each party its seats in the whole parliament. */
final class Superapportionment {
    private Superapportionment() {}

    static Step<SeatShares> of(CountBasis basis) {
        var election = basis.election();
        return (seatsAreGiven(election) ? given(basis) : bySupport(basis))
                .then(shares -> shares.afterLots(election, RecordedLot.Among.PARTIES))
                .then(shares -> shares.awaitsLot() ? Step.of(shares) : PublishedDivisorCheck.ofTotal(election, shares));
    }

    /** Whether the election states the parties' seats outright. */
    static boolean seatsAreGiven(Election election) {
        return election.parties().stream().anyMatch(party -> party.seats() != null);
    }

    private static Step<SeatShares> given(CountBasis basis) {
        var parties = basis.election().parties();
        var seats = new int[parties.size()];
        var errors = new ArrayList<CountFinding>();
        for (int party = 0; party < seats.length; party++) {
            seats[party] = Objects.requireNonNull(parties.get(party).seats());
            if (!basis.admitted()[party] && seats[party] > 0) {
                errors.add(
                        new SeatFinding.GivenSeatsBelowQuorum(parties.get(party).id(), seats[party]));
            }
        }
        return Step.of(SeatShares.given(seats), List.of(), errors);
    }

    private static Step<SeatShares> bySupport(CountBasis basis) {
        int size = Arrays.stream(basis.magnitudes().seats()).sum();
        var weights = IntStream.range(0, basis.admitted().length)
                .mapToObj(party -> basis.admitted()[party] ? basis.support().of(party) : Fraction.ZERO)
                .toList();
        return Allocation.of(weights, size, basis.election().rules().superRounding())
                .map(allocation -> Step.of(SeatShares.of(allocation, weights.size())))
                .orElseGet(() -> Step.impossible(List.of(obstacle(basis, weights, size))));
    }

    private static Obstacle obstacle(CountBasis basis, List<Fraction> weights, int size) {
        int supported =
                (int) weights.stream().filter(weight -> weight.signum() > 0).count();
        if (supported > 0) {
            return new Obstacle.MorePartiesThanSeats(supported, size);
        }
        boolean anyVotes = !Arrays.stream(basis.votes()).allMatch(VoteMatrix::isEmpty);
        boolean anyAdmitted = IntStream.range(0, weights.size()).anyMatch(party -> basis.admitted()[party]);
        return anyVotes && !anyAdmitted ? new Obstacle.NobodyReachesQuorum() : new Obstacle.NoSupport(size);
    }
}

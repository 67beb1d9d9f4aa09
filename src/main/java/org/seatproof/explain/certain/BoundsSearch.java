package org.seatproof.explain.certain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.Hurdle;
import org.seatproof.count.PartySupport;
import org.seatproof.count.QuorumRule;
import org.seatproof.election.Election;
import org.seatproof.explain.certain.CertainSeats.SeatBounds;
import org.seatproof.explain.matrix.Steps;

/**
 * Finds the bounds. Under a divisor method a party's seats never fall when its own support rises, and never rise when a
 * rival's support does or another rival is admitted. So two extremes bound every outcome:
 *
 * <ul>
 *   <li>At best the party gets every vote that it still can, and wins every lot. Only the rivals that are sure of the
 *       quorum take part.
 *   <li>At worst it gets no further vote, and loses every lot. Every rival that may reach the quorum takes part, and the
 *       votes are split among them in the way that takes most seats, which {@link RivalClaims} looks for.
 * </ul>
 *
 * <p>Once the {@link Steps} are used up, the remaining parties get the bounds that hold for any votes.
 */
final class BoundsSearch {
    private final Election election;
    private final OutstandingVotes outstanding;
    private final PartySupport support;
    private final PartySupport totalBase;
    private final VoteSplits splits;
    private final Steps steps = new Steps();

    /** Each party's scaled support if it gets every vote that it still can. */
    private final BigInteger[] mostSupport;

    private final int parties;
    private final int size;
    private final BitSet surelyAdmitted = new BitSet();
    private final BitSet possiblyAdmitted = new BitSet();

    BoundsSearch(Election election, OutstandingVotes outstanding) {
        this.election = election;
        this.outstanding = outstanding;
        support = new PartySupport(
                outstanding.counted, outstanding.magnitudes, election.rules().support());
        totalBase = QuorumRule.totalBase(election.rules().quorum(), outstanding.counted, support);
        splits = new VoteSplits(outstanding, support, steps);
        parties = election.parties().size();
        mostSupport = new BigInteger[parties];
        Arrays.setAll(mostSupport, party -> support.scaledTotal(party).add(outstanding.mostGain(support, only(party))));
        size = Arrays.stream(outstanding.magnitudes).sum();
        for (int party = 0; party < parties; party++) {
            var others = new BitSet();
            others.set(0, parties);
            others.clear(party);
            surelyAdmitted.set(party, isAdmittedIfAllGoesTo(others, party));
            possiblyAdmitted.set(party, isAdmittedIfAllGoesTo(only(party), party));
        }
    }

    List<SeatBounds> bounds() {
        return IntStream.range(0, parties).mapToObj(this::bounds).toList();
    }

    private SeatBounds bounds(int party) {
        var stated = election.parties().get(party);
        if (stated.seats() != null) {
            return new SeatBounds(stated.id(), stated.seats(), stated.seats());
        }
        int within = outstanding.seatsWithinReach(party);
        try {
            steps.take(100L * Steps.OBJECT * parties);
            int atMost = Math.min(atMost(party), within);
            return new SeatBounds(stated.id(), atLeast(party, atMost), atMost);
        } catch (Steps.Exhausted tooLong) {
            return new SeatBounds(stated.id(), 0, possiblyAdmitted.get(party) ? within : 0);
        }
    }

    private int atMost(int party) {
        if (!possiblyAdmitted.get(party)) {
            return 0;
        }
        var weights = new ArrayList<Fraction>();
        for (int other = 0; other < parties; other++) {
            weights.add(whole(surelyAdmitted.get(other) ? support.scaledTotal(other) : BigInteger.ZERO));
        }
        weights.set(party, whole(mostSupport[party]));
        return Allocation.of(weights, size, election.rules().superRounding())
                .map(best -> best.seats(party) + (best.isTied(party) ? 1 : 0))
                .orElse(0);
    }

    private int atLeast(int party, int atMost) {
        var rivals = possiblyAdmitted.stream()
                .filter(other -> other != party && mostSupport[other].signum() > 0)
                .toArray();
        if (rivals.length == 0) {
            // If there is an apportionment at all, it gives this party every seat.
            return atMost;
        }
        if (!surelyAdmitted.get(party) || support.scaledTotal(party).signum() == 0) {
            return 0;
        }
        var rounding = election.rules().superRounding();
        var claims = new RivalClaims(support, mostSupport, splits, steps, rounding, size, party, rivals);
        int sure = rounding.seatsEveryone() ? Math.min(1, atMost) : 0;
        for (int unsure = atMost + 1; unsure - sure > 1; ) {
            // Most parties have few seats, so the search doubles before it halves.
            int seat = Math.min(2 * sure + 1, (sure + unsure) >>> 1);
            if (claims.against(seat).passesEstimate()) {
                unsure = seat;
            } else {
                sure = seat;
            }
        }
        while (sure < atMost && !claims.against(sure + 1).mayBeWon()) {
            sure++;
        }
        return sure;
    }

    /** The quorum's verdict on a party if the receivers, which are either it or all others, get all that they can. */
    private boolean isAdmittedIfAllGoesTo(BitSet receivers, int party) {
        var quorum = election.rules().quorum();
        boolean own = receivers.get(party);
        boolean inDistrict = false;
        if (quorum.district() != null) {
            var hurdle = Hurdle.ofPercent(quorum.district());
            var further = new long[outstanding.magnitudes.length];
            outstanding.open.stream()
                    .filter(district -> district.parties().intersects(receivers))
                    .forEach(district -> further[district.index()] = district.votes());
            for (int district = 0; district < further.length && !inDistrict; district++) {
                long all = outstanding.countedIn(district) + further[district];
                long part = outstanding.counted[district][party] + (own ? further[district] : 0);
                // A hurdle of 0% is reached wherever anyone votes, so it excludes nobody from an apportionment.
                inDistrict = (all > 0 || quorum.district().signum() == 0)
                        && hurdle.isReachedBy(Fraction.of(part), Fraction.of(all));
            }
        }
        boolean inTotal = false;
        if (quorum.total() != null) {
            var gain = outstanding.mostGain(totalBase, receivers);
            var all = totalBase.scaledSum().add(gain);
            var part = totalBase.scaledTotal(party).add(own ? gain : BigInteger.ZERO);
            inTotal = Hurdle.ofPercent(quorum.total()).isReachedBy(whole(part), whole(all));
        }
        return QuorumRule.admits(quorum, election.parties().get(party), inDistrict, inTotal);
    }

    private static BitSet only(int party) {
        var only = new BitSet();
        only.set(party);
        return only;
    }

    private static Fraction whole(BigInteger number) {
        return new Fraction(number, BigInteger.ONE);
    }
}

package org.seatproof.site.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Rules;
import org.seatproof.explain.margin.Margins;
import org.seatproof.explain.margin.Margins.Goal;
import org.seatproof.explain.matrix.SeatRange;

/**
 * The fewest party votes that would have changed a seat, or a party's side of the quorum.
 *
 * @param district where they are added or lost
 * @param party whose list gains or loses them
 * @param ballots the unchanged ballots that hold that many votes; null where a ballot has one vote
 * @param listVotes the list's votes after the change
 * @param apportioned whether the changed election's seats are known; only a distance to the quorum may lack them
 * @param before the list's seats in the result if the goal is {@code list}, and else the party's
 * @param after the same seats in the changed election
 * @param reaching the parties that would newly reach the quorum, unless the outcome says so
 * @param missing those that would newly miss it, unless the outcome says so
 * @param byLot whether a lot would decide a party's total, or seats of this district or of this party
 * @param steps all that would differ
 */
public record MarginView(
        NamedLink district,
        NamedLink party,
        long votes,
        boolean added,
        @Nullable Long ballots,
        long listVotes,
        Goal goal,
        MarginOutcome outcome,
        boolean apportioned,
        SeatRange before,
        SeatRange after,
        MarginEffect effect,
        List<NamedLink> reaching,
        List<NamedLink> missing,
        boolean byLot,
        List<MarginStep> steps) {

    /** What the votes would do for the list or party. */
    public enum MarginOutcome {
        FIRST_SEATS,
        MORE_SEATS,
        FEWER_SEATS,
        NO_SEATS,
        REACHED,
        MISSED
    }

    static @Nullable MarginView of(Margins.@Nullable Margin margin, IndexedResult index) {
        if (margin == null) {
            return null;
        }
        var before = SeatRange.exactly(index.party(margin.party()).seats());
        var total = margin.parties().stream()
                .filter(party -> party.party().equals(margin.party()))
                .map(Margins.PartyChange::after)
                .findAny()
                .orElse(before);
        var after = total;
        boolean byLot =
                margin.parties().stream().anyMatch(party -> !party.after().isExact());
        for (var list : margin.lists()) {
            boolean here = list.district().equals(margin.district());
            boolean own = list.party().equals(margin.party());
            byLot |= (here || own) && !list.after().isExact();
            if (here && own && margin.goal() == Goal.LIST) {
                before = list.before();
                after = list.after();
            }
        }
        int perBallot = index.result().rules().support() == Rules.Support.VOTES
                ? 1
                : index.district(margin.district()).seats();
        return new MarginView(
                index.districts().get(margin.district()),
                index.parties().get(margin.party()),
                margin.votes(),
                margin.added(),
                perBallot > 1 ? (margin.votes() + perBallot - 1) / perBallot : null,
                margin.listVotes(),
                margin.goal(),
                outcome(margin, before, after),
                margin.apportioned(),
                before,
                after,
                MarginEffect.of(margin, total, index),
                acrossQuorum(margin, false, index),
                acrossQuorum(margin, true, index),
                byLot,
                MarginStep.of(margin, index));
    }

    private static MarginOutcome outcome(Margins.Margin margin, SeatRange before, SeatRange after) {
        if (margin.goal() == Goal.QUORUM) {
            return margin.added() ? MarginOutcome.REACHED : MarginOutcome.MISSED;
        }
        if (margin.added()) {
            return before.most() == 0 ? MarginOutcome.FIRST_SEATS : MarginOutcome.MORE_SEATS;
        }
        return after.most() == 0 ? MarginOutcome.NO_SEATS : MarginOutcome.FEWER_SEATS;
    }

    private static List<NamedLink> acrossQuorum(Margins.Margin margin, boolean admittedNow, IndexedResult index) {
        return margin.acrossQuorum().stream()
                .filter(party -> index.party(party).eligible() == admittedNow)
                .filter(party -> margin.goal() != Goal.QUORUM || !party.equals(margin.party()))
                .map(index.parties()::get)
                .toList();
    }
}

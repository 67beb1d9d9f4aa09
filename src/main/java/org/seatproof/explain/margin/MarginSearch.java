package org.seatproof.explain.margin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.margin.CountByVotes.Phase;
import org.seatproof.explain.margin.Margins.ListMargins;
import org.seatproof.explain.margin.Margins.Margin;
import org.seatproof.explain.margin.Margins.PartyMargins;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SupportWeights;
import org.seatproof.explain.matrix.TransferNetwork;

/**
 * The margins of one party and its lists.
 *
 * <p>More votes do not always help a list, but within one phase they do. So the phases are taken in order, outward
 * from the real votes, and the first that holds the list's threshold holds its margin.
 */
public final class MarginSearch {
    private static final int GAIN = 1;
    private static final int LOSS = -1;

    private final SeatMatrix table;
    private final int party;
    private final int due;
    private final Recounts recounts;
    private final List<CountByVotes> courses = new ArrayList<>();

    /** The seats of all districts in which the party has a list. */
    private int room;

    private MarginSearch(SeatMatrix table, SupportWeights support, QuorumThresholds hurdles, int party) {
        this.table = table;
        this.party = party;
        due = table.result().parties().get(party).seats();
        recounts = new Recounts(table);
        var rounding = table.result().rules().superRounding();
        var ladders = new HashMap<BitSet, SeatThresholds>();
        Function<BitSet, SeatThresholds> ladder = admitted -> ladders.computeIfAbsent(
                admitted,
                unknown -> new SeatThresholds(rounding, table.result().size(), party, support.rivals(party, admitted)));
        for (int district = 0; district < table.districts(); district++) {
            if (table.hasList(table.cell(district, party))) {
                courses.add(new CountByVotes(table, support, hurdles, ladder, table.cell(district, party)));
                room += table.magnitude(district);
            }
        }
    }

    public static Margins margins(SeatMatrix table) {
        var support = new SupportWeights(table, table.result().rules().support());
        var hurdles = new QuorumThresholds(table, support);
        var byCell = new ListMargins[table.districts() * table.parties()];
        var parties = new ArrayList<PartyMargins>();
        for (int party = 0; party < table.parties(); party++) {
            var closeness = new MarginSearch(table, support, hurdles, party);
            for (var course : closeness.courses) {
                byCell[course.cell] = new ListMargins(
                        table.districtOf(course.cell),
                        table.party(party),
                        closeness.ofList(course, GAIN),
                        closeness.ofList(course, LOSS));
            }
            parties.add(new PartyMargins(
                    table.party(party), closeness.ofParty(GAIN), closeness.ofParty(LOSS), closeness.toQuorum()));
        }
        var lists = new ArrayList<ListMargins>();
        for (int cell : table.lists()) {
            lists.add(byCell[cell]);
        }
        return new Margins(List.copyOf(lists), List.copyOf(parties));
    }

    private @Nullable Margin ofList(CountByVotes course, int direction) {
        int seat = table.seats(course.cell) + (direction == GAIN ? 1 : 0);
        if (seat < 1 || seat > table.magnitude(course.district)) {
            return null;
        }
        for (var phase = first(course, direction); phase != null; phase = next(course, phase, direction, seat)) {
            boolean hopeless = direction == GAIN && phase.sure() < seat;
            var networks = hopeless ? List.<TransferNetwork>of() : recounts.prepare(course, phase);
            long votes = phase.stretch().votes;
            for (var network : networks) {
                long turn = turn(network, course.cell, seat, direction);
                votes = direction == GAIN ? Math.max(votes, turn) : Math.min(votes, turn);
            }
            if (!networks.isEmpty() && phase.stretch().holds(votes)) {
                return margin(course, networks, votes);
            }
        }
        return null;
    }

    /** The fewest votes with which the list is sure of this seat, or the most with which it is sure to miss it. */
    private static long turn(TransferNetwork network, int cell, int seat, int direction) {
        var threshold = network.threshold(cell, seat);
        if (threshold == null) {
            return network.seats(cell) >= seat ? -1 : Long.MAX_VALUE;
        }
        var floor = threshold.floor();
        if (direction == GAIN) {
            return SupportWeights.asVotes(floor.add(BigInteger.ONE));
        }
        return SupportWeights.asVotes(floor) - (threshold.is(floor) ? 1 : 0);
    }

    private @Nullable Margin ofParty(int direction) {
        if (table.result().seatsGiven() || (direction == LOSS && due == 0)) {
            return null;
        }
        Margin best = null;
        for (var course : courses) {
            for (var phase = first(course, direction); phase != null; phase = next(course, phase, direction, 1)) {
                long votes = phase.stretch().votes;
                if (best != null && Math.abs(votes - table.votes(course.cell)) >= best.votes()) {
                    break;
                }
                boolean changed = direction == GAIN ? phase.sure() > due : phase.sure() + (phase.tied() ? 1 : 0) < due;
                var networks = changed ? recounts.prepare(course, phase) : List.<TransferNetwork>of();
                if (!networks.isEmpty()) {
                    best = margin(course, networks, votes);
                    break;
                }
            }
        }
        return best;
    }

    private @Nullable Margin toQuorum() {
        CountByVotes nearest = null;
        long nearestVotes = 0;
        long fewest = Long.MAX_VALUE;
        for (var course : courses) {
            long votes = course.quorumTurn() - (table.isAdmitted(party) ? 1 : 0);
            long distance = Math.abs(votes - table.votes(course.cell));
            if (votes >= 0 && votes <= VoteRange.MOST_VOTES && distance < fewest) {
                nearest = course;
                nearestVotes = votes;
                fewest = distance;
            }
        }
        return nearest == null
                ? null
                : margin(nearest, recounts.prepare(nearest, nearest.at(nearestVotes, due)), nearestVotes);
    }

    private Margin margin(CountByVotes course, List<TransferNetwork> networks, long votes) {
        return new Margin(
                table.district(course.district),
                Math.abs(votes - table.votes(course.cell)),
                recounts.changes(networks, course.cell, votes));
    }

    private @Nullable Phase first(CountByVotes course, int direction) {
        return phase(course, table.votes(course.cell) + direction, due);
    }

    private @Nullable Phase next(CountByVotes course, Phase phase, int direction, int seat) {
        if (direction == LOSS) {
            return phase(course, phase.stretch().first - 1, phase.sure());
        }
        long last = course.isCrowdedOut(phase, seat) ? phase.lastOfAdmitted() : phase.stretch().last;
        return phase(course, last + 1, phase.sure());
    }

    /** Null past the last phase that can have an apportionment: more votes never take a seat from the party. */
    private @Nullable Phase phase(CountByVotes course, long votes, int guess) {
        var phase = votes < 0 || votes > VoteRange.MOST_VOTES ? null : course.at(votes, guess);
        return phase != null && phase.sure() > room ? null : phase;
    }
}

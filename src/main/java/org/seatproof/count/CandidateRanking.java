package org.seatproof.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Position;
import org.seatproof.apportion.Seats;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.ListId;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.LotFinding.LotFault;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.Result.Mandate;
import org.seatproof.election.Result.Standing;
import org.seatproof.election.Result.Tie;
import org.seatproof.election.Rules;

/**
 * Gives one list's seats to its candidates in the order of their votes, and ranks the rest as substitutes.
 *
 * @param certain the seats that the list holds
 * @param possible those that it would hold if it won its own lot
 */
record CandidateRanking(ListId list, List<Candidate> ballot, Rules.CandidateTies rule, int certain, int possible) {
    /** The ranked candidates of every list that names any. */
    static Step<Map<Position, List<Standing>>> of(Election election, Seats seats) {
        var lots = RecordedLot.among(election, RecordedLot.Among.CANDIDATES).stream()
                .collect(Collectors.groupingBy(lot -> new Position(lot.district(), lot.party())));
        var ranked = new HashMap<Position, List<Standing>>();
        var warnings = new ArrayList<CountFinding>();
        var errors = new ArrayList<CountFinding>();
        for (int district = 0; district < election.districts().size(); district++) {
            for (int party = 0; party < election.parties().size(); party++) {
                var ballot = ballot(election, district, party);
                var cell = new Position(district, party);
                var own = lots.getOrDefault(cell, List.of());
                if (ballot.isEmpty() && own.isEmpty()) {
                    continue;
                }
                int certain = seats.at(district, party);
                int possible = certain + (seats.isTied(district, party) ? 1 : 0);
                var ranking = new CandidateRanking(
                        Ids.list(election, cell), ballot, election.rules().candidateTies(), certain, possible);
                var standings =
                        ranking.standings(own.stream().map(ranking::indexOf).toList());
                ranked.put(cell, standings);
                warnings.addAll(ranking.warnings(standings));
                own.forEach(lot -> ranking.fault(lot).ifPresent(fault -> errors.add(lot.invalid(fault))));
            }
        }
        return Step.of(ranked, warnings, errors);
    }

    /** The order by votes alone, for a list whose seats are not known yet. */
    static List<Standing> byVotes(List<Candidate> ballot, Rules.CandidateTies rule) {
        var standings = new ArrayList<Standing>();
        for (var group : groups(ballot, rule)) {
            int rank = standings.size() + 1;
            group.forEach(index -> standings.add(standing(ballot, index, rank, Mandate.UNDECIDED, null)));
        }
        return standings;
    }

    private static List<Candidate> ballot(Election election, int district, int party) {
        var list = election.districts().get(district).lists().get(Ids.party(election, party));
        return list == null ? List.of() : list.candidates();
    }

    /** The ballot indices, most votes first, grouped where nothing but a lot could tell the candidates apart. */
    private static List<List<Integer>> groups(List<Candidate> ballot, Rules.CandidateTies rule) {
        var order = IntStream.range(0, ballot.size())
                .boxed()
                .sorted((one, other) ->
                        Long.compare(ballot.get(other).votes(), ballot.get(one).votes()))
                .toList();
        var groups = new ArrayList<List<Integer>>();
        int start = 0;
        for (int end = 1; end <= order.size(); end++) {
            if (end == order.size()
                    || rule == Rules.CandidateTies.LIST_ORDER
                    || ballot.get(order.get(end)).votes()
                            != ballot.get(order.get(start)).votes()) {
                groups.add(order.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    private List<Standing> standings(List<Integer> winners) {
        var standings = new ArrayList<Standing>();
        groups(ballot, rule).forEach(group -> standings.addAll(standings(group, standings.size(), winners)));
        return standings;
    }

    /** One group's standings: first those that the lots name, earlier lots first, and then the rest. */
    private List<Standing> standings(List<Integer> group, int ahead, List<Integer> winners) {
        boolean lotDue = whyNoLot(group.size(), ahead).isEmpty();
        var standings = new ArrayList<Standing>();
        var rest = new ArrayList<>(group);
        for (Integer winner : winners) {
            if (lotDue && rest.size() > 1 && rest.remove(winner)) {
                int rank = ahead + standings.size() + 1;
                standings.add(standing(ballot, winner, rank, mandate(rank, rank), Tie.WON));
            }
        }
        int rank = ahead + standings.size() + 1;
        boolean seatsGone = ahead < possible && rank > possible;
        var tie = !lotDue ? null : rest.size() == 1 || seatsGone ? Tie.LOST : Tie.OPEN;
        rest.forEach(index -> standings.add(standing(ballot, index, rank, mandate(rank, rank + rest.size() - 1), tie)));
        return standings;
    }

    /** Empty if a lot is due among so many candidates with equal votes, behind so many with more. */
    private Optional<LotFault> whyNoLot(int equal, int ahead) {
        if (rule == Rules.CandidateTies.LIST_ORDER) {
            return Optional.of(LotFault.CANDIDATES_GO_BY_LIST_ORDER);
        }
        if (equal == 1) {
            return Optional.of(LotFault.NOT_TIED);
        }
        if (possible == 0) {
            return Optional.of(LotFault.LIST_HAS_NO_SEAT);
        }
        return ahead + equal <= certain ? Optional.of(LotFault.ALL_TIED_ARE_ELECTED) : Optional.empty();
    }

    private Optional<LotFault> fault(RecordedLot lot) {
        int index = indexOf(lot);
        if (index < 0) {
            return Optional.of(LotFault.UNKNOWN_CANDIDATE);
        }
        long votes = ballot.get(index).votes();
        return whyNoLot(
                (int) ballot.stream().filter(other -> other.votes() == votes).count(),
                (int) ballot.stream().filter(other -> other.votes() > votes).count());
    }

    private List<CountFinding> warnings(List<Standing> standings) {
        if (!ballot.isEmpty() && certain > ballot.size()) {
            return List.of(new SeatFinding.TooFewCandidates(list, certain, ballot.size()));
        }
        var tied = standings.stream()
                .filter(one -> one.tie() == Tie.OPEN && one.rank() <= certain)
                .toList();
        return tied.isEmpty()
                ? List.of()
                : List.of(new LotFinding.TiedCandidates(
                        list,
                        tied.stream().map(Standing::name).toList(),
                        certain - tied.get(0).rank() + 1));
    }

    private int indexOf(RecordedLot lot) {
        return ballot.stream().map(Candidate::name).toList().indexOf(lot.candidate());
    }

    private Mandate mandate(int bestRank, int worstRank) {
        if (worstRank <= certain) {
            return Mandate.ELECTED;
        }
        return bestRank > possible ? Mandate.SUBSTITUTE : Mandate.UNDECIDED;
    }

    private static Standing standing(List<Candidate> ballot, int index, int rank, Mandate mandate, @Nullable Tie tie) {
        var candidate = ballot.get(index);
        return new Standing(candidate.name(), index + 1, candidate.votes(), rank, mandate, tie);
    }
}

package org.seatproof.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.Elections;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.PartySupport;
import org.seatproof.count.QuorumRule;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;
import org.seatproof.explain.margin.Margins.ListChange;
import org.seatproof.explain.matrix.SeatRange;

/**
 * An election counted afresh by {@link Count} with one list's votes changed, once for each way that a lot among the
 * parties could go. It shares nothing with the search for margins.
 */
public final class Recount {
    private final Election election;
    private final Result official;
    private final long[][] votes;

    /** Empty unless every way has an apportionment. */
    private final List<Result> results;

    private Recount(Election election, Result official, long[][] votes, List<Result> results) {
        this.election = election;
        this.official = official;
        this.votes = votes;
        this.results = results;
    }

    public static Recount of(Election election, Result official, String district, String party, long change) {
        var districts = new ArrayList<District>();
        var votes = new long[election.districts().size()][election.parties().size()];
        for (int index = 0; index < votes.length; index++) {
            var before = election.districts().get(index);
            var lists = new LinkedHashMap<String, Long>();
            before.lists().forEach((id, list) -> lists.put(id, list.votes()));
            if (before.id().equals(district)) {
                lists.merge(party, change, Long::sum);
            }
            districts.add(
                    District.of(before.id(), official.districts().get(index).seats(), lists));
            Arrays.setAll(
                    votes[index],
                    column -> lists.getOrDefault(election.parties().get(column).id(), 0L));
        }
        var results = new ArrayList<Result>();
        boolean exists = count(election, districts, List.of(), results);
        return new Recount(election, official, votes, exists ? results : List.of());
    }

    private static boolean count(Election from, List<District> districts, List<Election.Lot> lots, List<Result> found) {
        var tally = Count.of(changed(from, districts, lots, List.of()));
        if (tally instanceof CountOutcome.Impossible && !from.waived().isEmpty()) {
            tally = Count.of(changed(from, districts, lots, from.waived()));
        }
        if (!(tally instanceof CountOutcome.Done done)) {
            return false;
        }
        if (done.result().stage() == Result.Stage.LISTS) {
            return found.add(done.result());
        }
        return done.result().parties().stream()
                .filter(party -> party.tie() == Tie.OPEN)
                .map(party -> Stream.concat(lots.stream(), Stream.of(new Election.Lot(null, party.id(), null))))
                .allMatch(more -> count(from, districts, more.toList(), found));
    }

    private static Election changed(
            Election from, List<District> districts, List<Election.Lot> lots, List<String> waived) {
        return Election.of(from.id(), Elections.of("1").build().about()).with(copy -> {
            copy.rules = from.rules();
            copy.parties = from.parties();
            copy.districts = districts;
            copy.lots = lots;
            copy.waived = waived;
        });
    }

    /** What the list at this place among the cells gains or loses whatever the lots. */
    int ofList(int place) {
        int before = official.cells().get(place).seats();
        return certain(results.stream()
                .map(result -> result.cells().get(place))
                .flatMapToInt(cell -> IntStream.of(cell.seats(), cell.seats() + (cell.tie() == Tie.OPEN ? 1 : 0)))
                .map(seats -> seats - before));
    }

    int ofParty(int place) {
        int before = official.parties().get(place).seats();
        return certain(
                results.stream().mapToInt(result -> result.parties().get(place).seats() - before));
    }

    /** 1 if the party now reaches the quorum that it missed, −1 for the reverse, and otherwise 0. */
    public int ofQuorum(int place) {
        var magnitudes = official.districts().stream()
                .mapToInt(Result.DistrictResult::seats)
                .toArray();
        var support = new PartySupport(votes, magnitudes, official.rules().support());
        boolean admitted = QuorumRule.admitted(election, votes, support)[place];
        return Boolean.compare(admitted, official.parties().get(place).eligible());
    }

    boolean hasVotes() {
        return Arrays.stream(votes).flatMapToLong(Arrays::stream).anyMatch(count -> count > 0);
    }

    public boolean isApportioned() {
        return !results.isEmpty();
    }

    /** The seats of the list at this place among the cells, over all lots. */
    public SeatRange listSeats(int place) {
        return results.stream()
                .map(result -> range(result.cells().get(place)))
                .reduce(SeatRange::or)
                .orElseThrow();
    }

    public SeatRange partySeats(int place) {
        return results.stream()
                .map(result -> SeatRange.exactly(result.parties().get(place).seats()))
                .reduce(SeatRange::or)
                .orElseThrow();
    }

    public static SeatRange range(Result.Cell list) {
        return new SeatRange(list.seats(), list.seats() + (list.tie() == Tie.OPEN ? 1 : 0));
    }

    List<ListChange> changes() {
        var cells = official.cells();
        return IntStream.range(0, isApportioned() ? cells.size() : 0)
                .mapToObj(place -> new ListChange(
                        cells.get(place).district(),
                        cells.get(place).party(),
                        range(cells.get(place)),
                        listSeats(place)))
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    private static int certain(IntStream changes) {
        var range = changes.summaryStatistics();
        return range.getCount() == 0 ? 0 : range.getMin() > 0 ? range.getMin() : Math.min(0, range.getMax());
    }
}

package org.seatproof.doubt;

import java.util.List;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.election.Result;
import org.seatproof.election.Rules.Support;

/** An election that does not say how many votes a voter has, although its seats depend on that. */
final class AssumedSupport {
    private AssumedSupport() {}

    static Stream<Problem> movesASeat(Election election, Result result) {
        if (!election.supportAssumed()) {
            return Stream.empty();
        }
        var oneVoteEach = election.with(copy -> {
            copy.rules = copy.rules.with(rules -> rules.support = Support.VOTES);
            copy.divisors = null;
        });
        if (!(Count.of(oneVoteEach) instanceof CountOutcome.Done other
                && seats(other.result()).equals(seats(result)))) {
            return Stream.of(doubt("depend"));
        }
        // Better to learn of it now than when the figures that make it matter come in.
        boolean mayYet = election.about().status() == Status.INTERIM
                && result.districts().stream()
                                .map(Result.DistrictResult::seats)
                                .distinct()
                                .count()
                        > 1;
        return mayYet ? Stream.of(doubt("may come to depend").withSeverity(Problem.Severity.WARNING)) : Stream.empty();
    }

    private static Problem doubt(String depend) {
        return Problem.doubt(
                Location.ofKeys("rules"),
                "the rules do not state \"support\", and the seats " + depend + " on it",
                "Under \"rules\", name a preset, or write \"support: votes\" if a voter has one vote, or"
                        + " \"support: exact\" if a voter has as many as the district has seats.",
                Acceptance.token("support"));
    }

    private static List<Integer> seats(Result result) {
        return Stream.concat(
                        result.parties().stream().map(Result.PartyResult::seats),
                        result.cells().stream().map(Result.Cell::seats))
                .toList();
    }
}

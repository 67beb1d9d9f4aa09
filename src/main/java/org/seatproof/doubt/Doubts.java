package org.seatproof.doubt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.base.Problem;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Result;

/**
 * Every check of an election. Each problem has its own severity and token, and is located by keys. A scenario's figures
 * are derived from its base's, which are checked there.
 */
public final class Doubts {
    private Doubts() {}

    /** What shows in an election or a parliament without counting it. */
    public static List<Problem> about(ElectionOrParliament entry, Optional<? extends ElectionOrParliament> previous) {
        if (entry instanceof Election election && election.derivation() != null) {
            return GarbledTexts.in(entry)
                    .filter(doubt -> isScenariosOwn(doubt.at().keys().get(0)))
                    .toList();
        }
        var earlier = previous.filter(Election.class::isInstance).map(Election.class::cast);
        return all(
                        GarbledTexts.in(entry),
                        DateChecks.corrections(entry),
                        entry instanceof Election election ? figures(election, earlier) : Stream.empty(),
                        previous.stream().flatMap(it -> comparison(entry, it)))
                .toList();
    }

    private static boolean isScenariosOwn(String key) {
        return List.of("title", "introduction", "notes").contains(key);
    }

    private static Stream<Problem> figures(Election election, Optional<Election> previous) {
        return all(
                BallotChecks.moreBallotsThanElectors(election),
                BallotChecks.onlyZeros(election),
                BallotChecks.candidatesAboveTheirList(election),
                CountedTwice.amongParties(election),
                CountedTwice.amongPlaces(election),
                CountedTwice.repeatedInMunicipalities(election),
                CountedTwice.copiedPlaces(election),
                WinnerChecks.notAPerson(election),
                DistrictSizes.againstThePreset(election),
                DistrictSizes.againstActualSeats(election),
                DateChecks.count(election),
                DateChecks.changes(election),
                DateChecks.births(election),
                Outliers.in(election, previous));
    }

    private static Stream<Problem> comparison(ElectionOrParliament entry, ElectionOrParliament previous) {
        return all(
                PreviousElectionChecks.heldLater(entry, previous),
                PreviousElectionChecks.seatsThatNobodyHeld(entry, previous),
                PreviousElectionChecks.places(entry, previous),
                Predecessors.unknown(entry, previous),
                Predecessors.shared(entry),
                Predecessors.overlooked(entry, previous));
    }

    /** What shows once the election is counted, and so its districts' seats are known. */
    public static List<Problem> aboutResult(Election election, Result result) {
        if (election.derivation() != null) {
            return List.of();
        }
        return all(
                        AssumedSupport.movesASeat(election, result),
                        BallotChecks.oneVoteEach(election, result),
                        BallotChecks.votesAgainstBallots(election, result),
                        WinnerChecks.electedTwice(election, result),
                        WinnerChecks.electedWithoutVotes(election, result),
                        WinnerChecks.othersWinSeats(election, result))
                .toList();
    }

    @SafeVarargs
    private static Stream<Problem> all(Stream<Problem>... checks) {
        var all = Stream.<Problem>builder();
        for (var check : checks) {
            check.forEach(all);
        }
        return all.build();
    }
}

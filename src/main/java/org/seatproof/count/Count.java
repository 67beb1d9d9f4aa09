package org.seatproof.count;

import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.count.finding.Awaited;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.DivisorFinding;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;

/** Counts an election, step by step as the law does. */
public final class Count {
    private Count() {}

    public static CountOutcome of(Election election) {
        var errors = Preconditions.errors(election);
        return errors.isEmpty()
                ? Step.outcome(Magnitudes.of(election).then(magnitudes -> apportion(election, magnitudes)))
                : new CountOutcome.Refused(errors);
    }

    private static Step<Result> apportion(Election election, SeatShares magnitudes) {
        var votes = VoteMatrix.of(election);
        var support =
                new PartySupport(votes, magnitudes.seats(), election.rules().support());
        var admitted = QuorumRule.admitted(election, votes, support);
        var basis = new CountBasis(election, votes, magnitudes, support, admitted);

        if (magnitudes.awaitsLot()) {
            return unfinished(election, Awaited.LOT_AMONG_DISTRICTS, ResultAssembly.votesOnly(basis));
        }
        if (awaitsVotes(basis)) {
            return unfinished(election, Awaited.VOTES, ResultAssembly.votesOnly(basis));
        }
        var counted = Superapportionment.of(basis).then(partySeats -> subapportion(basis, partySeats));
        // Further votes may make an apportionment possible, and until then the votes are still a result.
        return election.about().status() == ElectionInfo.Status.INTERIM && counted.isImpossible()
                ? unfinished(election, Awaited.VOTES, ResultAssembly.votesOnly(basis))
                : counted;
    }

    private static Step<Result> subapportion(CountBasis basis, SeatShares partySeats) {
        var election = basis.election();
        if (partySeats.awaitsLot()) {
            return unfinished(
                    election,
                    Awaited.LOT_AMONG_PARTIES,
                    ResultAssembly.withoutListSeats(Result.Stage.PARTIES, basis, partySeats));
        }
        return Subapportionment.of(basis, partySeats.seats())
                .then(listSeats -> CandidateRanking.of(election, listSeats.seats())
                        .then(ranked -> Step.of(ResultAssembly.complete(basis, partySeats, listSeats, ranked))));
    }

    /** An election goes no further than the votes before its day, or while a district with seats has reported none. */
    private static boolean awaitsVotes(CountBasis basis) {
        var election = basis.election();
        if (election.about().status() == ElectionInfo.Status.UPCOMING) {
            return true;
        }
        return election.about().status() == ElectionInfo.Status.INTERIM
                && IntStream.range(0, election.districts().size()).anyMatch(district -> {
                    var progress = election.districts().get(district).progress();
                    return basis.magnitudes().seats()[district] > 0
                            && ((progress != null && progress.counted() == 0)
                                    || VoteMatrix.isEmpty(basis.votes()[district]));
                });
    }

    /** A count that stops early can use neither the lots of later steps nor the authority's divisors. */
    private static Step<Result> unfinished(Election election, Awaited awaited, Result result) {
        List<CountFinding> warnings =
                election.divisors() == null ? List.of() : List.of(new DivisorFinding.DivisorsNotYetUsed(awaited));
        return Step.of(result, warnings, RecordedLot.premature(election, awaited));
    }
}

package org.seatproof.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.ListFigures;

/**
 * The identities between a place's votes and ballots, wherever their figures are given. That the votes fill all lines of
 * the valid ballots is not among them: an office may accept a doubt about that.
 */
final class BallotCheck {
    private BallotCheck() {}

    static void check(District district, List<String> faults) {
        var where = "district \"" + district.id() + "\"";
        checkBallots(
                where,
                district.ballots(),
                district.lists().values().stream()
                        .map(District.PartyList::figures)
                        .toList(),
                faults);
        district.lists().forEach((party, list) -> {
            var who = "party \"" + party + "\" in " + where;
            checkVotes(
                    who,
                    list.votes(),
                    list.figures(),
                    list.candidates().stream().map(Candidate::votes).toList(),
                    faults);
            if (list.panachage().total()
                            > list.votes()
                                    - Objects.requireNonNullElse(list.figures().additionalVotes(), 0L)
                    || list.candidates().stream()
                            .anyMatch(each -> each.panachage().total() > each.votes())) {
                faults.add(who + " has more votes from other ballots than its candidates have");
            }
        });
        for (var municipality : district.municipalities()) {
            var here = "municipality \"" + municipality.id() + "\"";
            checkBallots(
                    here,
                    municipality.ballots(),
                    municipality.votes().keySet().stream()
                            .map(municipality::figures)
                            .toList(),
                    faults);
            municipality
                    .votes()
                    .forEach((party, votes) -> checkVotes(
                            "party \"" + party + "\" in " + here,
                            votes,
                            municipality.figures(party),
                            municipality.candidateVotes().getOrDefault(party, List.of()),
                            faults));
        }
    }

    /** Party votes = candidates' votes + additional votes. */
    private static void checkVotes(
            String who, long votes, ListFigures figures, List<Long> candidates, List<String> faults) {
        var additional = figures.additionalVotes();
        if (additional != null
                && (additional > votes || (!candidates.isEmpty() && sum(candidates) != votes - additional))) {
            faults.add("the candidates' and the additional votes of " + who + " do not add up to its " + votes
                    + " party votes");
        }
    }

    /** Ballots cast = blank + invalid + those without a heading + each list's unchanged and changed ones. */
    private static void checkBallots(String where, Ballots ballots, List<ListFigures> lists, List<String> faults) {
        var parts =
                new ArrayList<@Nullable Long>(Arrays.asList(ballots.blank(), ballots.invalid(), ballots.unheaded()));
        lists.forEach(list -> parts.add(list.ballots()));
        var known = parts.stream().filter(Objects::nonNull).toList();
        if (ballots.cast() != null
                && !lists.isEmpty()
                && known.size() == parts.size()
                && sum(known) != ballots.cast()) {
            faults.add("the kinds of ballots in " + where + " add up to " + sum(known) + ", but " + ballots.cast()
                    + " were cast");
        }
    }

    /** A sum too large for a long is the largest long, which is no figure's value. */
    private static long sum(List<Long> figures) {
        return figures.stream()
                .reduce(0L, (sum, figure) -> figure > Long.MAX_VALUE - sum ? Long.MAX_VALUE : sum + figure);
    }
}

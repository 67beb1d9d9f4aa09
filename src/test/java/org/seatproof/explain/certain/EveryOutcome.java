package org.seatproof.explain.certain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.PartySupport;
import org.seatproof.count.QuorumRule;
import org.seatproof.count.VoteMatrix;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;

/** The superapportionments of all the ways in which the uncounted municipalities could have voted. */
final class EveryOutcome {
    final int[] least;
    final int[] most;

    private final Election election;
    private final long[][] votes;
    private final int[] magnitudes;
    private final Set<String> admissions = new HashSet<>();

    /** A district may have one uncounted municipality, beside a counted one that has a ballot for each vote. */
    EveryOutcome(Election election) {
        this.election = election;
        votes = VoteMatrix.of(election);
        magnitudes = election.districts().stream()
                .mapToInt(district -> Objects.requireNonNull(district.seats()))
                .toArray();
        least = new int[election.parties().size()];
        most = new int[least.length];
        Arrays.fill(least, Integer.MAX_VALUE);
        voteFrom(0);
    }

    /** The votes of the district's lists, each multiplied by the factor. */
    static Map<String, Long> votes(District district, int factor) {
        var votes = new LinkedHashMap<String, Long>();
        district.lists().forEach((party, list) -> votes.put(party, factor * list.votes()));
        return votes;
    }

    boolean hasApportionment() {
        return least[0] < Integer.MAX_VALUE;
    }

    boolean isQuorumInDoubt() {
        return admissions.size() > 1;
    }

    private void voteFrom(int district) {
        if (district == votes.length) {
            apportion();
            return;
        }
        election.districts().get(district).municipalities().stream()
                .filter(place -> !place.counted())
                .findAny()
                .ifPresentOrElse(
                        place -> {
                            int each = oneVoteEach() ? 1 : magnitudes[district];
                            split(
                                    district,
                                    0,
                                    each
                                            * Objects.requireNonNull(
                                                    place.ballots().electorate()));
                        },
                        () -> voteFrom(district + 1));
    }

    private boolean oneVoteEach() {
        return election.rules().support() == Rules.Support.VOTES
                && election.districts().stream()
                        .anyMatch(district -> district.seats() > 1
                                && district.lists().values().stream().anyMatch(list -> list.votes() > 0));
    }

    private void split(int district, int party, long left) {
        if (party == least.length) {
            voteFrom(district + 1);
            return;
        }
        for (long given = 0; given <= left; given++) {
            votes[district][party] += given;
            split(district, party + 1, left - given);
            votes[district][party] -= given;
        }
    }

    private void apportion() {
        var support = new PartySupport(votes, magnitudes, election.rules().support());
        var admitted = QuorumRule.admitted(election, votes, support);
        admissions.add(Arrays.toString(admitted));
        var weights = IntStream.range(0, least.length)
                .mapToObj(party -> admitted[party] ? support.of(party) : Fraction.ZERO)
                .toList();
        Allocation.of(weights, Arrays.stream(magnitudes).sum(), election.rules().superRounding())
                .ifPresent(seats -> {
                    for (int party = 0; party < least.length; party++) {
                        least[party] = Math.min(least[party], seats.seats(party));
                        most[party] = Math.max(most[party], seats.seats(party) + (seats.isTied(party) ? 1 : 0));
                    }
                });
    }
}

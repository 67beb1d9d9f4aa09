package org.seatproof.site.explanation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.margin.Margins.Goal;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.MarginView;

/**
 * The margins of a whole election.
 *
 * @param closest the least of all margins for a seat, of lists and of parties, gains before losses
 * @param nearlyWon the least of those that add votes
 * @param nearlyLost the least of those that take votes away
 * @param quorum whether some party has a distance to the quorum
 * @param gaps whether some party lacks one of its margins
 */
public record MarginsOverview(
        @Nullable MarginView closest,
        List<MarginView> nearlyWon,
        List<MarginView> nearlyLost,
        boolean quorum,
        boolean gaps) {
    private static final int SHOWN = 6;

    static MarginsOverview of(ElectionView election) {
        // A party's margin is often the very same change as one of its list's.
        record VoteChange(String district, String party, long listVotes) {}
        var seen = new HashSet<VoteChange>();
        var bySize = all(election)
                .filter(margin -> margin.goal() != Goal.QUORUM)
                .filter(margin -> seen.add(
                        new VoteChange(margin.district().id(), margin.party().id(), margin.listVotes())))
                .sorted(Comparator.comparingLong(MarginView::votes).thenComparing(margin -> !margin.added()))
                .toList();
        boolean quorum = election.parties().stream().anyMatch(party -> party.toQuorum() != null);
        return new MarginsOverview(
                bySize.isEmpty() ? null : bySize.get(0),
                bySize.stream().filter(MarginView::added).limit(SHOWN).toList(),
                bySize.stream().filter(margin -> !margin.added()).limit(SHOWN).toList(),
                quorum,
                election.parties().stream()
                        .anyMatch(party -> party.toGain() == null
                                || party.toLose() == null
                                || (quorum && party.toQuorum() == null)));
    }

    /** The lists' margins district by district, and then the parties'. */
    static Stream<MarginView> all(ElectionView election) {
        return Stream.concat(
                        election.districts().stream()
                                .flatMap(district -> district.lists().stream())
                                .flatMap(list -> Stream.of(list.toGain(), list.toLose())),
                        election.parties().stream()
                                .flatMap(party -> Stream.of(party.toGain(), party.toLose(), party.toQuorum())))
                .filter(Objects::nonNull);
    }
}

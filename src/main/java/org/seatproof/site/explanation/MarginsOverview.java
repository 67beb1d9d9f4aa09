package org.seatproof.site.explanation;

import org.seatproof.site.view.ElectionView;

/**
 * The margins of a whole election.
 *
 * @param quorum whether some party has a distance to the quorum
 * @param gaps whether some party lacks one of its margins
 */
public record MarginsOverview(boolean quorum, boolean gaps) {
    static MarginsOverview of(ElectionView election) {
        boolean quorum = election.parties().stream().anyMatch(party -> party.toQuorum() != null);
        return new MarginsOverview(
                quorum,
                election.parties().stream()
                        .anyMatch(party -> party.toGain() == null
                                || party.toLose() == null
                                || (quorum && party.toQuorum() == null)));
    }
}

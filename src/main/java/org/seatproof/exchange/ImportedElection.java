package org.seatproof.exchange;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.exchange.delivery.Delivery;

/**
 * An election from another system; for an update, together with all that its file had.
 *
 * @param origin the format and the names of the files
 * @param notes sentences on how the source was read
 * @param stated what the source says of the outcome; only lists of which it says anything
 * @param locations as {@link Delivery#locations}
 * @param options with which it was read
 */
record ImportedElection(
        Election election,
        String origin,
        ImportedRules rules,
        List<String> notes,
        List<Stated> stated,
        Map<List<String>, Location> locations,
        ImportOptions options) {

    /**
     * The outcome that the source states for one list.
     *
     * @param elected the names of its elected candidates; null where the source names nobody in this district
     */
    record Stated(
            String district,
            String party,
            @Nullable Integer seats,
            @Nullable List<String> elected) {}

    /** The same with the status provisional, for a final result that we cannot confirm. */
    ImportedElection provisional() {
        var about = election.about().with(copy -> copy.status = ElectionInfo.Status.PROVISIONAL);
        return new ImportedElection(
                election.with(copy -> copy.about = about), origin, rules, notes, stated, locations, options);
    }
}

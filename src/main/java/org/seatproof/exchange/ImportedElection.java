package org.seatproof.exchange;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;

/**
 * An election from another system.
 *
 * @param origin the format and the names of the files
 * @param rulesBasis a sentence on where the rules come from
 * @param notes sentences on how the source was read
 * @param stated what the source says of the outcome; only lists of which it says anything
 * @param options with which it was read
 */
public record ImportedElection(
        Election election,
        String origin,
        String rulesBasis,
        List<String> notes,
        List<Stated> stated,
        ImportOptions options) {

    /**
     * The outcome that the source states for one list.
     *
     * @param elected the names of its elected candidates; null where the source names nobody in this district
     */
    public record Stated(
            String district,
            String party,
            @Nullable Long seats,
            @Nullable List<String> elected) {}

    public ImportedElection {
        notes = List.copyOf(notes);
        stated = List.copyOf(stated);
    }

    /** The same with the status provisional, for a final result that we cannot confirm. */
    public ImportedElection provisional() {
        var about = election.about().with(copy -> copy.status = ElectionInfo.Status.PROVISIONAL);
        return with(election.with(copy -> copy.about = about));
    }

    /** The same origin, notes and stated outcome, with another election that has the same figures. */
    public ImportedElection with(Election other) {
        return new ImportedElection(other, origin, rulesBasis, notes, stated, options);
    }

    static ElectionInfo about(
            Text title,
            LocalDate date,
            ElectionInfo.Status status,
            ElectionInfo.Kind kind,
            @Nullable LocalDateTime countedAt) {
        return ElectionInfo.of(title, date).with(about -> {
            about.status = status;
            about.kind = kind;
            about.countedAt = countedAt;
        });
    }

    /** An election with only what an import can know. Its id will be the name of the file that it is saved as. */
    static Election election(ElectionInfo about, Rules rules, List<Party> parties, List<District> districts) {
        return Election.of("imported", about).with(election -> {
            election.rules = rules;
            election.parties = parties;
            election.districts = districts;
        });
    }
}

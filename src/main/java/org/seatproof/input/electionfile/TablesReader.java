package org.seatproof.input.electionfile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.seatproof.election.District.Candidate;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.files.ReferencedFiles;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.table.CandidateRow;
import org.seatproof.input.table.KnownLabels;
import org.seatproof.input.table.TableReader;
import org.seatproof.input.table.VoteTable;
import org.seatproof.text.English;

/** Fills the districts from the tables that {@code votes} and {@code candidates} name. */
final class TablesReader {
    private final Fields top;
    private final ReferencedFiles references;
    private final KeyLocations locations;
    private final DeclaredIds parties;
    private final DistrictsReader districts;
    private boolean lacksVotes;

    TablesReader(
            Fields top,
            ReferencedFiles references,
            KeyLocations locations,
            DeclaredIds parties,
            DistrictsReader districts) {
        this.top = top;
        this.references = references;
        this.locations = locations;
        this.parties = parties;
        this.districts = districts;
    }

    void read() {
        var problems = top.whole().problems();
        if (top.has("votes")) {
            var table = file("votes")
                    .flatMap(file -> problems.take(
                            TableReader.votes(file.name(), file.bytes(), known(districts.roster()), known(parties))));
            table.ifPresent(this::addVotes);
            lacksVotes = table.isEmpty();
            districts.drafts().forEach(draft -> draft.seatsMayBeInTable = lacksVotes);
        }
        if (top.has("candidates")) {
            file("candidates")
                    .flatMap(file -> problems.take(TableReader.candidates(
                            file.name(), file.bytes(), known(districts.roster()), known(parties))))
                    .ifPresent(rows -> rows.forEach(this::addCandidate));
        }
    }

    /** Whether a table of votes is named but could not be read. */
    boolean lacksVotes() {
        return lacksVotes;
    }

    private Optional<ReferencedFiles.Referred> file(String key) {
        return top.optional(key)
                .flatMap(value -> references.follow(value, Limits.FILE_BYTES))
                .filter(unused -> parties.complete() && districts.roster().complete());
    }

    private static KnownLabels known(DeclaredIds declared) {
        return new KnownLabels(declared.namesById());
    }

    private void addVotes(VoteTable table) {
        table.rows().forEach(this::addVotes);
        if (districts.drafts().stream().anyMatch(DistrictDraft::anyVotes)
                && districts.drafts().stream().noneMatch(DistrictDraft::uncounted)) {
            for (var party : parties.namesById().keySet()) {
                if (!table.parties().contains(party)) {
                    top.whole()
                            .problems()
                            .warning(
                                    locations.nearest(List.of("parties", party)),
                                    "the table of votes does not mention the party " + English.quoted(party),
                                    "Add its votes, or remove the party if it has no list anywhere.");
                }
            }
        }
    }

    private void addVotes(VoteTable.Row row) {
        var draft = districts.draft(row.district());
        locations.note(List.of("districts", draft.id, "votes"), row.at());
        row.votes().forEach((party, count) -> {
            draft.standing.add(party);
            draft.votes.put(party, count.value());
            locations.note(List.of("districts", draft.id, "votes", party), count.at());
        });
        var seats = row.seats();
        var problems = top.whole().problems();
        // Where the magnitudes come from population, they are not known yet.
        if (seats == null || (draft.fields.has("population") && top.has("seats"))) {
            return;
        }
        if (seats.value() > Limits.SEATS) {
            throw problems.fatal(seats.at(), NumberValues.tooManySeats(seats.value()), "Check the column of seats.");
        } else if (draft.seats == null) {
            draft.seats = (int) seats.value();
        } else if (draft.seats != seats.value()) {
            problems.error(
                    seats.at(),
                    English.quoted(draft.id) + " has " + seats.value() + " seats here, but " + draft.seats + " in "
                            + draft.at().file() + ":" + draft.at().line(),
                    "Correct one of the two.");
        }
    }

    private void addCandidate(CandidateRow row) {
        locations.note(List.of("districts", row.district(), "candidates", row.party()), row.at());
        var draft = districts.draft(row.district());
        if (row.votes() == null && draft.anyVotes()) {
            row.reportMissingVotes(top.whole().problems());
        }
        var candidate = Candidate.of(row.name(), Objects.requireNonNullElse(row.votes(), 0L));
        districts.nominate(draft, row.party(), candidate, row::at);
    }
}

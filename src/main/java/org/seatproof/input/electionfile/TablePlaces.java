package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problems;
import org.seatproof.election.Ballots;
import org.seatproof.election.Municipality;
import org.seatproof.election.Text;
import org.seatproof.input.table.CandidateRow;
import org.seatproof.input.table.VoteTable;

/** Gives a district the turnout and the municipalities from its table. What the election file states comes first. */
final class TablePlaces {
    private final DistrictDraft draft;
    private final VoteTable.Row row;
    private final Problems problems;

    TablePlaces(DistrictDraft draft, VoteTable.Row row) {
        this.draft = draft;
        this.row = row;
        this.problems = draft.fields.whole().problems();
    }

    /** @param candidates the district's, in the order in which they were nominated */
    void add(List<CandidateRow> candidates) {
        var places = row.municipalities();
        var counted = places.stream().filter(VoteTable.MunicipalityRow::counted).toList();
        boolean byMunicipality = !places.isEmpty() && !fileStatesOtherProgress(counted.size());
        var sums = Ballots.sum(
                counted.stream().map(VoteTable.MunicipalityRow::turnout).toList());
        var electorate = Ballots.sum(
                        places.stream().map(VoteTable.MunicipalityRow::turnout).toList())
                .electorate();
        // Where the table has only the counted municipalities, their electors are not all of the district's.
        var table = row.turnout()
                .orElse(new Ballots(
                        byMunicipality ? electorate : null, sums.cast(), sums.blank(), sums.invalid(), null));
        boolean agrees = agrees("electorate", draft.electorate, table.electorate())
                && agrees("ballots", draft.ballots, table.cast());
        if (agrees) {
            var own = byMunicipality ? row.turnout() : table;
            var turnout = new Ballots(draft.electorate, draft.ballots, draft.blank, draft.invalid, null)
                    .orElse(row.votes().isEmpty() ? own.beforeCount() : own);
            draft.electorate = turnout.electorate();
            draft.ballots = turnout.cast();
            draft.blank = turnout.blank();
            draft.invalid = turnout.invalid();
        }
        if (byMunicipality) {
            var covering = candidates.stream()
                    .filter(candidate -> candidate.coversMunicipalities(row, problems))
                    .toList();
            places.forEach(place -> addMunicipality(
                    place,
                    agrees ? place.turnout() : Ballots.UNKNOWN,
                    covering.size() == candidates.size() ? covering : List.of()));
        }
    }

    /** A file may say "counted: 3/12" beside a table with the three that are counted, which then gives only sums. */
    private boolean fileStatesOtherProgress(int counted) {
        var progress = draft.progress;
        return progress != null
                && draft.municipalities.isEmpty()
                && (progress.counted() != counted
                        || progress.circles() != row.municipalities().size());
    }

    private boolean agrees(String key, @Nullable Long inFile, @Nullable Long inTable) {
        boolean differs = inFile != null && inTable != null && !inFile.equals(inTable);
        if (differs) {
            problems.warning(
                    row.at(),
                    "the table gives " + English.quoted(draft.id) + " \"" + key + ": " + inTable
                            + "\", but the election file says " + inFile,
                    "The election file's figures are taken. Correct or remove one of the two.");
        }
        return !differs;
    }

    private void addMunicipality(VoteTable.MunicipalityRow place, Ballots turnout, List<CandidateRow> candidates) {
        var candidateVotes = new LinkedHashMap<String, List<Long>>();
        if (place.counted()) {
            candidates.forEach(candidate -> candidateVotes
                    .computeIfAbsent(candidate.party(), unused -> new ArrayList<>())
                    .add(Objects.requireNonNullElse(candidate.votesIn(place), 0L)));
        }
        draft.addMunicipality(
                Municipality.of(declaredId(place)).with(copy -> {
                    copy.name = Text.of(place.name());
                    copy.counted = place.counted();
                    copy.ballots = copy.ballots.withElectorate(turnout.electorate());
                    copy.ballots = copy.ballots.withCast(turnout.cast());
                    copy.ballots = copy.ballots.withBlank(turnout.blank());
                    copy.ballots = copy.ballots.withInvalid(turnout.invalid());
                    copy.votes = place.votes();
                    copy.candidateVotes = candidateVotes;
                }),
                place.at());
    }

    /** A table may call a municipality of the election file by its name. */
    private String declaredId(VoteTable.MunicipalityRow place) {
        return draft.municipalities.containsKey(place.id())
                        || !draft.fields.has("municipalities")
                        || !place.id().equals(place.name())
                ? place.id()
                : draft.municipalities.values().stream()
                        .map(declared -> declared.municipality)
                        .filter(declared -> declared.name().byLanguage().containsValue(place.name()))
                        .map(Municipality::id)
                        .findFirst()
                        .orElse(place.id());
    }
}

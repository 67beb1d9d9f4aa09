package org.seatproof.input.table;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.District.Candidate;

/**
 * A candidate on the list that {@code party} has in {@code district}.
 *
 * @param person with a name that is unique on that list, and any id and details; the votes are not taken from here
 * @param votes null where the cells are blank
 * @param byMunicipality by the municipality's id or name, where the table has them; without the blank cells
 */
public record CandidateRow(
        String district,
        String party,
        Candidate person,
        @Nullable Long votes,
        Map<String, Long> byMunicipality,
        Location at) {
    public String name() {
        return person.name();
    }

    /** The votes in a municipality of the table of party votes; null if this table has none. */
    public @Nullable Long votesIn(VoteTable.MunicipalityRow place) {
        return byMunicipality.getOrDefault(place.id(), byMunicipality.get(place.name()));
    }

    /** Whether the votes are given for exactly the counted municipalities of the district. Reports any that lacks them. */
    public boolean coversMunicipalities(VoteTable.Row row, Problems problems) {
        var counted = row.municipalities().stream()
                .filter(VoteTable.MunicipalityRow::counted)
                .toList();
        if (byMunicipality.isEmpty() || counted.isEmpty()) {
            return false;
        }
        var lacking = counted.stream()
                .filter(place -> votesIn(place) == null && place.votes().getOrDefault(party, 0L) > 0)
                .map(place -> English.quoted(place.name()))
                .toList();
        long sum = counted.stream()
                .mapToLong(place -> Objects.requireNonNullElse(votesIn(place), 0L))
                .reduce(0, StatedTotals::sum);
        if (!Objects.equals(votes, sum)) {
            problems.warning(
                    at,
                    "the candidate " + English.quoted(name()) + " has votes in a municipality that has no party votes",
                    "Only the candidates' sums are kept. Check that both tables are of the same count, and spell the municipalities alike.");
            return false;
        }
        if (!lacking.isEmpty()) {
            problems.warning(
                    at,
                    "the candidate " + English.quoted(name()) + " has no figure in " + English.all(lacking),
                    "It is taken as 0 votes. Look for a missing row.");
        }
        return true;
    }

    /** Reports the blank cell, in a district whose count has begun. */
    public void reportMissingVotes(Problems problems) {
        problems.error(
                at,
                "the candidate " + English.quoted(name()) + " has no votes, although the district has",
                "Write the candidate's votes, also for each municipality; 0 for none.");
    }
}

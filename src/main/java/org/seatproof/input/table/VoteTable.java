package org.seatproof.input.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.Ballots;

/**
 * The party votes in a table, whatever its shape. Parties and districts are ids, in the table's order.
 *
 * @param partyNames full names by id, where the table has them
 * @param listsAddedUp how many of the table's lists were added to another of their party, for a study
 */
public record VoteTable(List<String> parties, List<Row> rows, Map<String, String> partyNames, int listsAddedUp) {

    /**
     * One district.
     *
     * @param seats its magnitude, where the table gives it
     * @param votes by party, summed over its municipalities; one that is absent has no list here
     * @param won the seats that the table states for each list, where it has such a column
     * @param turnout as stated for the district as a whole
     */
    public record Row(
            String district,
            Location at,
            @Nullable TableFigure seats,
            Map<String, TableFigure> votes,
            Map<String, TableFigure> won,
            Ballots turnout,
            List<MunicipalityRow> municipalities) {
        public Row {
            votes = Collections.unmodifiableMap(new LinkedHashMap<>(votes));
            won = Collections.unmodifiableMap(new LinkedHashMap<>(won));
            municipalities = List.copyOf(municipalities);
        }
    }

    /** A municipality, with votes for every list of its district, or with none if it is not counted. */
    public record MunicipalityRow(String id, String name, Location at, Map<String, Long> votes, Ballots turnout) {
        public boolean counted() {
            return !votes.isEmpty();
        }
    }

    public VoteTable {
        parties = List.copyOf(parties);
        rows = List.copyOf(rows);
        partyNames = Map.copyOf(partyNames);
    }
}

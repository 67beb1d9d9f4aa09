package org.seatproof.input.electionfile;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Municipality;
import org.seatproof.election.Text;

/** A municipality while it is put together from the election file and the tables. */
final class MunicipalityDraft {
    Municipality municipality;
    Location at;
    /** What the file or the table says; null if neither does. */
    @Nullable
    Boolean counted;
    /** Whether both give its votes. */
    boolean votesGivenTwice;
    /** Whether the two give other ballots or electors. */
    boolean ballotsDiffer;

    MunicipalityDraft(Municipality municipality, Location at) {
        this.municipality = municipality;
        this.at = at;
    }

    /** Takes a table's figures. What the election file states about the municipality stays. */
    void fillFromTable(Municipality row, Location inTable) {
        var stated = municipality;
        votesGivenTwice = !stated.votes().isEmpty();
        counted = counted != null ? counted : Boolean.valueOf(row.counted());
        var figures = new LinkedHashMap<>(stated.listFigures());
        row.listFigures().forEach((party, inRow) -> figures.merge(party, inRow, ListFigures::orElse));
        ballotsDiffer = row.listFigures().entrySet().stream()
                        .anyMatch(list -> !list.getValue()
                                .orElse(stated.figures(list.getKey()))
                                .equals(figures.get(list.getKey())))
                || !stated.ballots().orElse(row.ballots()).equals(row.ballots().orElse(stated.ballots()));
        at = inTable;
        municipality = row.with(copy -> {
            copy.name = stated.name().equals(Text.of(stated.id())) ? copy.name : stated.name();
            copy.formerly = stated.formerly().isEmpty() ? copy.formerly : stated.formerly();
            copy.ballots = stated.ballots().orElse(row.ballots());
            copy.listFigures = figures;
            copy.candidateVotes = stated.candidateVotes().isEmpty() ? copy.candidateVotes : stated.candidateVotes();
        });
    }
}

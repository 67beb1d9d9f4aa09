package org.seatproof.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a user can say that a column holds. */
public enum ColumnRole {
    DISTRICT("district"),
    MUNICIPALITY("municipality"),
    MUNICIPALITY_ID("municipalityId"),
    PARTY("party"),
    PARTY_NAME("partyName"),
    VOTES("votes"),
    SEATS("seats"),
    SEATS_WON("seatsWon"),
    ELECTORATE("electorate"),
    BALLOTS("ballots"),
    BLANK("blank"),
    INVALID("invalid"),
    CANDIDATE("candidate"),
    FIRST_NAME("firstName"),
    FAMILY_NAME("familyName"),
    POSITION("position"),
    CANDIDATE_VOTES("candidateVotes"),
    CANDIDATE_ID("candidateId"),
    INCUMBENT("incumbent"),
    BORN("born"),
    RESIDENCE("residence"),
    OCCUPATION("occupation"),
    /** Nothing that is to be read, whatever its heading suggests. */
    IGNORE("ignore");

    private final String key;

    ColumnRole(String key) {
        this.key = key;
    }

    /** As it is written after {@code --column} and under {@code columns:}. */
    public String key() {
        return key;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(ColumnRole::key).toList();
    }

    public static Optional<ColumnRole> of(String key) {
        return Arrays.stream(values())
                .filter(role -> role.key.equalsIgnoreCase(key))
                .findFirst();
    }
}

package org.seatproof.count;

import java.util.Arrays;
import java.util.List;
import org.seatproof.apportion.Shortfall;

/** Says in the office's terms why the lists' seats cannot be apportioned. */
final class Obstacles {
    private final Findings findings;
    private final long[][] votes;

    /** The votes are those of the admitted parties. */
    Obstacles(Findings findings, long[][] votes) {
        this.findings = findings;
        this.votes = votes;
    }

    void report(List<Shortfall> shortfalls) {
        // An empty district explains the rest, which would only name every party.
        var empty = shortfalls.stream()
                .filter(shortfall -> shortfall.kind() == Shortfall.Kind.DISTRICTS_LACK_TAKERS)
                .flatMap(shortfall -> shortfall.districts().stream())
                .filter(district -> Arrays.stream(votes[district]).allMatch(count -> count == 0))
                .toList();
        if (!empty.isEmpty()) {
            findings.rulesOut(
                    districtPath(empty),
                    findings.districts(empty) + (empty.size() == 1 ? " has" : " have")
                            + " seats, but no votes for a party that takes part",
                    "If the votes are still being counted, write \"status: interim\". If the seats are filled in"
                            + " another way, list them under \"otherSeats\"." + findings.law());
            return;
        }
        for (int index = 0; index < shortfalls.size(); index++) {
            report(shortfalls.get(index), index == shortfalls.size() - 1 ? findings.law() : "");
        }
    }

    private void report(Shortfall shortfall, String law) {
        var districts = findings.districts(shortfall.districts());
        var parties = findings.parties(shortfall.parties());
        var needed = Words.seats(shortfall.needed());
        var available = shortfall.available() == 0 ? "no seat" : "only " + Words.seats(shortfall.available());
        var checkVotes =
                "Check that no list's votes are missing. If they are right, this method cannot fill the seats.";
        var checkRounding = "Check the rounding of the subapportionment.";
        switch (shortfall.kind()) {
            case PARTIES_LACK_ROOM ->
                findings.rulesOut(partyPath(shortfall), lackOfRoom(shortfall, available), checkVotes + law);
            case DISTRICTS_LACK_TAKERS ->
                findings.rulesOut(
                        districtPath(shortfall.districts()),
                        districts + " must fill " + needed + ", but "
                                + (shortfall.parties().isEmpty()
                                        ? "no party with seats has votes there"
                                        : "of the parties with seats only " + parties.substring(parties.indexOf('"'))
                                                + (shortfall.parties().size() == 1 ? " has" : " have")
                                                + " votes there, and can take " + available + " there"),
                        checkVotes + law);
            case DISTRICT_OVERCOMMITTED ->
                findings.rulesOut(
                        districtPath(shortfall.districts()),
                        "this rounding gives a seat to every list with votes, which takes " + needed + " for " + parties
                                + " in " + districts + ", but that has " + available,
                        checkRounding + law);
            case PARTY_OVERCOMMITTED ->
                findings.rulesOut(
                        partyPath(shortfall),
                        "this rounding gives a seat to every list with votes, which takes " + needed + " in "
                                + districts + " for " + parties + ", but that is owed " + available,
                        checkRounding + law);
        }
    }

    private String lackOfRoom(Shortfall shortfall, String available) {
        boolean one = shortfall.parties().size() == 1;
        var owed = findings.parties(shortfall.parties()) + (one ? " is" : " are") + " owed "
                + Words.seats(shortfall.needed()) + ", but " + (one ? "has" : "have");
        return shortfall.districts().isEmpty()
                ? owed + " no votes in any district with seats"
                : owed + " votes only in " + findings.districts(shortfall.districts()) + ", which can hold " + available
                        + " for " + (one ? "it" : "them");
    }

    private List<String> districtPath(List<Integer> districts) {
        return List.of("districts", findings.district(districts.get(0)));
    }

    private List<String> partyPath(Shortfall shortfall) {
        return List.of("parties", findings.party(shortfall.parties().get(0)));
    }
}

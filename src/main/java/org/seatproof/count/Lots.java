package org.seatproof.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;

/** The lots that the office has recorded, sorted by the step in which they were drawn. */
final class Lots {
    /** The steps, in their order. */
    enum Step {
        MAGNITUDES,
        PARTIES,
        LISTS,
        CANDIDATES
    }

    /** The lot at {@code number} in the file; the district or the party is -1 where it names none. */
    record Drawn(int number, Step step, int district, int party, String candidate) {
        List<String> path() {
            return List.of("lots", Integer.toString(number));
        }
    }

    static final String REMOVE = "Remove this lot, or check its names and the votes.";

    private final List<Drawn> drawn = new ArrayList<>();
    private final Findings findings;

    Lots(Election election, Findings findings) {
        this.findings = findings;
        var seen = new HashSet<Election.Lot>();
        for (int number = 0; number < election.lots().size(); number++) {
            var lot = election.lots().get(number);
            var entry = locate(election, number);
            if (lot.district() != null && entry.district() < 0) {
                refuse(entry, "there is no district " + Words.quoted(lot.district()));
            } else if (lot.party() != null && entry.party() < 0) {
                refuse(entry, "there is no party " + Words.quoted(lot.party()));
            } else if (entry.step() == Step.CANDIDATES && (entry.district() < 0 || entry.party() < 0)) {
                findings.refuse(entry.path(), "a candidate's lot names no list", "Give its district and its party.");
            } else if (entry.district() < 0 && entry.party() < 0) {
                findings.refuse(entry.path(), "this lot names no winner", "Give a party, a district or both.");
            } else if (!seen.add(lot)) {
                findings.refuse(entry.path(), "this lot is recorded twice", "Record each winner once.");
            } else {
                drawn.add(entry);
            }
        }
    }

    List<Drawn> in(Step step) {
        return drawn.isEmpty()
                ? List.of()
                : drawn.stream().filter(lot -> lot.step() == step).toList();
    }

    void refuse(Drawn lot, String cause) {
        findings.refuse(lot.path(), cause, REMOVE);
    }

    /** Refuses the lots of every step after the last one that could be taken. */
    void refuseAfter(Step last, String because) {
        for (var lot : drawn) {
            if (lot.step().compareTo(last) > 0) {
                findings.refuse(
                        lot.path(),
                        "this lot cannot be due yet, because " + because,
                        "Remove it until that is settled; the count then says which lots are needed.");
            }
        }
    }

    /** Tells how to write down a lot, given what goes between its braces. */
    static String howToRecord(String example) {
        return "Draw the lot as the law provides, then record each winner in the election file, for example \"lots: [{"
                + example + "}]\".";
    }

    private static Drawn locate(Election election, int number) {
        var lot = election.lots().get(number);
        int district = lot.district() == null
                ? -1
                : election.districts().stream().map(District::id).toList().indexOf(lot.district());
        int party = lot.party() == null
                ? -1
                : election.parties().stream().map(Party::id).toList().indexOf(lot.party());
        if (lot.candidate() != null) {
            return new Drawn(number, Step.CANDIDATES, district, party, lot.candidate());
        }
        var step = lot.district() == null ? Step.PARTIES : lot.party() == null ? Step.MAGNITUDES : Step.LISTS;
        return new Drawn(number, step, district, party, "");
    }
}

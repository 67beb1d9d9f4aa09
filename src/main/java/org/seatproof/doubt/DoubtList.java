package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Party;

/** Gathers what the checks of one election find. */
final class DoubtList {
    private final List<Problem> found = new ArrayList<>();
    /** For a sign that honest figures sometimes show too. It must not hold up election night. */
    final Severity guess;

    DoubtList(ElectionOrParliament entry) {
        guess = entry.about().status() == Status.FINAL ? Severity.DOUBT : Severity.WARNING;
    }

    void add(Severity severity, Location at, String token, String cause, String remedy) {
        found.add(new Problem(severity, at, cause, remedy, token));
    }

    void doubt(Location at, String token, String cause, String remedy) {
        add(Severity.DOUBT, at, token, cause, remedy);
    }

    /** About a place's votes. The cause goes on from its name. */
    void doubt(PlaceVotes place, String kind, String cause, String remedy) {
        doubt(place.at("votes"), place.token(kind), place.quoted() + " " + cause, remedy);
    }

    /** About a party. The cause goes on from its id. */
    void doubt(Party party, String kind, String cause, String remedy) {
        var id = party.id();
        doubt(Location.ofKeys("parties", id), Acceptance.token(kind, id), English.quoted(id) + " " + cause, remedy);
    }

    int size() {
        return found.size();
    }

    List<Problem> all() {
        return List.copyOf(found);
    }
}

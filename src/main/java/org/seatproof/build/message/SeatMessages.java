package org.seatproof.build.message;

import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.election.Election;

/** Words each {@link SeatFinding}. */
final class SeatMessages {
    private SeatMessages() {}

    static Problem of(Election election, SeatFinding finding) {
        if (finding instanceof SeatFinding.TooManySeats many) {
            return Problem.error(
                    Location.ofKeys(election.size() == null ? "districts" : "seats"),
                    "there are " + many.seats() + " seats, and at most " + many.most() + " can be apportioned",
                    "Check that no number of votes stands in the place of a number of seats.");
        }
        if (finding instanceof SeatFinding.UnusablePopulations) {
            return Problem.error(
                    Location.ofKeys("seats"),
                    "these seats and populations cannot be apportioned",
                    "Give at least one seat, and no negative population.");
        }
        if (finding instanceof SeatFinding.GivenSeatsMissing missing) {
            return Problem.error(
                    Location.ofKeys("parties", missing.party()),
                    "party " + English.quoted(missing.party()) + " has no \"seats\", although other parties have",
                    "Give \"seats\" for every party (0 if it has none), or for no party.");
        }
        if (finding instanceof SeatFinding.GivenSeatsMissTotal sum) {
            return Problem.error(
                    Location.ofKeys("parties"),
                    "the parties' seats add up to " + sum.given() + ", but the districts have " + sum.total(),
                    "Correct the seats so that both add up alike, or remove the parties' \"seats\" to have them"
                            + " apportioned.");
        }
        if (finding instanceof SeatFinding.GivenSeatsBelowQuorum below) {
            return Problem.error(
                    Location.ofKeys("parties", below.party(), "seats"),
                    "party " + English.quoted(below.party()) + " is given " + Mentions.seats(below.seats())
                            + ", but misses the quorum",
                    "Correct the parties' seats, or remove the quorum from the rules.");
        }
        var few = (SeatFinding.TooFewCandidates) finding;
        return Problem.warning(
                Location.ofKeys(Mentions.candidatesPath(few.list())),
                "the list of " + Mentions.list(few.list()) + " has " + Mentions.seats(few.seats()) + ", but only "
                        + English.count(few.candidates(), "candidate"),
                "The surplus is shown as vacant. It stays with the list or goes to a new election, as the law provides.",
                Acceptance.token("vacancy", few.list().district(), few.list().party()));
    }
}

package org.seatproof.explain.claims;

import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/** What a candidate has won, as far as that is known. */
public sealed interface Prospect {
    /** The list's seats are not known yet. */
    record NotYetKnown() implements Prospect {}

    record Elected() implements Prospect {}

    /** Elected if the unfinished count ended now. */
    record ElectedSoFar() implements Prospect {}

    /** A lot decides: between candidates with equal votes, or on the list's last seat. */
    record AwaitsLot() implements Prospect {}

    /** A lot would decide if the unfinished count ended now. */
    record TiedSoFar() implements Prospect {}

    /** Moves up when members leave; the first in line has 1. Those whose order awaits a lot share a number. */
    record Substitute(int inLine) implements Prospect {}

    /** Not elected, on a list that has no seat, or whose number of seats still awaits a lot. */
    record NotElected() implements Prospect {}

    /** Not elected if the unfinished count ended now. */
    record NotElectedSoFar() implements Prospect {}

    static Prospect of(ProvedResult proved, Result.Cell list, Result.Standing candidate) {
        if (proved.result().stage() != Result.Stage.LISTS) {
            return new NotYetKnown();
        }
        boolean interim = Tense.of(proved.election().about()) == Tense.SO_FAR;
        return switch (candidate.mandate()) {
            case ELECTED -> interim ? new ElectedSoFar() : new Elected();
            case UNDECIDED -> interim ? new TiedSoFar() : new AwaitsLot();
            case SUBSTITUTE -> {
                if (interim) {
                    yield new NotElectedSoFar();
                }
                yield list.seats() == 0 || list.tie() == Result.Tie.OPEN
                        ? new NotElected()
                        : new Substitute(candidate.rank() - list.seats());
            }
        };
    }
}

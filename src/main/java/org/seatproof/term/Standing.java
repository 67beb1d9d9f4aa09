package org.seatproof.term;

import java.time.LocalDate;
import org.seatproof.election.MemberChange;

/** Where a person stands, after the count and all changes. */
public sealed interface Standing {
    /** The list's seats are not known yet. */
    record NotYetKnown() implements Standing {}

    record Elected() implements Standing {}

    /** Elected if the unfinished count ended now. */
    record ElectedSoFar() implements Standing {}

    /** A lot decides: between people with equal votes, or on the list's last seat. */
    record AwaitsLot() implements Standing {}

    /** A lot would decide if the unfinished count ended now. */
    record TiedSoFar() implements Standing {}

    /** Moves up when members leave; the first in line has 1. Those whose order awaits a lot share a number. */
    record Substitute(int inLine) implements Standing {}

    /** Not elected, on a list that has no seat, or whose number of seats still awaits a lot. */
    record NotElected() implements Standing {}

    /** Not elected if the unfinished count ended now. */
    record NotElectedSoFar() implements Standing {}

    /** Sits in the place of a member who left. */
    record MovedUp(LocalDate since) implements Standing {}

    /** Sits because the list's signatories named them. */
    record Nominated(LocalDate since) implements Standing {}

    record WonByElection(LocalDate since) implements Standing {}

    /** Declined, was ineligible, resigned or died; {@code sat} if they held a seat until then. */
    record Left(LocalDate on, MemberChange.Event reason, boolean sat) implements Standing {}

    /** Whether they hold a seat, or would if the count ended now. */
    default boolean sits() {
        return this instanceof Elected
                || this instanceof ElectedSoFar
                || this instanceof MovedUp
                || this instanceof Nominated
                || this instanceof WonByElection;
    }
}

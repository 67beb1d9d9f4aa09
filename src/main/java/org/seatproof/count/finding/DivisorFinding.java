package org.seatproof.count.finding;

import java.math.BigDecimal;
import org.seatproof.apportion.Divisor;

/** Findings about the divisors that the authority published. */
public sealed interface DivisorFinding extends CountFinding {
    record DivisorsNotYetUsed(Awaited awaited) implements DivisorFinding {}

    /** The parties' seats were given, or there are none, so no divisor shares them. */
    record UnusedTotalDivisor() implements DivisorFinding {}

    /** {@code fitting} gives the parties' seats; if they are {@code tied}, no other divisor does. */
    record WrongTotalDivisor(Divisor published, Divisor fitting, boolean tied) implements DivisorFinding {}

    /** The party misses the quorum. */
    record UnusedPartyDivisor(String party) implements DivisorFinding {}

    record MissingDivisor(Holder holder, String id) implements DivisorFinding {}

    record DivisorOfUnknown(Holder holder, String id) implements DivisorFinding {}

    /**
     * The two divisors do not give this list its seats.
     *
     * @param quotient with as many digits as it takes to lie on its own side of the rounding point
     */
    record WrongListDivisors(
            ListId list, long votes, Divisor district, Divisor party, BigDecimal quotient, int seats, Misfit misfit)
            implements DivisorFinding {}

    /** What a divisor belongs to. */
    enum Holder {
        DISTRICT,
        PARTY
    }

    /** How a quotient fails to give its list's seats. */
    enum Misfit {
        TOO_LARGE,
        TOO_SMALL,
        TIED_BUT_OFF_THE_POINT,
        ON_THE_POINT_BUT_NOT_TIED
    }
}

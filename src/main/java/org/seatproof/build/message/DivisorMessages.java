package org.seatproof.build.message;

import java.util.List;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Keywords;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.count.finding.DivisorFinding;

/** Words each {@link DivisorFinding}. */
final class DivisorMessages {
    private static final String USE_OURS = "Check the divisors and the votes against the official record. To publish"
            + " with seatproof's own divisors instead, remove \"divisors\" from the election file.";
    private static final List<String> TOTAL = List.of("divisors", "total");

    private DivisorMessages() {}

    static Problem of(DivisorFinding finding) {
        if (finding instanceof DivisorFinding.DivisorsNotYetUsed unused) {
            return Problem.warning(
                    Location.ofKeys("divisors"),
                    "the published divisors are not used, because " + Mentions.reason(unused.awaited()),
                    "They are checked and printed once that is settled.",
                    Acceptance.token("divisors-unused"));
        }
        if (finding instanceof DivisorFinding.UnusedTotalDivisor) {
            return Problem.warning(
                    Location.ofKeys(TOTAL),
                    "this divisor is not used, because there is no superapportionment",
                    "Remove it.",
                    Acceptance.token("divisors-unused", "total"));
        }
        if (finding instanceof DivisorFinding.WrongTotalDivisor wrong) {
            return Problem.error(
                    Location.ofKeys(TOTAL),
                    "the divisor " + wrong.published() + " does not give the parties' seats; "
                            + (wrong.tied() ? "their tie allows only " : "one that does is ") + wrong.fitting(),
                    USE_OURS);
        }
        if (finding instanceof DivisorFinding.UnusedPartyDivisor unused) {
            return Problem.doubt(
                    Location.ofKeys("divisors", "parties", unused.party()),
                    "this divisor is not used, because party " + English.quoted(unused.party()) + " misses the quorum",
                    "The authority may have given it seats. Check the quorum and the votes, or remove the divisor.",
                    Acceptance.token("divisor-below-quorum", unused.party()));
        }
        if (finding instanceof DivisorFinding.MissingDivisor missing) {
            return Problem.error(
                    Location.ofKeys("divisors", key(missing.holder())),
                    Keywords.of(missing.holder()) + " " + English.quoted(missing.id()) + " has seats, but no divisor",
                    "Add its divisor. " + USE_OURS);
        }
        if (finding instanceof DivisorFinding.DivisorOfUnknown unknown) {
            var noun = Keywords.of(unknown.holder());
            return Problem.error(
                    Location.ofKeys("divisors", key(unknown.holder()), unknown.id()),
                    "there is no " + noun + " " + English.quoted(unknown.id()),
                    "Name each " + noun + " by its id.");
        }
        return wrongQuotient((DivisorFinding.WrongListDivisors) finding);
    }

    private static Problem wrongQuotient(DivisorFinding.WrongListDivisors wrong) {
        var seats = Mentions.seats(wrong.seats());
        var fault = switch (wrong.misfit()) {
            case TOO_LARGE -> "which is too much for a list with " + seats;
            case TOO_SMALL -> "which is too little for a list with " + seats;
            case TIED_BUT_OFF_THE_POINT ->
                "but the list is tied, so its quotient must lie exactly on the rounding point";
            case ON_THE_POINT_BUT_NOT_TIED ->
                "which lies exactly on a rounding point, although the list is not tied and has " + seats;
        };
        return Problem.error(
                Location.ofKeys("divisors", "districts", wrong.list().district()),
                "the published divisors fail for " + Mentions.list(wrong.list()) + ": " + wrong.votes() + " ÷ ("
                        + wrong.district() + " × " + wrong.party() + ") = "
                        + wrong.quotient().toPlainString() + ", " + fault,
                USE_OURS);
    }

    private static String key(DivisorFinding.Holder holder) {
        return holder == DivisorFinding.Holder.DISTRICT ? "districts" : "parties";
    }
}

package org.seatproof.input.electionfile;

import java.util.Collection;
import java.util.Objects;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;

/** Checks a study's {@code actual}: the seats under the law in force. */
final class ActualSeats {
    private ActualSeats() {}

    /** Once the votes are read. If any district states actual seats, each list that is not named gets 0. */
    static void complete(Fields top, boolean real, Collection<DistrictDraft> districts) {
        var first = districts.stream().filter(draft -> !draft.actual.isEmpty()).findFirst();
        if (first.isEmpty() || top.whole().problems().anyError()) {
            return;
        }
        if (real) {
            first.get()
                    .error(
                            "has \"actual\" seats, which only a study can have",
                            "Add \"kind: what-if\", or remove \"actual\".");
            return;
        }
        long total = districts.stream()
                .flatMap(draft -> draft.actual.values().stream())
                .mapToLong(Integer::longValue)
                .sum();
        if (total > Limits.SEATS) {
            throw top.whole()
                    .problems()
                    .fatal(first.get().at(), NumberValues.tooManySeats(total), "Check the actual seats.");
        }
        districts.forEach(ActualSeats::complete);
    }

    private static void complete(DistrictDraft district) {
        if (district.actual.isEmpty() && !district.fields.has("actual") && !Objects.equals(district.seats, 0)) {
            district.error(
                    "has no \"actual\" seats, though others have",
                    "Add them like \"actual: {A: 3, B: 1}\", or write \"actual: {}\" if it filled none.");
            return;
        }
        district.actual.forEach((party, seats) -> {
            if (seats > 0 && !district.votes.containsKey(party)) {
                district.error(
                        "has actual seats for " + English.quoted(party) + ", but no votes for it",
                        "Give that list's votes, 0 if its seats were not contested.");
            }
        });
        district.votes.keySet().forEach(party -> district.actual.putIfAbsent(party, 0));
        district.candidates.keySet().forEach(party -> district.actual.putIfAbsent(party, 0));
    }
}

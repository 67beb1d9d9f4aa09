package org.seatproof.input.electionfile;

import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Limits;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.rules.RulesReader;

/** Checks how many seats there are, and where the districts' magnitudes come from. */
final class SeatNumbers {
    private SeatNumbers() {}

    /** The seats to apportion by population; empty where each district states its own. */
    static Optional<Integer> read(Fields top, Collection<DistrictDraft> districts) {
        var stated = top.optional("seats").flatMap(NumberValues::seats);
        if (RulesReader.givesEachDistrictOneSeat(top)) {
            districts.stream()
                    .filter(draft -> !hasSeats(draft) && !draft.fields.has("population"))
                    .forEach(draft -> draft.seats = 1);
        }
        boolean byPopulation = districts.stream().anyMatch(draft -> draft.fields.has("population"))
                && (top.has("seats") || districts.stream().noneMatch(SeatNumbers::hasSeats));
        if (byPopulation) {
            checkPopulations(top, districts);
            stated.filter(size -> size == 0)
                    .ifPresent(none -> refuseNoSeats(top.optional("seats").orElseThrow()));
            return stated;
        }
        if (!districts.isEmpty()) {
            checkStatedSeats(top, stated, districts);
        }
        return Optional.empty();
    }

    static void refuseNoSeats(Value at) {
        at.error("there are no seats to fill", "Give at least one seat.");
    }

    private static void checkPopulations(Fields top, Collection<DistrictDraft> districts) {
        if (!top.has("seats")) {
            top.optional("districts")
                    .orElseThrow()
                    .error(
                            "the districts have a population, but the seats to share among them are not given",
                            "Add the parliament's size at the top level, like \"seats: 125\".");
        }
        for (var draft : districts) {
            if (hasSeats(draft)) {
                draft.error(
                        "has \"seats\", but the magnitudes come from \"population\"",
                        "Give all districts the one or the other.");
            } else if (!draft.fields.has("population")) {
                draft.error("has no \"population\"", "Add it: the seats are shared among the districts by population.");
            }
        }
        if (districts.stream().allMatch(draft -> Objects.equals(draft.population, 0L))) {
            top.optional("districts")
                    .orElseThrow()
                    .error("every district's population is 0", "Give the populations, or each district's \"seats\".");
        }
    }

    private static void checkStatedSeats(Fields top, Optional<Integer> stated, Collection<DistrictDraft> districts) {
        long sum = 0;
        boolean known = true;
        for (var draft : districts) {
            if (draft.fields.has("population")) {
                draft.fields
                        .optional("population")
                        .orElseThrow()
                        .key()
                        .warning(
                                "the population is not used, because the districts' seats are given",
                                "Remove it. For turnout, give \"electorate\" and \"ballots\".",
                                Acceptance.token("population-unused", draft.id));
            }
            if (!hasSeats(draft) && !draft.seatsMayBeInTable) {
                draft.error("has no \"seats\"", "Add the number of seats that it fills, like \"seats: 4\".");
            }
            known &= draft.seats != null;
            sum += Objects.requireNonNullElse(draft.seats, 0);
        }
        var list = top.optional("districts").orElseThrow();
        if (sum > Limits.SEATS) {
            list.error(NumberValues.tooManySeats(sum), "Check the districts' seats.");
            return;
        }
        if (!known || districts.size() < list.items().size()) {
            return;
        }
        if (stated.isPresent() && stated.get() != sum) {
            top.optional("seats")
                    .orElseThrow()
                    .error(
                            "the districts' seats add up to " + sum + ", not " + stated.get(),
                            "Correct this total or the districts' seats.");
        }
        if (sum == 0) {
            refuseNoSeats(list);
        }
    }

    private static boolean hasSeats(DistrictDraft draft) {
        return draft.seats != null || draft.fields.has("seats");
    }
}

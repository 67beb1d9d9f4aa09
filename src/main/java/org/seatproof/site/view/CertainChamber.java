package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.explain.certain.CertainSeats;
import org.seatproof.explain.claims.Tense;

/**
 * The seats of an unfinished count that no vote still to be counted can take away.
 *
 * @param seats those that are certain, with any that were filled outside the method
 * @param open the others
 * @param electors of the places that are not counted yet
 * @param parts the bounds of each unfinished apportionment
 */
public record CertainChamber(int seats, int open, long electors, Seating seating, List<CertainSeats> parts) {
    /** Of an election that has no parts; null where it has no certain seats. */
    public static @Nullable CertainSeats of(Overview overview) {
        var certain = overview.chamber().certain();
        return certain == null ? null : certain.parts.get(0);
    }

    /** The fewest and the most seats with which a party can end. */
    public record Range(int atLeast, int atMost) {
        private Range plus(Range other) {
            return new Range(atLeast + other.atLeast, atMost + other.atMost);
        }
    }

    /** Each party's range in the apportionments of a body, added up. */
    record Ranges(List<CertainSeats> parts, Map<String, Range> byParty) {
        /** Empty unless some part is unfinished, and every unfinished part has bounds. */
        static Optional<Ranges> of(ElectedBody body) {
            var byParty = new HashMap<String, Range>();
            var unfinished = new ArrayList<CertainSeats>();
            for (var part : body.parts()) {
                var certain = CertainSeats.of(part).orElse(null);
                if (certain != null) {
                    unfinished.add(certain);
                    certain.parties()
                            .forEach(
                                    it -> byParty.merge(it.party(), new Range(it.atLeast(), it.atMost()), Range::plus));
                } else if (Tense.of(part.election().about()) == Tense.SO_FAR
                        || part.result().stage() == Result.Stage.VOTES) {
                    return Optional.empty();
                } else {
                    for (var party : part.result().parties()) {
                        int most = party.seats() + (party.tie() == Result.Tie.OPEN ? 1 : 0);
                        byParty.merge(party.id(), new Range(party.seats(), most), Range::plus);
                    }
                }
            }
            return unfinished.isEmpty() ? Optional.empty() : Optional.of(new Ranges(List.copyOf(unfinished), byParty));
        }

        /** With the party's seats that were filled outside the method. */
        Range of(String party, int otherSeats) {
            return byParty.getOrDefault(party, new Range(0, 0)).plus(new Range(otherSeats, otherSeats));
        }
    }

    static CertainChamber of(Ranges ranges, List<Chamber.Row> leftToRight, int unaffiliated, int size) {
        ToIntFunction<Chamber.Row> atLeast =
                row -> ranges.of(row.party().id(), row.other()).atLeast();
        int certain = unaffiliated + leftToRight.stream().mapToInt(atLeast).sum();
        return new CertainChamber(
                certain,
                size - certain,
                ranges.parts.stream().mapToLong(CertainSeats::electors).sum(),
                Seating.of(leftToRight, atLeast, unaffiliated, size - certain),
                ranges.parts);
    }
}

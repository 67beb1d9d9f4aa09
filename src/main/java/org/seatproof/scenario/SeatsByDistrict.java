package org.seatproof.scenario;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.election.District;
import org.seatproof.election.Election;

/** Each district's seats: as given, or shared by population with standard rounding, as the count will share them. */
final class SeatsByDistrict {
    /** A district's claim to its {@code seat}-th seat: population ÷ (seat − ½). */
    private record Claim(District district, int seat) implements Comparable<Claim> {
        @Override
        public int compareTo(Claim other) {
            return other.timesRoundingPointOf(this).compareTo(timesRoundingPointOf(other));
        }

        private BigInteger timesRoundingPointOf(Claim other) {
            return BigInteger.valueOf(Objects.requireNonNull(district.population()))
                    .multiply(BigInteger.valueOf(2L * other.seat - 1));
        }
    }

    private SeatsByDistrict() {}

    /**
     * The seats by district id.
     *
     * @param size null where the districts state their seats
     */
    static Map<String, Integer> of(
            List<District> districts, @Nullable Integer size, List<Election.Lot> lots, boolean ofBase)
            throws DerivationFailure {
        var seats = new HashMap<String, Integer>();
        if (size == null) {
            districts.forEach(district -> seats.put(district.id(), Objects.requireNonNull(district.seats())));
            return seats;
        }
        var claims = new PriorityQueue<Claim>();
        for (var district : districts) {
            seats.put(district.id(), 0);
            claims.add(new Claim(district, 1));
        }
        int left = size;
        while (left > 0) {
            var strongest = new ArrayList<>(List.of(claims.remove()));
            while (!claims.isEmpty() && claims.element().compareTo(strongest.get(0)) == 0) {
                strongest.add(claims.remove());
            }
            for (var claim : strongest.size() <= left ? strongest : winners(strongest, left, lots, ofBase)) {
                seats.put(claim.district().id(), claim.seat());
                claims.add(new Claim(claim.district(), claim.seat() + 1));
                left--;
            }
        }
        return seats;
    }

    private static List<Claim> winners(List<Claim> tied, int seats, List<Election.Lot> lots, boolean ofBase)
            throws DerivationFailure {
        var winners = tied.stream()
                .filter(claim -> lots.contains(new Election.Lot(claim.district().id(), null, null)))
                .toList();
        if (winners.size() != seats) {
            var ids = tied.stream().map(claim -> claim.district().id()).sorted().toList();
            var tie = English.allQuoted(ids) + " tie for a seat";
            throw ofBase
                    ? new DerivationFailure("in the base, " + tie, "Record that lot in the base first.")
                    : new DerivationFailure(
                            tie + ", and the votes depend on which gets it",
                            "Say who does, like \"lots: [{district: " + ids.get(0) + "}]\".",
                            "seats",
                            "population",
                            "merge");
        }
        return winners;
    }
}

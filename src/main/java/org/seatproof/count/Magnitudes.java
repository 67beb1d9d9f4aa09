package org.seatproof.count;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.count.finding.Obstacle;
import org.seatproof.election.Election;

/** Gives each district its seats: as stated, or by population with standard rounding. */
final class Magnitudes {
    private Magnitudes() {}

    static Step<SeatShares> of(Election election) {
        var shares = election.size() == null
                ? Step.of(SeatShares.given(statedSeats(election)))
                : byPopulation(election, election.size());
        return shares.then(found -> found.afterLots(election, RecordedLot.Among.DISTRICTS));
    }

    /** The seats of all districts together. */
    static long total(Election election) {
        return election.size() != null
                ? election.size()
                : Arrays.stream(statedSeats(election)).asLongStream().sum();
    }

    private static int[] statedSeats(Election election) {
        return election.districts().stream()
                .mapToInt(district -> Objects.requireNonNull(district.seats()))
                .toArray();
    }

    private static Step<SeatShares> byPopulation(Election election, int size) {
        var people = election.districts().stream()
                .map(district -> Fraction.of(Objects.requireNonNull(district.population())))
                .toList();
        return Allocation.of(people, size, Rounding.STANDARD)
                .map(allocation -> Step.of(SeatShares.of(allocation, people.size())))
                .orElseGet(() -> Step.impossible(List.of(new Obstacle.NoPopulation())));
    }
}

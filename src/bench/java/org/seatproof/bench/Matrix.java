package org.seatproof.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.seatproof.Elections;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;

/**
 * A seeded input, written {@code kind-DISTRICTSxPARTIES-seats-seed}. Its votes are {@code plausible}, all {@code equal},
 * or so {@code few} (1 to 3) that ties abound.
 */
record Matrix(String kind, int districts, int parties, int seats, int seed) {
    static Matrix parse(String text) {
        var parts = text.split("-|(?<=\\d)x", -1);
        return new Matrix(
                parts[0],
                Integer.parseInt(parts[1]),
                Integer.parseInt(parts[2]),
                Integer.parseInt(parts[3]),
                Integer.parseInt(parts[4]));
    }

    boolean isPlausible() {
        return kind.equals("plausible");
    }

    Election election(Rules.Support support) {
        if (isPlausible()) {
            return Elections.plausible(seed, districts, parties, seats)
                    .support(support)
                    .build();
        }
        int most = switch (kind) {
            case "equal" -> 1;
            case "few" -> 3;
            default -> throw new IllegalArgumentException("no such kind of votes: " + kind);
        };
        var random = new Random(seed);
        var votes = new long[districts][];
        Arrays.setAll(votes, district -> random.longs(parties, 1, most + 1L).toArray());
        // Given outright, since a tie between the parties would end the count before the matrix.
        return Elections.of(votes)
                .seats(evenly(districts))
                .partySeats(evenly(parties))
                .support(support)
                .build();
    }

    private int[] evenly(int among) {
        return IntStream.range(0, among)
                .map(index -> seats / among + (index < seats % among ? 1 : 0))
                .toArray();
    }

    @Override
    public String toString() {
        return kind + "-" + districts + "x" + parties + "-" + seats + "-" + seed;
    }
}

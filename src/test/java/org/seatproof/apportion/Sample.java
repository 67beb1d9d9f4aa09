package org.seatproof.apportion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded matrix problem. */
@SuppressWarnings("ArrayRecordComponent") // The library takes arrays, and samples are never compared.
record Sample(long[][] votes, int[] districts, int[] parties, Rounding rounding, List<Position> guaranteed) {
    private static final long[][] PALETTES = {
        {0, 0, 1, 1, 2, 3, 3, 6, 9},
        {1, 1, 1, 3},
        {0, 17, 100, 230, 512, 999, 4000, 31_415},
        {0, 1, 2, 1_000_000_000_000_000L, 999_999_999_999_999L},
        {999_999_999_999_997L, 999_999_999_999_998L, 999_999_999_999_999L, 1_000_000_000_000_000L},
    };

    private static final int[][] SHAPES = {
        {1, 3}, {3, 1}, {2, 2}, {2, 3}, {2, 4}, {4, 2}, {3, 3}, {3, 3}, {4, 3}, {3, 4}
    };

    /** Small enough for brute force, and so sparse, equal or nearly equal that ties and impossible cases are common. */
    static Sample tiny(long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        int[] shape = SHAPES[random.nextInt(SHAPES.length)];
        return draw(random, shape[0], shape[1], random.nextInt(3) == 0);
    }

    /** Too large for brute force, and without guarantees. */
    static Sample medium(long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        return draw(random, 2 + random.nextInt(12), 2 + random.nextInt(9), false);
    }

    private static Sample draw(Random random, int rows, int columns, boolean guarantees) {
        var palette = PALETTES[random.nextInt(PALETTES.length)];
        var rounding = List.of(Rounding.values()).get(random.nextInt(5));
        var votes = new long[rows][columns];
        var districts = new int[rows];
        var parties = new int[columns];
        var guaranteed = new ArrayList<Position>();
        boolean careless = random.nextInt(6) == 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                long count = palette[random.nextInt(palette.length)];
                votes[row][column] = count;
                int seats = random.nextInt(5) / 2;
                if (!careless) {
                    seats = count == 0 ? 0 : rounding.seatsEveryone() ? 1 + seats : seats;
                }
                districts[row] += seats;
                parties[column] += seats;
                if (guarantees && count > 0 && random.nextInt(3) == 0) {
                    guaranteed.add(new Position(row, column));
                }
            }
        }
        return new Sample(votes, districts, parties, rounding, guaranteed);
    }

    Biproportional matrix() {
        return Biproportional.of(votes, districts, parties, rounding).guaranteeing(guaranteed);
    }

    List<int[][]> bruteForce() {
        return BruteForce.matrices(votes, districts, parties, rounding, guaranteed);
    }

    List<Position> cells() {
        return IntStream.range(0, districts.length * parties.length)
                .mapToObj(cell -> new Position(cell / parties.length, cell % parties.length))
                .toList();
    }

    @Override
    public String toString() {
        return Arrays.deepToString(votes)
                + Arrays.toString(districts)
                + Arrays.toString(parties)
                + rounding
                + guaranteed;
    }
}

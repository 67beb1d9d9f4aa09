package org.seatproof.explain.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.seatproof.explain.matrix.Steps;

class ProportionalFittingTest {
    /** Totals that whole seats can meet, on a table with gaps. */
    private static final class Instance {
        final long[][] votes;
        final int[][] seats;
        final int[] magnitudes;
        final int[] due;

        Instance(Random random, int size, double gaps, int digits) {
            magnitudes = new int[1 + random.nextInt(size)];
            due = new int[1 + random.nextInt(size)];
            votes = new long[magnitudes.length][due.length];
            seats = new int[magnitudes.length][due.length];
            for (int row = 0; row < votes.length; row++) {
                for (int column = 0; column < due.length; column++) {
                    if (random.nextDouble() >= gaps) {
                        votes[row][column] = (long) StrictMath.pow(10, digits * random.nextDouble());
                        seats[row][column] = gaps == 0 ? 1 + random.nextInt(3) : random.nextInt(3);
                        magnitudes[row] += seats[row][column];
                        due[column] += seats[row][column];
                    }
                }
            }
        }

        long[][] shares() {
            return ProportionalFitting.shares(votes, magnitudes, due, new Steps())
                    .orElseThrow();
        }
    }

    @Test
    void aShareThatOnlyTendsToZeroArrivesThere() {
        var shares = ProportionalFitting.shares(
                new long[][] {{1, 1_000_000_000_000_000L}, {0, 1}}, new int[] {1, 1}, new int[] {1, 1}, new Steps());

        assertThat(shares.orElseThrow()).isDeepEqualTo(new long[][] {
            {ProportionalFitting.SEAT, 0}, {0, ProportionalFitting.SEAT}
        });
    }

    @Test
    void manySharesThatTendToZeroAllArriveThere() {
        var votes = new long[60][60];
        var ones = new int[60];
        Arrays.fill(ones, 1);
        for (int row = 0; row < 60; row++) {
            Arrays.fill(votes[row], row, Math.min(60, row + 2), 1_000_000_000_000_000L);
            votes[row][row] = 1;
        }

        var shares = ProportionalFitting.shares(votes, ones, ones, new Steps()).orElseThrow();

        assertThat(IntStream.range(0, 60).mapToLong(row -> shares[row][row])).containsOnly(ProportionalFitting.SEAT);
    }

    @Test
    void fittingEndsWhereTheTotalsCannotBeMet() {
        assertThat(ProportionalFitting.shares(
                        new long[][] {{1, 1}, {0, 1}}, new int[] {1, 2}, new int[] {2, 1}, new Steps()))
                .isEmpty();
    }

    @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
    void theSharesAreWhatScalingByTurnsComesTo(@ForAll long seed) {
        var instance = new Instance(new Random(seed), 5, 0, 2);
        var scaled = Arrays.stream(instance.votes)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toList();
        for (int pass = 0; pass < 500; pass++) {
            for (int row = 0; row < scaled.size(); row++) {
                var line = scaled.get(row);
                double factor = instance.magnitudes[row] / Arrays.stream(line).sum();
                Arrays.setAll(line, column -> line[column] * factor);
            }
            IntStream.range(0, instance.due.length).forEach(column -> {
                double factor = instance.due[column]
                        / scaled.stream().mapToDouble(line -> line[column]).sum();
                scaled.forEach(line -> line[column] *= factor);
            });
        }

        var shares = instance.shares();

        for (int row = 0; row < shares.length; row++) {
            assertThat(Arrays.stream(shares[row])
                            .asDoubleStream()
                            .map(share -> share / ProportionalFitting.SEAT)
                            .toArray())
                    .containsExactly(scaled.get(row), within(1e-6));
        }
    }

    @Property(tries = 500, seed = "8", shrinking = ShrinkingMode.OFF)
    void controlledRoundingMeetsTheTotalsWithTheLeastDeviation(@ForAll long seed) {
        var instance = new Instance(new Random(seed), 4, 0.3, seed % 2 == 0 ? 2 : 15);
        var shares = instance.shares();

        var seats = ControlledRounding.seats(shares, instance.magnitudes, instance.due, instance.seats, new Steps());

        var all = IntStream.range(0, 1 << (shares.length * instance.due.length))
                .mapToLong(ups -> deviation(instance, shares, ups));
        int chosen = 0;
        for (int cell = 0; cell < shares.length * instance.due.length; cell++) {
            int row = cell / instance.due.length;
            int column = cell % instance.due.length;
            long up = seats[row][column] - shares[row][column] / ProportionalFitting.SEAT;
            assertThat(up).isBetween(0L, 1L);
            chosen |= (int) up << cell;
        }
        assertThat(deviation(instance, shares, chosen))
                .isEqualTo(all.min().orElseThrow())
                .isNotEqualTo(Long.MAX_VALUE);
    }

    /** Of the rounding that takes the cells in the bits of {@code ups} upward; the largest long if it is not allowed. */
    private static long deviation(Instance instance, long[][] shares, int ups) {
        var due = instance.due.clone();
        long deviation = 0;
        for (int row = 0; row < shares.length; row++) {
            long left = instance.magnitudes[row];
            for (int column = 0; column < due.length; column++) {
                int seats = (int) (shares[row][column] / ProportionalFitting.SEAT)
                        + ((ups >> (row * due.length + column)) & 1);
                long off = Math.abs(seats * ProportionalFitting.SEAT - shares[row][column]);
                if (off == ProportionalFitting.SEAT) {
                    return Long.MAX_VALUE;
                }
                deviation += off;
                left -= seats;
                due[column] -= seats;
            }
            if (left != 0) {
                return Long.MAX_VALUE;
            }
        }
        return Arrays.stream(due).allMatch(left -> left == 0) ? deviation : Long.MAX_VALUE;
    }
}

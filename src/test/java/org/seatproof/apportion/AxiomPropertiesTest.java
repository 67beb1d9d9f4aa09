package org.seatproof.apportion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The axioms of Balinski and Demange, on matrices too large for brute force. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class AxiomPropertiesTest {
    @Property(seed = "1")
    void theOrderOfDistrictsAndPartiesChangesNoSeatAndNoTie(@ForAll long seed) {
        var sample = Sample.medium(seed);
        var random = new Random(seed);
        var rows = shuffled(sample.districts().length, random);
        var columns = shuffled(sample.parties().length, random);
        var reordered = solve(
                select(sample.votes(), rows, columns),
                rows.stream().mapToInt(row -> sample.districts()[row]).toArray(),
                columns.stream().mapToInt(column -> sample.parties()[column]).toArray(),
                sample.rounding());
        assertThat(reordered).isDeepEqualTo(select(solve(sample), rows, columns));
    }

    @Property(seed = "2")
    void scalingDistrictsAndPartiesChangesNothing(@ForAll long seed) {
        var sample = Sample.medium(seed);
        var random = new Random(seed);
        var byRow = random.longs(sample.districts().length, 1, 90).toArray();
        var byColumn = random.longs(sample.parties().length, 1, 90).toArray();
        var scaled = matrix(
                byRow.length,
                byColumn.length,
                (row, column) -> sample.votes()[row][column] * byRow[row] * byColumn[column]);
        assertThat(solve(scaled, sample.districts(), sample.parties(), sample.rounding()))
                .isDeepEqualTo(solve(sample));
    }

    @Property(seed = "3")
    void districtsAndPartiesAreTreatedAlike(@ForAll long seed) {
        var sample = Sample.medium(seed);
        assertThat(solve(transposed(sample.votes()), sample.parties(), sample.districts(), sample.rounding()))
                .isDeepEqualTo(transposed(solve(sample)));
    }

    @Property(seed = "4")
    void everyPartOfAnApportionmentIsTheApportionmentOfThatPart(@ForAll long seed) {
        var sample = Sample.medium(seed);
        if (sample.matrix().solve() instanceof Seats seats && seats.ties().isEmpty()) {
            var random = new Random(seed);
            var rows = shuffled(sample.districts().length, random).subList(0, 1 + sample.districts().length / 2);
            var columns = shuffled(sample.parties().length, random).subList(0, 1 + sample.parties().length / 2);
            var part = select(solve(sample), rows, columns);
            assertThat(solve(
                            select(sample.votes(), rows, columns),
                            sums(part),
                            sums(transposed(part)),
                            sample.rounding()))
                    .isDeepEqualTo(part);
        }
    }

    @Property(seed = "5")
    void moreVotesNeverCostAListASeat(@ForAll long seed) {
        var sample = Sample.medium(seed);
        var before = solve(sample);
        sample.votes()[0][0] *= 2;
        assertThat(solve(sample)[0][0]).isGreaterThanOrEqualTo(before[0][0]);
    }

    @Property(seed = "6")
    void votesThatAreExactlyProportionalToSeatsGetThoseSeats(@ForAll long seed, @ForAll Rounding rounding) {
        var random = new Random(seed);
        var doubled = matrix(7, 5, (row, column) -> 2L * random.nextInt(9));
        var votes = matrix(7, 5, (row, column) -> doubled[row][column] * (row + 3) * (100 + column));
        assertThat(solve(votes, sums(doubled), sums(transposed(doubled)), rounding))
                .isDeepEqualTo(doubled);
    }

    private static long[][] solve(Sample sample) {
        return solve(sample.votes(), sample.districts(), sample.parties(), sample.rounding());
    }

    /** In half seats, so that a tied cell is odd; all -1 where there is no apportionment. */
    private static long[][] solve(long[][] votes, int[] rowTotals, int[] columnTotals, Rounding rounding) {
        var outcome =
                Biproportional.of(votes, rowTotals, columnTotals, rounding).solve();
        return matrix(
                rowTotals.length,
                columnTotals.length,
                (row, column) -> outcome instanceof Seats seats
                        ? 2L * seats.at(row, column) + (seats.isTied(row, column) ? 1 : 0)
                        : -1);
    }

    private static int[] sums(long[][] halfSeats) {
        return Arrays.stream(halfSeats)
                .mapToInt(row -> (int) (Arrays.stream(row).sum() / 2))
                .toArray();
    }

    private static List<Integer> shuffled(int count, Random random) {
        var indices = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(indices, random);
        return indices;
    }

    private static long[][] select(long[][] from, List<Integer> rows, List<Integer> columns) {
        return matrix(rows.size(), columns.size(), (row, column) -> from[rows.get(row)][columns.get(column)]);
    }

    private static long[][] transposed(long[][] from) {
        return matrix(from[0].length, from.length, (row, column) -> from[column][row]);
    }

    private static long[][] matrix(int rows, int columns, ToLongBiFunction<Integer, Integer> entry) {
        var made = new long[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                made[row][column] = entry.applyAsLong(row, column);
            }
        }
        return made;
    }
}

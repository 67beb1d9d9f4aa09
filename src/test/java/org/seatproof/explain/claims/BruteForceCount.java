package org.seatproof.explain.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seatproof.apportion.Fraction;

/**
 * Counts a tiny election by trying every apportionment, with none of the program's counting code. Standard rounding
 * gives the seats for which the product of {@code votes ÷ (k − ½)} over each k-th seat is greatest. Several such are a tie.
 *
 * @param votes by district and party; negative where there is no list
 * @param quorum per cent of all support
 */
@SuppressWarnings("ArrayRecordComponent")
public record BruteForceCount(long[][] votes, int[] magnitudes, int quorum) {
    public Fraction support(int party) {
        return IntStream.range(0, votes.length)
                .mapToObj(district -> Fraction.of(Math.max(0, votes[district][party]), magnitudes[district]))
                .reduce(Fraction.ZERO, Fraction::plus);
    }

    public boolean reachesQuorum(int party) {
        var all = IntStream.range(0, parties()).mapToObj(this::support).reduce(Fraction.ZERO, Fraction::plus);
        return support(party).times(Fraction.of(100)).compareTo(all.times(Fraction.of(quorum))) >= 0;
    }

    /** Every best way to give the parties their seats. */
    public List<int[]> partySeats() {
        return best(
                splits(IntStream.of(magnitudes).sum(), parties()),
                seats -> IntStream.range(0, parties())
                        .mapToObj(party -> worth(reachesQuorum(party) ? support(party) : Fraction.ZERO, seats[party]))
                        .reduce(Fraction.ONE, Fraction::times));
    }

    /** Every best way to place those seats in the districts. */
    public List<int[][]> listSeats(int[] partySeats) {
        List<int[][]> matrices = List.<int[][]>of(new int[0][]);
        for (int magnitude : magnitudes) {
            matrices = matrices.stream()
                    .flatMap(above -> splits(magnitude, parties()).stream().map(row -> {
                        var rows = Arrays.copyOf(above, above.length + 1);
                        rows[above.length] = row;
                        return rows;
                    }))
                    .toList();
        }
        var fitting = matrices.stream()
                .filter(rows -> IntStream.range(0, parties())
                        .allMatch(party ->
                                Arrays.stream(rows).mapToInt(row -> row[party]).sum() == partySeats[party]))
                .toList();
        return best(
                fitting,
                rows -> IntStream.range(0, votes.length * parties())
                        .mapToObj(n -> worth(
                                Fraction.of(Math.max(0, votes[n / parties()][n % parties()])),
                                rows[n / parties()][n % parties()]))
                        .reduce(Fraction.ONE, Fraction::times));
    }

    public int parties() {
        return votes[0].length;
    }

    private static Fraction worth(Fraction weight, int seats) {
        return IntStream.rangeClosed(1, seats)
                .mapToObj(k -> weight.over(Fraction.of(2L * k - 1, 2)))
                .reduce(Fraction.ONE, Fraction::times);
    }

    private static <T> List<T> best(List<T> candidates, Function<T, Fraction> worth) {
        var most = candidates.stream().map(worth).max(Fraction::compareTo).orElseThrow();
        return candidates.stream()
                .filter(each -> worth.apply(each).equals(most))
                .toList();
    }

    private static List<int[]> splits(int seats, int among) {
        if (among == 1) {
            return List.<int[]>of(new int[] {seats});
        }
        var splits = new ArrayList<int[]>();
        for (int first = 0; first <= seats; first++) {
            for (var rest : splits(seats - first, among - 1)) {
                splits.add(IntStream.concat(IntStream.of(first), IntStream.of(rest))
                        .toArray());
            }
        }
        return splits;
    }
}

package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;

/** Finds the rows of a table of votes that are, in every column, the sums of other rows. */
final class RowSums<R, C> {
    /** Smaller figures add up by chance, the more so if a row has only one. */
    static final long FEWEST_VOTES = 100;

    private static final long FEWEST_VOTES_IN_ONE_COLUMN = 5000;
    /** So does one round figure, as a rehearsal has them. */
    private static final long ROUND = 50;

    private final List<R> rows;
    private final List<C> columns;
    private final ToLongBiFunction<R, C> votes;
    /** For each row, a hash of the sums of those before it. The hash of a sum is the sum of the hashes. */
    private final long[] before;

    private final Map<Long, Integer> rowByBefore = new HashMap<>();

    RowSums(List<R> rows, List<C> columns, ToLongBiFunction<R, C> votes) {
        this.rows = rows;
        this.columns = columns;
        this.votes = votes;
        before = new long[rows.size() + 1];
        rowByBefore.put(0L, 0);
        for (int row = 0; row < rows.size(); row++) {
            long hash = 0;
            for (var column : columns) {
                hash = hash * 1_000_003 + votes.applyAsLong(rows.get(row), column);
            }
            before[row + 1] = before[row] + hash;
            rowByBefore.put(before[row + 1], row + 1);
        }
    }

    /** The two or more rows that add up to this one: those right above or below it, all others, or the suspects. */
    Optional<List<R>> partsOf(int row, List<R> suspects) {
        var whole = rows.subList(row, row + 1);
        if (!isTelling(whole)) {
            return Optional.empty();
        }
        long own = before[row + 1] - before[row];
        int first = Math.min(row, rowByBefore.getOrDefault(before[row] - own, row));
        int end = Math.max(row + 1, rowByBefore.getOrDefault(before[row + 1] + own, 0));
        var others = new ArrayList<R>();
        if (before[rows.size()] == 2 * own) {
            others.addAll(rows);
            others.remove(row);
        }
        return Stream.of(rows.subList(first, row), rows.subList(row + 1, end), others, suspects)
                .map(parts -> parts.stream().filter(this::hasVotes).toList())
                .filter(parts -> parts.size() > 1 && areEqual(parts, whole))
                .findFirst();
    }

    /** The rows at the top or the bottom that have as many votes as all the others, if they are fewer. */
    Optional<List<R>> blockOfSums() {
        for (int split = 2; split < rows.size() - 1; split++) {
            var top = rows.subList(0, split);
            var bottom = rows.subList(split, rows.size());
            if (2 * before[split] == before[rows.size()] && top.size() != bottom.size()) {
                return Optional.of(top.size() < bottom.size() ? top : bottom)
                        .filter(block -> isTelling(block) && areEqual(top, bottom));
            }
        }
        return Optional.empty();
    }

    private boolean isTelling(List<R> some) {
        var sums = columns.stream()
                .mapToLong(column -> sum(some, column))
                .filter(sum -> sum > 0)
                .summaryStatistics();
        return sums.getCount() > 1
                ? sums.getMax() >= FEWEST_VOTES
                : sums.getMax() >= FEWEST_VOTES_IN_ONE_COLUMN && sums.getMax() % ROUND != 0;
    }

    private boolean hasVotes(R row) {
        return columns.stream().anyMatch(column -> votes.applyAsLong(row, column) > 0);
    }

    private boolean areEqual(List<R> some, List<R> others) {
        return columns.stream().allMatch(column -> sum(some, column) == sum(others, column));
    }

    private long sum(List<R> some, C column) {
        return some.stream().mapToLong(row -> votes.applyAsLong(row, column)).sum();
    }
}

package org.seatproof.input.table;

import static org.seatproof.input.table.HeadedTable.distinct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Limits;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/** The roles that a table's figures bear out, whatever its headings say. They are only ever proposed, never used. */
final class EvidentRoles {
    private static final int MOST_ROWS = 600;
    private static final int MOST_COLUMNS = 300;

    /** A role, with the reason for it as the end of a sentence. */
    record Proposal(ColumnRole role, String heading, String reason) {}

    private final HeadedTable table;
    private final List<Row> rows;
    /** The columns that hold nothing but counts, from left to right. A blank is 0. */
    private final Map<Cell, long[]> counts = new LinkedHashMap<>();

    private EvidentRoles(HeadedTable table) {
        this.table = table;
        rows = table.body().stream().limit(MOST_ROWS).toList();
        for (var head : table.header().filled().stream().limit(MOST_COLUMNS).toList()) {
            var cells = rows.stream().map(row -> row.cell(head.column())).toList();
            var reader = new FigureReader(cells, table.problems);
            var figures = cells.stream()
                    .mapToLong(cell ->
                            FigureReader.isBlank(cell) ? 0 : reader.peek(cell).orElse(-1L))
                    .toArray();
            if (Arrays.stream(figures).allMatch(figure -> figure >= 0)
                    && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                counts.put(head, figures);
            }
        }
    }

    static List<Proposal> of(HeadedTable table) {
        var roles = new EvidentRoles(table);
        Stream<Supplier<List<Proposal>>> signs =
                Stream.of(roles::groupOfParties, roles::repeatedTotal, roles::sumOfNeighbours);
        return table.request().recipe().names(ColumnRole.VOTES) || table.body().isEmpty()
                ? List.of()
                : signs.map(Supplier::get)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    /** The last words that come once for each of the same labels, as in "PP Votos, PP Diputados, VOX Votos, …". */
    static Map<String, List<Cell>> groups(List<Cell> heads) {
        var byWord = heads.stream()
                .filter(head -> head.text().contains(" "))
                .collect(Collectors.groupingBy(
                        head -> "*" + head.text().substring(head.text().lastIndexOf(' ')),
                        LinkedHashMap::new,
                        Collectors.toList()));
        var byLabels = new HashMap<List<String>, Map<String, List<Cell>>>();
        byWord.forEach((pattern, group) -> byLabels.computeIfAbsent(
                        group.stream()
                                .map(head -> NamedColumns.starIn(pattern, head.text()))
                                .toList(),
                        unused -> new LinkedHashMap<>())
                .put(pattern, group));
        return byLabels.entrySet().stream()
                .filter(same -> same.getKey().size() > 1 && same.getValue().size() > 1)
                .max(Comparator.comparingInt(same -> same.getKey().size()))
                .map(Map.Entry::getValue)
                .orElse(Map.of());
    }

    private long[] figures(Cell head) {
        return Objects.requireNonNull(counts.get(head));
    }

    private long[] sum(List<Cell> heads) {
        var sums = new long[rows.size()];
        heads.stream().map(this::figures).forEach(figures -> Arrays.setAll(sums, row -> sums[row] + figures[row]));
        return sums;
    }

    private List<Proposal> groupOfParties() {
        var groups = groups(List.copyOf(counts.keySet()));
        for (var group : groups.entrySet()) {
            var sums = sum(group.getValue());
            var total = counts.keySet().stream()
                    .filter(head -> !group.getValue().contains(head) && Arrays.equals(figures(head), sums))
                    .findFirst();
            if (total.isPresent() && Arrays.stream(sums).sum() > Limits.SEATS / 100 * (long) rows.size()) {
                return List.of(new Proposal(
                        ColumnRole.VOTES,
                        group.getKey(),
                        "these columns add up to " + total.get().quoted()));
            }
        }
        return List.of();
    }

    /** A figure that stays the same over some rows, and is the sum of another column there, with one figure more or none. */
    private List<Proposal> repeatedTotal() {
        var heads = counts.keySet().stream().limit(40).toList();
        for (var total : heads) {
            var runs = runsOf(figures(total));
            for (var part : runs.size() < 4 ? List.<Cell>of() : heads) {
                var more = Stream.concat(
                        Stream.of(new long[rows.size()]), heads.stream().map(this::figures));
                if (more.anyMatch(other -> 10
                                * runs.stream()
                                        .filter(run -> run.isSum(figures(part), other))
                                        .count()
                        >= 9L * runs.size())) {
                    return List.of(new Proposal(
                            ColumnRole.VOTES,
                            total.text(),
                            "it repeats on a list's rows, and is the total of their " + part.quoted()));
                }
            }
        }
        return List.of();
    }

    /** Several rows in a row that have the same figure. */
    private record Run(int from, int to, long figure) {
        boolean isSum(long[] parts, long[] more) {
            long sum = Arrays.stream(parts, from, to).sum();
            return sum > more[from] && sum + more[from] == figure;
        }
    }

    /** Small figures repeat by chance. */
    private static List<Run> runsOf(long[] figures) {
        var runs = new ArrayList<Run>();
        for (int from = 0, to = 1; to <= figures.length; to++) {
            if (to == figures.length || figures[to] != figures[from]) {
                runs.add(new Run(from, to, figures[from]));
                from = to;
            }
        }
        runs.removeIf(run -> run.to - run.from < 2 || run.figure < 50);
        return runs;
    }

    /** In a table with a row for each list, the sum of the columns before it; in any other, of all those after it. */
    private List<Proposal> sumOfNeighbours() {
        var heads = List.copyOf(counts.keySet());
        boolean isLong = hasCrossedLabels();
        var found = new ArrayList<Proposal>();
        for (int i = 0; i < heads.size(); i++) {
            var total = figures(heads.get(i));
            boolean varies = 4
                            * IntStream.range(1, total.length)
                                    .filter(row -> total[row] != total[row - 1])
                                    .count()
                    >= 3L * (total.length - 1);
            int at = i;
            var runs = isLong
                    ? IntStream.rangeClosed(2, Math.min(i, 6)).mapToObj(count -> heads.subList(at - count, at))
                    : Stream.of(heads.subList(i + 1, heads.size()));
            runs.filter(run -> varies && rows.size() > 1 && run.size() > 1 && Arrays.equals(sum(run), total))
                    .findFirst()
                    .ifPresent(run -> found.add(new Proposal(
                            isLong ? ColumnRole.VOTES : ColumnRole.TOTAL,
                            heads.get(at).text(),
                            "it is the sum of the " + run.size() + " columns " + (isLong ? "before" : "after")
                                    + " it")));
        }
        return found.size() == 1 ? found : List.of();
    }

    /** Whether two columns of names repeat, and neither follows from the other, as with districts and parties. */
    private boolean hasCrossedLabels() {
        var names = table.header().filled().stream()
                .map(Cell::column)
                .filter(column -> UnreadLabels.isWords(rows.get(0).cell(column)))
                .limit(12)
                .toList();
        return names.stream()
                .anyMatch(one -> names.stream()
                        .anyMatch(other -> 4 * distinct(rows, one, other)
                                >= 5 * Math.max(distinct(rows, one), distinct(rows, other))));
    }
}

package org.seatproof.input.table.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes one header of several rows: "PP" above "Votos" and "Diputados" gives "PP Votos" and "PP Diputados". */
final class HeaderRows {
    private static final int LATEST = 50;
    /** Not a figure, and not a word that stands in for one. */
    private static final Pattern HEADING =
            Pattern.compile("(?i)(?!(n\\W?a\\W?|x|pending|ausstehend)$)[^0-9]*[\\p{L}%].*");

    private HeaderRows() {}

    /** A row that repeats its headings is joined with as many of those above it as it takes to tell them apart. */
    static List<Row> joined(List<Row> rows) {
        for (int lowest = 1; lowest < Math.min(rows.size() - 1, LATEST); lowest++) {
            var header = rows.get(lowest);
            if (!header.filled().stream().allMatch(HeaderRows::isHeading)) {
                continue;
            }
            int top = lowest;
            var below = rows.get(lowest + 1);
            while (top > 0 && groups(rows.get(top - 1), header, below)) {
                header = join(rows.get(--top), header);
            }
            if (top < lowest) {
                var joined = new ArrayList<>(rows.subList(0, top));
                joined.add(header);
                joined.addAll(rows.subList(lowest + 1, rows.size()));
                return joined;
            }
        }
        return rows;
    }

    private static boolean isHeading(Cell cell) {
        return HEADING.matcher(cell.text()).matches();
    }

    /** The columns whose heading is also another's. */
    private static Set<Integer> repeated(Row header) {
        return header.filled().stream().collect(Collectors.groupingBy(Cell::text)).values().stream()
                .filter(same -> same.size() > 1)
                .flatMap(same -> same.stream().map(Cell::column))
                .collect(Collectors.toSet());
    }

    /** Whether the upper row names groups of repeated columns of figures. A whole header above a row of words does not. */
    private static boolean groups(Row upper, Row header, Row below) {
        var repeated = repeated(header);
        boolean spans = !repeated(upper).isEmpty()
                || IntStream.range(0, Math.max(upper.width(), header.width()))
                        .anyMatch(i -> upper.text(i).isEmpty() != header.text(i).isEmpty());
        return spans
                && repeated.stream()
                                .map(upper::text)
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        > 1
                && repeated.stream().map(below::cell).noneMatch(HeaderRows::isHeading);
    }

    /** A merged cell has its text in the first of its columns. A heading that is unique stays as it is. */
    private static Row join(Row upper, Row header) {
        var repeated = repeated(header);
        var texts = new HashMap<Integer, String>();
        var group = "";
        for (int column = 0; column < Math.max(upper.width(), header.width()); column++) {
            group = !upper.text(column).isEmpty() || !repeated.contains(column) ? upper.text(column) : group;
            var own = header.text(column);
            texts.put(column, own.isEmpty() || repeated.contains(column) ? (group + " " + own).strip() : own);
        }
        return header.with(texts);
    }
}

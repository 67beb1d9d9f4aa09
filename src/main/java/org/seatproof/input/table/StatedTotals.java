package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;

/** Checks the totals that a table states against the figures that they stand for. */
final class StatedTotals {
    /** Stands for all districts, municipalities or parties. No id is empty, so none can be mistaken for it. */
    static final String ALL = "";

    /** What a figure or a total is about. */
    record Scope(String district, String municipality, String party) {
        private List<Scope> withWider() {
            return Stream.of(
                            this,
                            new Scope(district, municipality, ALL),
                            new Scope(district, ALL, party),
                            new Scope(district, ALL, ALL),
                            new Scope(ALL, ALL, party),
                            new Scope(ALL, ALL, ALL))
                    .distinct()
                    .toList();
        }
    }

    private record Stated(Scope scope, TableFigure count) {}

    private final Map<Scope, Long> figures = new HashMap<>();
    private final Map<Scope, Long> blanks = new HashMap<>();
    private final List<Stated> stated = new ArrayList<>();

    /** Adds without overflow: the sum is capped, far above any figure that a total could state. */
    static long sum(long a, long b) {
        return Math.min(a + b, Long.MAX_VALUE / 4);
    }

    static void checkLimit(TableFigure sum, Problems problems) {
        if (sum.value() > Limits.VOTES) {
            problems.error(sum.at(), "these votes add up to more than the limit of 10^15", "Check the figures.");
        }
    }

    void add(Scope scope, long value) {
        figures.merge(scope, value, StatedTotals::sum);
    }

    /** Blank votes belong to no party, but a total of all parties may include them. */
    void addBlank(Scope scope, long value) {
        blanks.merge(scope, value, StatedTotals::sum);
    }

    void state(Scope scope, TableFigure total) {
        stated.add(new Stated(scope, total));
    }

    /** Whether any stated total includes this figure. */
    boolean cover(Scope figure) {
        var wider = figure.withWider();
        return stated.stream().anyMatch(total -> wider.contains(total.scope()));
    }

    void check(Problems problems) {
        if (stated.isEmpty()) {
            return;
        }
        var sums = sums(figures);
        var blankSums = sums(blanks);
        for (var total : stated) {
            long value = total.count().value();
            long sum = sums.getOrDefault(total.scope(), 0L);
            if (value != sum && value != sum + blankSums.getOrDefault(total.scope(), 0L)) {
                problems.error(
                        total.count().at(),
                        "the total " + value + " is not the sum of its figures, which is " + sum + " ("
                                + Math.abs(value - sum) + (sum < value ? " less)" : " more)"),
                        "A figure or the total is mistyped, or a row is missing. Compare them with the source.");
            }
        }
    }

    private static Map<Scope, Long> sums(Map<Scope, Long> parts) {
        var sums = new HashMap<Scope, Long>();
        parts.forEach((part, value) -> part.withWider().forEach(scope -> sums.merge(scope, value, StatedTotals::sum)));
        return sums;
    }
}

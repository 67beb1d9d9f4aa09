package org.seatproof.input.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.text.English;

/**
 * Finds a total that goes by another name, such as "Kanton Zug", and would be counted on top of its parts. With only
 * one other part, or in a single figure, equality would too often be chance.
 */
final class HiddenTotals {
    private HiddenTotals() {}

    static void amongRows(List<VoteTable.Row> rows, String others, Problems problems) {
        var sums = new HashMap<String, Long>();
        var counted = counted(rows);
        counted.forEach(
                row -> row.votes().forEach((party, count) -> sums.merge(party, count.value(), StatedTotals::sum)));
        if (counted.size() < 3 || sums.size() < 2) {
            return;
        }
        for (var row : counted) {
            if (sums.entrySet().stream().allMatch(sum -> 2 * votes(row, sum.getKey()) == sum.getValue())) {
                report(row.at(), row.district(), others, problems);
            }
        }
    }

    static void amongParties(List<VoteTable.Row> rows, Set<String> parties, Problems problems) {
        var counted = counted(rows);
        if (parties.size() < 3 || counted.size() < 2) {
            return;
        }
        var suspects = new LinkedHashSet<>(parties);
        for (var row : counted) {
            long sum =
                    row.votes().values().stream().mapToLong(TableFigure::value).reduce(0, StatedTotals::sum);
            suspects.removeIf(party -> 2 * votes(row, party) != sum);
        }
        // Two that each hold half are simply equal.
        if (suspects.size() == 1) {
            var party = suspects.iterator().next();
            report(Objects.requireNonNull(counted.get(0).votes().get(party)).at(), party, "parties", problems);
        }
    }

    private static List<VoteTable.Row> counted(List<VoteTable.Row> rows) {
        return rows.stream()
                .filter(row -> row.votes().values().stream().anyMatch(count -> count.value() > 0))
                .toList();
    }

    private static void report(Location at, String label, String others, Problems problems) {
        problems.error(
                at,
                English.quoted(label) + " has exactly the votes of all other " + others + " together",
                "If it is a total, label it \"Total\" or remove it.");
    }

    private static long votes(VoteTable.Row row, String party) {
        var count = row.votes().get(party);
        return count == null ? 0 : count.value();
    }
}

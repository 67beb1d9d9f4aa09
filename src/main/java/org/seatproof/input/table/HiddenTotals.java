package org.seatproof.input.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import org.seatproof.input.table.sheet.Faults;

/** Finds a total that goes by another name, such as "Kanton Zug", which would otherwise pass for a district or party. */
final class HiddenTotals {
    private HiddenTotals() {}

    /** With fewer than two others on its side, or in a single figure, equality would often be chance. */
    static void report(VoteTable table, Faults faults) {
        var byParty = new HashMap<String, Long>();
        var summingParties = new LinkedHashSet<>(table.parties());
        for (var row : table.rows()) {
            row.votes().forEach((party, count) -> byParty.merge(party, count.value(), Long::sum));
            long sum = row.votes().values().stream().mapToLong(Count::value).sum();
            summingParties.removeIf(party -> 2 * votes(row, party) != sum);
        }
        var counted =
                table.rows().stream().filter(row -> !row.votes().isEmpty()).toList();
        if (counted.size() < 2 || table.parties().size() < 2) {
            return;
        }
        for (var row : counted) {
            if (counted.size() > 2
                    && table.parties().stream()
                            .allMatch(party -> 2 * votes(row, party) == byParty.getOrDefault(party, 0L))) {
                faults.error(row.at(), looksLikeTotal(row.district(), "districts"), REMEDY);
            }
        }
        for (var party : summingParties) {
            var first = counted.get(0).votes().get(party);
            if (table.parties().size() > 2 && first != null) {
                faults.error(first.at(), looksLikeTotal(party, "parties"), REMEDY);
            }
        }
    }

    private static final String REMEDY = "If it is a total, label it \"Total\" or remove it.";

    private static String looksLikeTotal(String label, String others) {
        return Faults.quote(label) + " has exactly the votes of all other " + others + " together";
    }

    private static long votes(VoteTable.Row row, String party) {
        var count = row.votes().get(party);
        return count == null ? 0 : count.value();
    }
}

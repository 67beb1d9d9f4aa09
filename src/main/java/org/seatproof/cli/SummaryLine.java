package org.seatproof.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.English;
import org.seatproof.base.Keywords;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Severity;

/** The English of the closing lines. */
final class SummaryLine {
    private SummaryLine() {}

    /** "1.25 s", for the time since this reading of {@link System#nanoTime}. */
    static String since(long start) {
        return BigDecimal.valueOf((System.nanoTime() - start) / 10_000_000, 2) + " s";
    }

    /** "2 errors, 1 doubt and 1 warning", or the empty string for none. */
    static String problemCounts(List<Problem> problems) {
        var parts = new ArrayList<String>();
        for (var severity : List.of(Severity.ERROR, Severity.DOUBT, Severity.WARNING)) {
            long count =
                    problems.stream().filter(it -> it.severity() == severity).count();
            if (count > 0) {
                parts.add(English.count(count, Keywords.of(severity)));
            }
        }
        return parts.isEmpty() ? "" : English.all(parts);
    }
}

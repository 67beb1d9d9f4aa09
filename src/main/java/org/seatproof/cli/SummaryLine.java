package org.seatproof.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.English;
import org.seatproof.base.Problem;

/** The English of the closing lines. */
final class SummaryLine {
    private SummaryLine() {}

    /** "1.25 s", for the time since this reading of {@link System#nanoTime}. */
    static String since(long start) {
        return BigDecimal.valueOf((System.nanoTime() - start) / 10_000_000, 2) + " s";
    }

    /** "2 errors and 1 warning", or the empty string for none. */
    static String problemCounts(List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        var parts = new ArrayList<String>();
        if (errors > 0) {
            parts.add(English.count(errors, "error"));
        }
        if (warnings > 0) {
            parts.add(English.count(warnings, "warning"));
        }
        return String.join(" and ", parts);
    }
}

package org.seatproof.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;

/** Gathers what an audit has to say, file by file. Threads may share it. */
final class Findings {
    private static final int KEPT_FOR_A_FILE = 10;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private final Map<String, List<Problem>> mismatches = new TreeMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Problem> notes = new TreeMap<>();

    /** What an audited file says must not be able to steer the terminal, or to start a line of its own. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    void mismatch(String file, String cause) {
        mismatch(file, 0, cause);
    }

    void mismatch(Problem problem) {
        mismatch(problem.at().file(), problem.at().line(), problem.cause());
    }

    synchronized void mismatch(String file, int line, String cause) {
        if (counts.merge(file, 1, Integer::sum) <= KEPT_FOR_A_FILE) {
            mismatches
                    .computeIfAbsent(file, first -> new ArrayList<>())
                    .add(Problem.error(new Location(printable(file), line, 0, 0, ""), printable(cause), ""));
        }
    }

    /** On something that fails nothing. It has no token, since there is nothing to accept. */
    synchronized void note(String file, String text) {
        notes.put(file, Problem.warning(Location.of(printable(file)), printable(text), "", ""));
    }

    synchronized int mismatches() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The notes, then the first mismatches of each file. */
    synchronized List<Problem> problems() {
        var all = new ArrayList<>(notes.values());
        mismatches.forEach((file, kept) -> {
            all.addAll(kept);
            int more = counts.getOrDefault(file, 0) - kept.size();
            if (more > 0) {
                all.add(Problem.error(Location.of(printable(file)), "and " + more + " more", ""));
            }
        });
        return all;
    }
}

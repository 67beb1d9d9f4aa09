package org.seatproof.count;

import java.util.List;

/** The small pieces of English that findings share. */
final class Words {
    private static final int MOST_NAMED = 40;

    private Words() {}

    /** {@code A, B and C}. */
    static String list(List<String> items) {
        return joined(items, "and");
    }

    /** {@code A, B or C}. */
    static String choice(List<String> items) {
        return joined(items, "or");
    }

    /** {@code 1 seat}, {@code 2 seats}. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String seats(long number) {
        return number == 0 ? "no seat" : count(number, "seat");
    }

    static String quoted(String id) {
        return "\"" + id + "\"";
    }

    /** An id or a name as it can be written between the braces or brackets of an election file. */
    static String yaml(String text) {
        if (text.matches("[\\p{L}\\p{N}]([\\p{L}\\p{N} +._/()-]*[\\p{L}\\p{N}+._)])?")
                && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return quoted(text.replace("\\", "\\\\").replace("\"", "\\\""));
    }

    private static String joined(List<String> items, String conjunction) {
        if (items.size() > MOST_NAMED + 1) {
            return String.join(", ", items.subList(0, MOST_NAMED)) + " " + conjunction + " "
                    + (items.size() - MOST_NAMED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}

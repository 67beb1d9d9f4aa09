package org.seatproof.site.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.seatproof.base.English;

/**
 * Chooses a word's form by a number. The rule has one condition for each form but the last, separated by semicolons,
 * in the notation of Unicode's plural rules (UTS 35, part 3): {@code one: i = 1 and v = 0; few: i = 2..4}.
 */
final class PluralRule {
    private static final Pattern LABEL = Pattern.compile("^\\s*[a-z]+\\s*:|@.*");
    private static final Pattern RELATION = Pattern.compile("([nivwftce])(?:%([1-9]\\d{0,8}))?(!?=)(.+)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");
    /** Fits a long, with one more digit before it. */
    private static final int MOST_DIGITS = 17;

    private record Range(long from, long to) {}

    /** {@code operand % modulus = ranges}; the modulus is 0 where there is none. */
    private record Relation(char operand, long modulus, boolean negated, List<Range> ranges) {
        boolean holds(String whole, String decimals) {
            var significant = withoutTrailingZeros(decimals);
            if (operand == 'n' && !significant.isEmpty()) {
                return negated;
            }
            long value = switch (operand) {
                case 'n', 'i' -> valueOf(whole);
                case 'v' -> decimals.length();
                case 'w' -> significant.length();
                case 'f' -> valueOf(decimals);
                case 't' -> valueOf(significant);
                default -> 0; // The exponent of a number such as "1.2 million", which no page prints.
            };
            long rest = modulus == 0 ? value : value % modulus;
            for (var range : ranges) {
                if (range.from() <= rest && rest <= range.to()) {
                    return !negated;
                }
            }
            return negated;
        }
    }

    /** Relations that must all hold for a form. A form with "or" in its condition has several of these. */
    private record Alternative(int form, List<Relation> relations) {
        boolean holds(String whole, String decimals) {
            for (var relation : relations) {
                if (!relation.holds(whole, decimals)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final List<Alternative> alternatives = new ArrayList<>();

    /** @throws IllegalArgumentException naming the part that cannot be read */
    PluralRule(String rule) {
        int form = 0;
        for (var labelled : rule.split(";", -1)) {
            var condition = LABEL.matcher(labelled).replaceAll("").strip();
            if (condition.isEmpty() || condition.equals("other")) {
                continue;
            }
            for (var alternative : condition.split("\\bor\\b", -1)) {
                var relations = new ArrayList<Relation>();
                for (var relation : alternative.split("\\band\\b", -1)) {
                    relations.add(relation(relation));
                }
                alternatives.add(new Alternative(form, relations));
            }
            form++;
        }
    }

    /** Which of so many forms a number in plain notation takes, from 0. A fraction or a root takes the last. */
    int form(String plain, int forms) {
        if (plain.indexOf('/') >= 0 || plain.startsWith("sqrt")) {
            return forms - 1;
        }
        int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
        int point = plain.indexOf('.');
        var whole = plain.substring(start, point < 0 ? plain.length() : point);
        var decimals = point < 0 ? "" : plain.substring(point + 1);
        for (var alternative : alternatives) {
            if (alternative.holds(whole, decimals)) {
                return Math.min(alternative.form(), forms - 1);
            }
        }
        return forms - 1;
    }

    private static Relation relation(String text) {
        var parts = RELATION.matcher(text.replaceAll("\\s", ""));
        if (!parts.matches()) {
            throw unreadable(text);
        }
        var ranges = new ArrayList<Range>();
        for (var item : parts.group(4).split(",", -1)) {
            var range = RANGE.matcher(item);
            if (!range.matches()) {
                throw unreadable(text);
            }
            ranges.add(new Range(
                    Long.parseLong(range.group(1)), Long.parseLong(range.group(range.group(2) == null ? 1 : 2))));
        }
        long modulus = parts.group(2) == null ? 0 : Long.parseLong(parts.group(2));
        return new Relation(parts.group(1).charAt(0), modulus, parts.group(3).equals("!="), ranges);
    }

    private static IllegalArgumentException unreadable(String relation) {
        return new IllegalArgumentException(English.quoted(relation.strip()) + " is not a condition on a number");
    }

    /** A longer number keeps its last digits, which are all that a modulus sees, and stays above every range. */
    private static long valueOf(String digits) {
        return digits.length() > MOST_DIGITS
                ? Long.parseLong("1" + digits.substring(digits.length() - MOST_DIGITS))
                : digits.isEmpty() ? 0 : Long.parseLong(digits);
    }

    private static String withoutTrailingZeros(String digits) {
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, end);
    }
}

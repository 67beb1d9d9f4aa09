package org.seatproof.site.language;

import com.ibm.icu.text.PluralRules;
import java.math.BigDecimal;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.seatproof.base.English;

/**
 * Chooses a word's form by a number. The rule has one condition for each form but the last, separated by semicolons,
 * in the notation of Unicode's plural rules (UTS 35, part 3): {@code one: i = 1 and v = 0; few: i = 2..4}. Forms go by
 * their order, so the labels may be left out.
 */
final class PluralRule {
    private static final Pattern LABEL_OR_SAMPLES = Pattern.compile("^\\s*[a-z]+\\s*:|@.*");
    /** The older notation in words, which the scripts do not read, and a division by zero. */
    private static final Pattern REFUSED = Pattern.compile("\\b(is|in|within|not|mod)\\b|%\\s*0+\\b");

    private final List<PluralRules> conditions = new ArrayList<>();

    /** @throws IllegalArgumentException naming the condition that cannot be read */
    PluralRule(String rule) {
        for (var labelled : rule.split(";", -1)) {
            var condition = LABEL_OR_SAMPLES.matcher(labelled).replaceAll("").strip();
            if (!condition.isEmpty() && !condition.equals(PluralRules.KEYWORD_OTHER)) {
                conditions.add(parse(condition));
            }
        }
    }

    private static PluralRules parse(String condition) {
        var unreadable = English.quoted(condition) + " is not a condition on a number";
        if (REFUSED.matcher(condition).find()) {
            throw new IllegalArgumentException(unreadable);
        }
        try {
            return PluralRules.parseDescription("holds: " + condition);
        } catch (ParseException | RuntimeException e) {
            throw new IllegalArgumentException(unreadable, e);
        }
    }

    /** Which of so many forms a number in plain notation takes, from 0. A fraction or a root takes the last. */
    @SuppressWarnings("deprecation") // The other way to state a number's visible decimals loads all of CLDR's formats.
    int form(String plain, int forms) {
        if (plain.indexOf('/') < 0 && !plain.startsWith("sqrt")) {
            var number = new BigDecimal(plain).abs();
            long decimals = number.remainder(BigDecimal.ONE)
                    .movePointRight(number.scale())
                    .longValue();
            for (int form = 0; form < Math.min(conditions.size(), forms - 1); form++) {
                if (conditions
                        .get(form)
                        .select(number.doubleValue(), number.scale(), decimals)
                        .equals("holds")) {
                    return form;
                }
            }
        }
        return forms - 1;
    }
}

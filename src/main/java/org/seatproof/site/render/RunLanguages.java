package org.seatproof.site.render;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The languages that one run of a template writes, and its texts, numbers and dates in them. Threads may share it. */
final class RunLanguages {
    private final List<Language> all;

    /** The numbers last written, by their hash. Threads may overwrite each other's. */
    private final @Nullable Formatted[] recentNumbers = new Formatted[1 << 12];

    /** The commonest numbers, by their value. */
    private final @Nullable Formatted[] smallNumbers = new Formatted[256];

    RunLanguages(List<Language> all) {
        this.all = all;
    }

    List<Language> all() {
        return all;
    }

    int size() {
        return all.size();
    }

    TemplateModel text(Function<Language, String> version) {
        var versions = each(version);
        return Versions.areSame(versions) ? new SimpleScalar(versions[0]) : new DifferingText(versions);
    }

    /** Without an exponent, whichever type a template's arithmetic gave it. */
    Formatted number(Number number) {
        if (number instanceof Integer whole && whole >= 0 && whole < smallNumbers.length) {
            var known = smallNumbers[whole];
            if (known == null) {
                known = number(whole.toString());
                smallNumbers[whole] = known;
            }
            return known;
        }
        boolean isWhole = number instanceof Integer || number instanceof Long;
        return number(isWhole ? number.toString() : new BigDecimal(number.toString()).toPlainString());
    }

    Formatted number(String plain) {
        int slot = plain.hashCode() & (recentNumbers.length - 1);
        var number = recentNumbers[slot];
        if (number == null || !number.plain().equals(plain)) {
            number = Formatted.of(each(language -> language.number(plain)), plain, true);
            recentNumbers[slot] = number;
        }
        return number;
    }

    Formatted date(String plain, Function<Language, String> version) {
        return Formatted.of(each(version), plain, false);
    }

    String[] each(Function<Language, String> version) {
        var versions = new String[all.size()];
        for (int i = 0; i < versions.length; i++) {
            versions[i] = version.apply(all.get(i));
        }
        return versions;
    }
}

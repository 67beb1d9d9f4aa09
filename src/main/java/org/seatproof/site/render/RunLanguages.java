package org.seatproof.site.render;

import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The languages that one run of a template writes, and its values in them. A value that is the same in all is a string.
 * One that differs is markup, which a template can print and pass on, but neither compare nor cut: Freemarker refuses
 * that, and so no language can take another's branch.
 */
final class RunLanguages {
    private final List<Language> all;

    /** The numbers last written, by their hash. Threads may overwrite each other's. */
    private final @Nullable Formatted[] recentNumbers = new Formatted[1 << 12];

    RunLanguages(List<Language> all) {
        this.all = all;
    }

    List<Language> all() {
        return all;
    }

    /** A number or date, which has its notation for programs as {@code plain}. */
    sealed interface Formatted extends TemplateHashModel {
        String plain();

        boolean isNumber();

        @Override
        default @Nullable TemplateModel get(String key) {
            return key.equals("plain") ? new SimpleScalar(plain()) : null;
        }

        @Override
        default boolean isEmpty() {
            return false;
        }
    }

    private static final class SameFormatted implements Formatted, TemplateScalarModel {
        private final String shown;
        private final String plain;
        private final boolean isNumber;

        SameFormatted(String shown, String plain, boolean isNumber) {
            this.shown = shown;
            this.plain = plain;
            this.isNumber = isNumber;
        }

        @Override
        public String getAsString() {
            return shown;
        }

        @Override
        public String plain() {
            return plain;
        }

        @Override
        public boolean isNumber() {
            return isNumber;
        }
    }

    /** A plain text that is not the same in all languages. */
    static sealed class Differing extends TemplateHTMLOutputModel {
        private final String[] versions;

        private Differing(String[] versions) {
            super(Versions.join(versions.length, (index, text) -> text.append(versions[index])), null);
            this.versions = versions;
        }

        String[] versions() {
            return versions;
        }
    }

    private static final class DifferingFormatted extends Differing implements Formatted {
        private final String plain;
        private final boolean isNumber;

        DifferingFormatted(String[] versions, String plain, boolean isNumber) {
            super(versions);
            this.plain = plain;
            this.isNumber = isNumber;
        }

        @Override
        public String plain() {
            return plain;
        }

        @Override
        public boolean isNumber() {
            return isNumber;
        }
    }

    int size() {
        return all.size();
    }

    TemplateModel text(Function<Language, String> version) {
        var versions = each(version);
        return Versions.areSame(versions) ? new SimpleScalar(versions[0]) : new Differing(versions);
    }

    Formatted number(String plain) {
        int slot = plain.hashCode() & (recentNumbers.length - 1);
        var number = recentNumbers[slot];
        if (number == null || !number.plain().equals(plain)) {
            number = formatted(each(language -> language.number(plain)), plain, true);
            recentNumbers[slot] = number;
        }
        return number;
    }

    Formatted date(String plain, Function<Language, String> version) {
        return formatted(each(version), plain, false);
    }

    private static Formatted formatted(String[] versions, String plain, boolean isNumber) {
        return Versions.areSame(versions)
                ? new SameFormatted(versions[0], plain, isNumber)
                : new DifferingFormatted(versions, plain, isNumber);
    }

    String[] each(Function<Language, String> version) {
        var versions = new String[all.size()];
        for (int i = 0; i < versions.length; i++) {
            versions[i] = version.apply(all.get(i));
        }
        return versions;
    }
}

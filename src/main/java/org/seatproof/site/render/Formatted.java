package org.seatproof.site.render;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import org.jspecify.annotations.Nullable;

/** A number or date that prints the way each language writes it, and has its notation for programs as {@code plain}. */
sealed interface Formatted extends TemplateHashModel {

    static Formatted of(String[] versions, String plain, boolean isNumber) {
        return Versions.areSame(versions)
                ? new Same(versions[0], plain, isNumber)
                : new Differing(versions, plain, isNumber);
    }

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

    /** All of a run's languages write it alike. */
    record Same(String shown, String plain, boolean isNumber) implements Formatted, TemplateScalarModel {
        @Override
        public String getAsString() {
            return shown;
        }
    }

    final class Differing extends DifferingText implements Formatted {
        private final String plain;
        private final boolean isNumber;

        private Differing(String[] versions, String plain, boolean isNumber) {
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
}

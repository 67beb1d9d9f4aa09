package org.seatproof.site.template;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.language.Language;

/** A number or date that prints the way the page's language writes it, and has its notation for programs as {@code plain}. */
record Formatted(String shown, String plain, boolean isNumber) implements TemplateScalarModel, TemplateHashModel {

    static Formatted number(String plain, Language language) {
        return new Formatted(language.number(plain), plain, true);
    }

    /** Without an exponent, whichever type a template's arithmetic gave it. */
    static Formatted number(Number number, Language language) {
        boolean isWhole = number instanceof Integer || number instanceof Long;
        return number(isWhole ? number.toString() : new BigDecimal(number.toString()).toPlainString(), language);
    }

    @Override
    public String getAsString() {
        return shown;
    }

    @Override
    public @Nullable TemplateModel get(String key) {
        return key.equals("plain") ? new SimpleScalar(plain) : null;
    }

    @Override
    public boolean isEmpty() {
        return false;
    }
}

package org.seatproof.site.render;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;

/** Prints a template's numbers with all their digits, in the language named by the format's parameter. */
final class NumberFormatFactory extends TemplateNumberFormatFactory {
    private final Function<String, Language> languages;

    NumberFormatFactory(Function<String, Language> languages) {
        this.languages = languages;
    }

    /** Without an exponent, whichever type a template's arithmetic gave it. */
    static String plain(Number number) {
        return number instanceof Integer || number instanceof Long
                ? number.toString()
                : new BigDecimal(number.toString()).toPlainString();
    }

    @Override
    public TemplateNumberFormat get(String code, Locale ignored, Environment environment) {
        var language = languages.apply(code);
        return new TemplateNumberFormat() {
            @Override
            public String formatToPlainText(TemplateNumberModel model) throws TemplateModelException {
                return language.number(plain(model.getAsNumber()));
            }

            @Override
            public boolean isLocaleBound() {
                return false;
            }

            @Override
            public String getDescription() {
                return "numbers in " + code;
            }
        };
    }
}

package org.seatproof.site.template;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.util.Locale;
import org.seatproof.site.language.Languages;

/** Prints a template's numbers with all their digits, in the language that the format's parameter names. */
final class NumberFormatFactory extends TemplateNumberFormatFactory {
    private final Languages languages;

    NumberFormatFactory(Languages languages) {
        this.languages = languages;
    }

    @Override
    public TemplateNumberFormat get(String code, Locale ignored, Environment environment) {
        var language = languages.get(code);
        return new TemplateNumberFormat() {
            @Override
            public String formatToPlainText(TemplateNumberModel model) throws TemplateModelException {
                return Formatted.number(model.getAsNumber(), language).shown();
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

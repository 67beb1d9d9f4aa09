package org.seatproof.site.render;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import java.util.Locale;
import java.util.function.Function;

/** Prints a template's numbers with all their digits, in the languages named by the format's parameter. */
final class NumberFormatFactory extends TemplateNumberFormatFactory {
    private final Function<String, RunLanguages> languages;

    NumberFormatFactory(Function<String, RunLanguages> languages) {
        this.languages = languages;
    }

    @Override
    public TemplateNumberFormat get(String codes, Locale ignored, Environment environment) {
        var run = languages.apply(codes);
        return new TemplateNumberFormat() {
            @Override
            public Object format(TemplateNumberModel model) throws TemplateModelException {
                var shown = run.number(model.getAsNumber());
                return shown instanceof TemplateScalarModel same ? same.getAsString() : shown;
            }

            @Override
            public String formatToPlainText(TemplateNumberModel model) throws TemplateModelException {
                if (format(model) instanceof String same) {
                    return same;
                }
                throw new Versions.NeedSeparateRuns();
            }

            @Override
            public boolean isLocaleBound() {
                return false;
            }

            @Override
            public String getDescription() {
                return "numbers in " + codes;
            }
        };
    }
}

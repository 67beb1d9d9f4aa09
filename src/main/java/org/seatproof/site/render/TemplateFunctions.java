package org.seatproof.site.render;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that templates call for messages, prose and assets, in one language. Their arguments are escaped. */
final class TemplateFunctions {
    private final Language language;
    private final Prose prose;
    private final Map<String, TemplateMethodModelEx> functions;

    /** A function's body, which reports a wrong call with an IllegalArgumentException. */
    private interface Body {
        Object apply(List<?> arguments) throws TemplateModelException;
    }

    TemplateFunctions(Language language, Assets assets) {
        this.language = language;
        this.prose = new Prose(language);
        this.functions = Map.of(
                "t",
                function(this::translate),
                "prose",
                function(this::prose),
                "proseParts",
                function(arguments -> new SimpleSequence(prose.parts(text(arguments, 0)), Sandbox::plain)),
                "markdown",
                function(TemplateFunctions::markdown),
                "asset",
                function(arguments -> assets.address(text(arguments, 0))),
                "series",
                function(this::series),
                "scriptMessages",
                function(this::scriptMessages));
    }

    @Nullable
    TemplateModel function(String name) {
        return functions.get(name);
    }

    private static TemplateMethodModelEx function(Body body) {
        return arguments -> {
            try {
                return body.apply(arguments);
            } catch (IllegalArgumentException e) {
                throw new TemplateModelException(e.getMessage());
            }
        };
    }

    /** {@code t("key", first, second)} */
    private TemplateModel translate(List<?> arguments) throws TemplateModelException {
        var key = text(arguments, 0);
        return markup(language.pattern(key).fill(placeholder -> {
            int index = placeholder.length() == 1 ? Character.digit(placeholder.charAt(0), 10) + 1 : 0;
            return argument(index > 0 && index < arguments.size() ? arguments.get(index) : null, placeholder, key);
        }));
    }

    /** {@code prose("file", "part", {"name": value})} */
    private TemplateModel prose(List<?> arguments) throws TemplateModelException {
        var file = text(arguments, 0);
        var part = text(arguments, 1);
        return markup(prose.part(file, part).fill(placeholder -> {
            try {
                var value = arguments.size() > 2 && arguments.get(2) instanceof TemplateHashModel values
                        ? values.get(placeholder)
                        : null;
                return argument(value, placeholder, file + ".md, " + part);
            } catch (TemplateModelException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }));
    }

    /** {@code markdown(text, highest heading level, relative path to the folder that its links start from)} */
    private static TemplateModel markdown(List<?> arguments) throws TemplateModelException {
        int level = arguments.size() > 1 && arguments.get(1) instanceof TemplateNumberModel number
                ? number.getAsNumber().intValue()
                : 2;
        return markup(Markdown.toHtml(text(arguments, 0), level, arguments.size() > 2 ? text(arguments, 2) : ""));
    }

    /** {@code series(names)}: "A, B and C". */
    private TemplateModel series(List<?> arguments) throws TemplateModelException {
        if (arguments.size() != 1 || !(arguments.get(0) instanceof TemplateSequenceModel items)) {
            throw new IllegalArgumentException("series takes one list");
        }
        var html = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                html.append(Language.escape(
                        i < items.size() - 1
                                ? language.message("format.comma") + " "
                                : " " + language.message("format.and") + " "));
            }
            html.append(argument(items.get(i), Integer.toString(i), "series").html());
        }
        return markup(html.toString());
    }

    /** {@code scriptMessages("prefix.", "key")}: those messages as JSON, for a script to fill in. */
    private Object scriptMessages(List<?> arguments) throws TemplateModelException {
        var wanted = new ArrayList<String>();
        for (int i = 0; i < arguments.size(); i++) {
            wanted.add(text(arguments, i));
        }
        return ScriptMessages.json(language, wanted);
    }

    private MessagePattern.Argument argument(@Nullable Object value, String placeholder, String where) {
        try {
            if (value instanceof Sandbox.Formatted figure && figure.isNumber()) {
                return new MessagePattern.Argument(Language.escape(figure.shown()), figure.plain());
            } else if (value instanceof TemplateScalarModel text) {
                return new MessagePattern.Argument(Language.escape(text.getAsString()), null);
            } else if (value instanceof TemplateNumberModel number) {
                var plain = NumberFormatFactory.plain(number.getAsNumber());
                return new MessagePattern.Argument(Language.escape(language.number(plain)), plain);
            } else if (value instanceof TemplateHTMLOutputModel html) {
                return new MessagePattern.Argument(HTMLOutputFormat.INSTANCE.getMarkupString(html), null);
            }
        } catch (TemplateModelException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        throw new IllegalArgumentException(
                "nothing fills {" + placeholder + "} in \"" + where + "\" (" + language.code() + ")");
    }

    private static String text(List<?> arguments, int index) throws TemplateModelException {
        if (index < arguments.size() && arguments.get(index) instanceof TemplateScalarModel text) {
            return text.getAsString();
        }
        throw new IllegalArgumentException("argument " + (index + 1) + " must be a text");
    }

    private static TemplateModel markup(String html) throws TemplateModelException {
        return HTMLOutputFormat.INSTANCE.fromMarkup(html);
    }
}

package org.seatproof.site.render;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.render.MessagePattern.Argument;

/** The functions that templates call for messages, prose and assets, in a run's languages. Arguments are escaped. */
final class TemplateFunctions {
    private final RunLanguages run;
    private final Map<String, TemplateMethodModelEx> functions;
    private final Map<String, MessagePattern[]> patterns = new ConcurrentHashMap<>();
    private final Map<String, TemplateModel> withoutArguments = new ConcurrentHashMap<>();
    private final Map<List<String>, TemplateModel> forScripts = new ConcurrentHashMap<>();

    /** A function's body, which reports a wrong call with an IllegalArgumentException. */
    private interface Body {
        Object apply(List<?> arguments) throws TemplateModelException;
    }

    TemplateFunctions(RunLanguages run, Assets assets) {
        this.run = run;
        this.functions = Map.of(
                "t", function(this::translate),
                "prose", function(this::prose),
                "proseParts", function(this::proseParts),
                "markdown", function(this::markdown),
                "asset", function(arguments -> assets.address(text(arguments, 0))),
                "series", function(this::series),
                "scriptMessages", function(this::scriptMessages),
                "onlyIn", function(this::onlyIn),
                "lengthOf", function(this::lengthOf),
                "includes", function(this::includes));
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
        var known = arguments.size() == 1 ? withoutArguments.get(key) : null;
        if (known != null) {
            return known;
        }
        var values = new @Nullable Argument[arguments.size()];
        for (int i = 1; i < values.length; i++) {
            values[i] = argument(arguments.get(i));
        }
        var versions = patterns(key);
        MessagePattern.Arguments byPlace = (placeholder, index) -> {
            int place = placeholder.length() == 1 ? Character.digit(placeholder.charAt(0), 10) + 1 : 0;
            return required(place < values.length ? values[place] : null, placeholder, key, index);
        };
        var message = markup((index, html) -> versions[index].fill(index, byPlace, html));
        if (arguments.size() == 1) {
            withoutArguments.put(key, message);
        }
        return message;
    }

    private MessagePattern[] patterns(String key) {
        var known = patterns.get(key);
        if (known == null) {
            known = run.all().stream().map(language -> language.pattern(key)).toArray(MessagePattern[]::new);
            patterns.put(key, known);
        }
        return known;
    }

    /** {@code prose("file", "part", {"name": value})} */
    private TemplateModel prose(List<?> arguments) throws TemplateModelException {
        var file = text(arguments, 0);
        var part = text(arguments, 1);
        MessagePattern.Arguments byName = (placeholder, index) -> {
            try {
                var value = arguments.size() > 2 && arguments.get(2) instanceof TemplateHashModel values
                        ? values.get(placeholder)
                        : null;
                return required(argument(value), placeholder, file + ".md, " + part, index);
            } catch (TemplateModelException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        };
        return markup(
                (index, html) -> run.all().get(index).prose().part(file, part).fill(index, byName, html));
    }

    /** {@code proseParts("file")} */
    private TemplateModel proseParts(List<?> arguments) throws TemplateModelException {
        var file = text(arguments, 0);
        return new SimpleSequence(same(run.all().stream().map(it -> it.prose().parts(file))), Sandbox::plain);
    }

    /** {@code markdown(text, highest heading level, relative path to the folder that its links start from)} */
    private TemplateModel markdown(List<?> arguments) throws TemplateModelException {
        int level = arguments.size() > 1 && arguments.get(1) instanceof TemplateNumberModel number
                ? number.getAsNumber().intValue()
                : 2;
        var base = arguments.size() > 2 ? text(arguments, 2) : "";
        var source = texts(arguments, 0);
        return Versions.areSame(source)
                ? HTMLOutputFormat.INSTANCE.fromMarkup(Markdown.toHtml(source[0], level, base))
                : markup((index, html) -> html.append(Markdown.toHtml(source[index], level, base)));
    }

    /** {@code series(names)}: "A, B and C". */
    private TemplateModel series(List<?> arguments) throws TemplateModelException {
        if (arguments.size() != 1 || !(arguments.get(0) instanceof TemplateSequenceModel sequence)) {
            throw new IllegalArgumentException("series takes one list");
        }
        var items = new @Nullable Argument[sequence.size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = argument(sequence.get(i));
        }
        return markup((index, html) -> {
            var language = run.all().get(index);
            for (int i = 0; i < items.length; i++) {
                if (i > 0) {
                    html.append(Language.escape(
                            i < items.length - 1
                                    ? language.message("format.comma") + " "
                                    : " " + language.message("format.and") + " "));
                }
                html.append(
                        required(items[i], Integer.toString(i), "series", index).html()[index]);
            }
        });
    }

    /** {@code scriptMessages("prefix.", "key")}: those messages as JSON, for a script to fill in. */
    private TemplateModel scriptMessages(List<?> arguments) throws TemplateModelException {
        var wanted = new ArrayList<String>();
        for (int i = 0; i < arguments.size(); i++) {
            wanted.add(text(arguments, i));
        }
        return forScripts.computeIfAbsent(wanted, key -> run.text(language -> ScriptMessages.json(language, key)));
    }

    /** {@code onlyIn("de", content)}: the content on the page of that language, and nothing on the others. */
    private TemplateModel onlyIn(List<?> arguments) throws TemplateModelException {
        var code = text(arguments, 0);
        var content = content(arguments, 1);
        return HTMLOutputFormat.INSTANCE.fromMarkup(Versions.joinWithEmpty(
                run.size(),
                (index, html) -> html.append(run.all().get(index).code().equals(code) ? content[index] : "")));
    }

    /** {@code lengthOf(content)}: the number of characters in its HTML. */
    private TemplateModel lengthOf(List<?> arguments) throws TemplateModelException {
        return new SimpleNumber(same(Stream.of(content(arguments, 0)).map(String::length)));
    }

    /** {@code includes(text, part)} */
    private TemplateModel includes(List<?> arguments) throws TemplateModelException {
        var text = texts(arguments, 0);
        var part = texts(arguments, 1);
        return same(IntStream.range(0, run.size()).mapToObj(i -> text[i].contains(part[i])))
                ? TemplateBooleanModel.TRUE
                : TemplateBooleanModel.FALSE;
    }

    /** A value on which a template may branch, so that the run's languages must agree on it. */
    private static <T> T same(Stream<T> versions) {
        var distinct = versions.distinct().toList();
        if (distinct.size() > 1) {
            throw new Versions.NeedSeparateRuns();
        }
        return distinct.get(0);
    }

    private String[] content(List<?> arguments, int index) throws TemplateModelException {
        var content = index < arguments.size() ? argument(arguments.get(index)) : null;
        if (content == null) {
            throw new IllegalArgumentException("argument " + (index + 1) + " must be a text, a number or markup");
        }
        return content.html();
    }

    /** Null if the value cannot be printed. */
    private @Nullable Argument argument(@Nullable Object value) throws TemplateModelException {
        var shown = value instanceof TemplateNumberModel number ? run.number(number.getAsNumber()) : value;
        var plain = shown instanceof Formatted figure && figure.isNumber() ? figure.plain() : null;
        if (shown instanceof TemplateHTMLOutputModel html) {
            return new Argument(Versions.split(HTMLOutputFormat.INSTANCE.getMarkupString(html), run.size()), plain);
        }
        return shown instanceof TemplateScalarModel text
                ? new Argument(Versions.split(Language.escape(text.getAsString()), run.size()), plain)
                : null;
    }

    private Argument required(@Nullable Argument value, String placeholder, String where, int language) {
        if (value == null) {
            throw new IllegalArgumentException("nothing fills {" + placeholder + "} in \"" + where + "\" ("
                    + run.all().get(language).code() + ")");
        }
        return value;
    }

    /** A plain text in each of the run's languages. */
    private String[] texts(List<?> arguments, int index) throws TemplateModelException {
        if (index < arguments.size() && arguments.get(index) instanceof DifferingText differing) {
            return differing.versions();
        }
        var text = text(arguments, index);
        return run.each(language -> text);
    }

    private static String text(List<?> arguments, int index) throws TemplateModelException {
        if (index < arguments.size() && arguments.get(index) instanceof TemplateScalarModel text) {
            return text.getAsString();
        }
        throw new IllegalArgumentException("argument " + (index + 1) + " must be a text");
    }

    private TemplateModel markup(Versions.Writer html) throws TemplateModelException {
        return HTMLOutputFormat.INSTANCE.fromMarkup(Versions.join(run.size(), html));
    }
}

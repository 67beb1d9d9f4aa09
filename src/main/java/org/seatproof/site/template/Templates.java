package org.seatproof.site.template;

import freemarker.cache.StrongCacheStorage;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNotFoundException;
import java.io.IOException;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.language.Isolation;
import org.seatproof.site.language.Language;
import org.seatproof.site.language.Languages;
import org.seatproof.site.theme.Assets;
import org.seatproof.site.theme.DefaultFiles;
import org.seatproof.site.theme.Theme;

/** Renders the theme's templates, with auto-escaping and without access to Java's classes. Threads may share it. */
public final class Templates {
    private static final String REMEDY = "Correct the template, or remove your copy of it to use the default.";

    private final Theme theme;
    private final Assets assets;
    private final Languages languages;
    /** By whether the page runs from right to left, which decides what is isolated. */
    private final Map<Boolean, Configuration> configurations = new ConcurrentHashMap<>();

    /** The order of the site's languages decides what an incomplete one falls back to. */
    public Templates(Theme theme, Assets assets, List<String> siteLanguages) {
        this.theme = theme;
        this.assets = assets;
        this.languages = new Languages(theme, siteLanguages);
    }

    private Configuration configuration(boolean rightToLeft) {
        var configuration = new Configuration(Configuration.VERSION_2_3_34);
        var html = new IsolatingHtml(rightToLeft);
        configuration.setRegisteredCustomOutputFormats(List.of(html));
        configuration.setOutputFormat(html);
        configuration.setTemplateLoader(new ThemeLoader(theme));
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
        // Some built-ins, such as .locale_object, bypass the page's own wrapper and use this one.
        configuration.setObjectWrapper(Sandbox::plain);
        configuration.setOutputEncoding("UTF-8");
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        // Freemarker would log what <#attempt> catches, to the log of whichever program seatproof runs in.
        configuration.setAttemptExceptionReporter((caught, environment) -> {});
        configuration.setShowErrorTips(false);
        configuration.setLazyImports(true);
        configuration.setCustomNumberFormats(Map.of("site", new NumberFormatFactory(languages)));
        return configuration;
    }

    public Language language(String code) {
        return languages.get(code);
    }

    public Languages languages() {
        return languages;
    }

    /**
     * Renders one template in one language. Its variables are the components of the given records.
     *
     * @throws TemplateFault naming the template and line, if it fails
     */
    public String render(String template, String code, Record... models) {
        var language = languages.get(code);
        var configuration = configurations.computeIfAbsent(language.isRightToLeft(), this::configuration);
        var sandbox = new Sandbox(language);
        var variables = new Variables(
                new TemplateFunctions(language, (HTMLOutputFormat) configuration.getOutputFormat(), assets),
                Stream.of(models).map(sandbox::components).toList());
        var out = new StringWriter();
        try {
            var environment = configuration.getTemplate(template).createProcessingEnvironment(variables, out, sandbox);
            // For ?sort_by, which then follows the language's alphabet.
            environment.setLocale(Locale.forLanguageTag(code));
            environment.setNumberFormat("@site " + code);
            environment.process();
        } catch (TemplateException e) {
            throw fault(e, template);
        } catch (ParseException e) {
            throw fault(e);
        } catch (IOException e) {
            throw new TemplateFault("templates/" + template, 0, 0, "the template cannot be read", REMEDY);
        } catch (StackOverflowError e) {
            throw new TemplateFault(
                    "templates/" + template, 0, 0, "a macro or include calls itself without end", REMEDY);
        }
        return Isolation.resolve(out.toString(), language);
    }

    private static TemplateFault fault(ParseException e) {
        return new TemplateFault(
                "templates/" + e.getTemplateName(),
                e.getLineNumber(),
                e.getColumnNumber(),
                oneLine(e.getEditorMessage()),
                REMEDY);
    }

    private static TemplateFault fault(TemplateException e, String template) {
        var reason = oneLine(e.getMessageWithoutStackTop());
        var remedy = REMEDY;
        for (var cause = e.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof ParseException included) {
                return fault(included);
            } else if (cause instanceof TemplateFault inTheOfficesFile) {
                return inTheOfficesFile;
            } else if (cause instanceof TemplateNotFoundException missing) {
                var name = missing.getTemplateName();
                reason = "there is no template " + English.quoted(name);
                remedy = DefaultFiles.namesakes(name.replaceFirst("^/", "")).stream()
                        .findFirst()
                        .map(path -> "Write " + English.quoted("/" + path) + " for it. " + REMEDY)
                        .orElse(REMEDY);
            }
        }
        return new TemplateFault(
                "templates/" + Objects.requireNonNullElse(e.getTemplateSourceName(), template),
                Objects.requireNonNullElse(e.getLineNumber(), 0),
                Objects.requireNonNullElse(e.getColumnNumber(), 0),
                reason,
                remedy);
    }

    private static String oneLine(String message) {
        return message.replaceAll("(?s)\\n----.*|\\[in template [^]]*]|The name was interpreted by.*", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private record Variables(TemplateFunctions functions, List<TemplateHashModel> models) implements TemplateHashModel {
        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            var found = functions.function(name);
            for (int i = 0; found == null && i < models.size(); i++) {
                found = models.get(i).get(name);
            }
            return found;
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }
}

package org.seatproof.site.render;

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
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.document.TemplateFault;

/** Renders the theme's templates, with auto-escaping and without access to Java's classes. Threads may share it. */
public final class Templates {
    private static final String REMEDY = "Correct the template, or remove your copy of it to use the default.";

    private final Languages languages;
    private final Assets assets;
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    private final Map<String, RunContext> contexts = new ConcurrentHashMap<>();

    /**
     * Only the default templates share a run and reuse fragments. An office's may do with a text what only works in one
     * language, such as compress it, or make a fragment depend on more than its key.
     */
    private final boolean areDefault;

    private final Set<String> runSeparately = ConcurrentHashMap.newKeySet();

    /** What a run in some languages needs. */
    private record RunContext(RunLanguages languages, Sandbox sandbox, TemplateFunctions functions) {}

    /** The order of the site's languages decides what an incomplete one falls back to. */
    public Templates(Theme theme, Assets assets, List<String> siteLanguages) {
        this.languages = new Languages(theme, siteLanguages);
        this.assets = assets;
        this.areDefault = !theme.changesATemplate();
        configuration.setTemplateLoader(new ThemeLoader(theme));
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
        // Some built-ins, such as .locale_object, bypass the page's own wrapper and use this one.
        configuration.setObjectWrapper(Sandbox::plain);
        configuration.setOutputEncoding("UTF-8");
        configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        // Freemarker would log what <#attempt> catches, to the log of whichever program seatproof runs in.
        configuration.setAttemptExceptionReporter((caught, environment) -> {});
        configuration.setShowErrorTips(false);
        configuration.setLazyImports(true);
        configuration.setCustomNumberFormats(
                Map.of("site", new NumberFormatFactory(codes -> context(codes).languages())));
    }

    public Language language(String code) {
        return languages.get(code);
    }

    public Languages languages() {
        return languages;
    }

    /** The codes have spaces between them. */
    private RunContext context(String codes) {
        return contexts.computeIfAbsent(codes, key -> {
            var run = new RunLanguages(
                    Stream.of(key.split(" ")).map(languages::get).toList());
            return new RunContext(run, new Sandbox(run), new TemplateFunctions(run, assets));
        });
    }

    /**
     * Renders one template in UTF-8, once for each language. If it takes the same branches in all of them, one run
     * writes all their {@link Versions}.
     *
     * @throws TemplateFault naming the template and line, if it fails
     */
    public List<byte[]> render(String template, List<String> codes, Fragments fragments, Record... models) {
        if (areDefault && codes.size() > 1 && !runSeparately.contains(template)) {
            try {
                return renderInOneRun(template, codes, fragments, models);
            } catch (TemplateFault | Versions.NeedSeparateRuns e) {
                // A fault of the template itself comes again below, and is then reported for its language.
                runSeparately.add(template);
            }
        }
        return codes.stream()
                .map(code -> renderInOneRun(template, List.of(code), fragments, models)
                        .get(0))
                .toList();
    }

    /** The templates that have needed a run for each language, and are no longer tried in one. */
    public Set<String> runSeparately() {
        return Set.copyOf(runSeparately);
    }

    private List<byte[]> renderInOneRun(String template, List<String> codes, Fragments fragments, Record... models) {
        var versions = Versions.split(run(template, String.join(" ", codes), fragments, models), codes.size());
        return IntStream.range(0, codes.size())
                .mapToObj(i -> withFallbackNamed(versions.get(i), language(codes.get(i))))
                .toList();
    }

    private static byte[] withFallbackNamed(byte[] document, Language language) {
        var fallback = language.fallback();
        return fallback == null
                ? document
                : FallbackMarks.resolve(new String(document, StandardCharsets.UTF_8), fallback)
                        .getBytes(StandardCharsets.UTF_8);
    }

    /** The template's variables are the components of the given records. */
    private byte[] run(String template, String codes, Fragments fragments, Record... models) {
        var context = context(codes);
        var out = new TemplateOutput();
        try {
            var environment = configuration
                    .getTemplate(template)
                    .createProcessingEnvironment(
                            new Variables(
                                    context.functions(),
                                    Stream.of(models)
                                            .map(context.sandbox()::components)
                                            .toList()),
                            out,
                            context.sandbox());
            environment.setGlobalVariable("once", (areDefault ? fragments : Fragments.NONE).once(codes));
            environment.setNumberFormat("@site " + codes);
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
        return out.utf8();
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
        for (var cause = e.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof ParseException included) {
                return fault(included);
            }
        }
        return new TemplateFault(
                "templates/" + Objects.requireNonNullElse(e.getTemplateSourceName(), template),
                Objects.requireNonNullElse(e.getLineNumber(), 0),
                Objects.requireNonNullElse(e.getColumnNumber(), 0),
                oneLine(e.getMessageWithoutStackTop()),
                REMEDY);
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

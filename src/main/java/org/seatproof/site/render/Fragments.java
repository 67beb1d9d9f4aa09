package org.seatproof.site.render;

import freemarker.core.DirectiveCallPlace;
import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What {@code <@once key=text>} has written on one election's pages, so that it is written again without running its
 * content. Threads may share it.
 */
public final class Fragments {
    /** Keeps nothing, so that the content runs each time. */
    public static final Fragments NONE = new Fragments(0);

    private static final int MOST_CHARACTERS = 1_000_000;

    /** By the place in a template, then by the run's languages and the key. */
    private final Map<DirectiveCallPlace, Map<String, String>> written = new ConcurrentHashMap<>();

    private final AtomicInteger room;

    public Fragments() {
        this(MOST_CHARACTERS);
    }

    private Fragments(int room) {
        this.room = new AtomicInteger(room);
    }

    /** The directive for a run in these languages. */
    TemplateDirectiveModel once(String codes) {
        return (environment, parameters, loopVariables, content) -> {
            var key = parameters.get("key");
            if (parameters.size() != (key instanceof TemplateScalarModel ? 1 : 0)) {
                throw new TemplateModelException("once takes a text as its key, and nothing else");
            }
            if (content != null) {
                write(
                        key instanceof TemplateScalarModel text ? codes + "/" + text.getAsString() : codes,
                        content,
                        environment);
            }
        };
    }

    private void write(String key, TemplateDirectiveBody content, Environment environment)
            throws TemplateException, IOException {
        if (this == NONE) {
            content.render(environment.getOut());
            return;
        }
        var byKey =
                written.computeIfAbsent(environment.getCurrentDirectiveCallPlace(), place -> new ConcurrentHashMap<>());
        var text = byKey.get(key);
        if (text == null) {
            var out = new StringWriter();
            content.render(out);
            text = out.toString();
            if (room.get() > 0) {
                room.addAndGet(-text.length());
                byKey.put(key, text);
            }
        }
        environment.getOut().write(text);
    }
}

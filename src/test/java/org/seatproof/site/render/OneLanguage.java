package org.seatproof.site.render;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Renders a template as text, for tests that look at one language. */
public final class OneLanguage {
    private OneLanguage() {}

    public static String render(Templates templates, String template, String code, Record... models) {
        return new String(
                templates
                        .render(template, List.of(code), Fragments.NONE, models)
                        .get(0),
                StandardCharsets.UTF_8);
    }
}

package org.seatproof.site.template;

import freemarker.cache.TemplateLoader;
import java.io.Reader;
import java.io.StringReader;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.theme.Theme;

/** Gives Freemarker the theme's files and no others. */
final class ThemeLoader implements TemplateLoader {
    private final Theme theme;

    ThemeLoader(Theme theme) {
        this.theme = theme;
    }

    /** Strips the default templates' indentation, which would otherwise be a third of every page. */
    @Override
    public @Nullable Object findTemplateSource(String name) {
        return theme.text(name)
                .map(text -> theme.overrides(name)
                        ? text
                        : text.lines().map(String::stripLeading).collect(Collectors.joining("\n", "", "\n")))
                .orElse(null);
    }

    @Override
    public long getLastModified(Object source) {
        return 0;
    }

    @Override
    public Reader getReader(Object source, String encoding) {
        return new StringReader((String) source);
    }

    @Override
    public void closeTemplateSource(Object source) {
        // There is no resource to close.
    }
}

package org.seatproof.settings;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Text;
import org.seatproof.file.SourceFile;

/**
 * The site's settings: what {@code site.yaml}, {@code pages/} and {@code templates/} say.
 *
 * @param name null for the default name
 * @param languages some of {@link #LANGUAGES}, the main one first
 * @param baseUrl where the site will be served, ending in a slash
 * @param color {@code #rrggbb}, of the masthead
 * @param accent {@code #rrggbb}, of links and marks
 * @param imprint Markdown
 * @param templates overriding files, by their path below {@code templates/}, with forward slashes
 */
public record SiteSettings(
        @Nullable Text name,
        List<String> languages,
        @Nullable String baseUrl,
        @Nullable SourceFile logo,
        @Nullable String color,
        @Nullable String accent,
        @Nullable Text imprint,
        List<OwnPage> pages,
        Map<String, SourceFile> templates) {

    public static final List<String> LANGUAGES = List.of("de", "fr", "it", "en");
    public static final SiteSettings DEFAULT =
            new SiteSettings(null, LANGUAGES, null, null, null, null, null, List.of(), Map.of());

    /** A page of the office's own, from {@code pages/<id>.md} or {@code pages/<id>.<language>.md}. */
    public record OwnPage(String id, Text markdown) {}

    public SiteSettings {
        languages = List.copyOf(languages);
        pages = List.copyOf(pages);
        templates = Collections.unmodifiableMap(new TreeMap<>(templates));
        if (languages.isEmpty() || !LANGUAGES.containsAll(languages)) {
            throw new IllegalArgumentException("not a choice of languages: " + languages);
        }
    }

    /** A copy with the changes that {@code change} makes. */
    public SiteSettings with(Consumer<SiteSettingsCopy> change) {
        var copy = new SiteSettingsCopy();
        change.accept(copy);
        return new SiteSettings(
                copy.name,
                copy.languages,
                copy.baseUrl,
                copy.logo,
                copy.color,
                copy.accent,
                copy.imprint,
                copy.pages,
                copy.templates);
    }

    /** The components, open to change in {@link #with}. */
    public final class SiteSettingsCopy {
        public @Nullable Text name = name();
        public List<String> languages = languages();
        public @Nullable String baseUrl = baseUrl();
        public @Nullable SourceFile logo = logo();
        public @Nullable String color = color();
        public @Nullable String accent = accent();
        public @Nullable Text imprint = imprint();
        public List<OwnPage> pages = pages();
        public Map<String, SourceFile> templates = templates();
    }
}

package org.seatproof.site.page;

import org.jspecify.annotations.Nullable;

/**
 * A page, chart or embed that is rendered once for each language.
 *
 * @param kind the name of its template
 * @param path where it is published: below the election's folder, or for a shared page below the language's
 * @param model a record whose components are variables of this page alone
 * @param tab the tab whose navigation lists it, with the message {@code nav.<kind>}; null if none does
 */
public record Page(
        String kind,
        String path,
        @Nullable Record model,
        @Nullable Tab tab) {
    /** The tabs of an election's navigation, in order. Each leads to its first page, and is left out without any. */
    public enum Tab {
        RESULT,
        DISTRICTS,
        MEMBERS,
        CALCULATION,
        WHY,
        DATA
    }

    public Page(String kind, String path, @Nullable Record model) {
        this(kind, path, model, null);
    }

    /** The page {@code <kind>.html}, without a model of its own. */
    public static Page of(String kind) {
        return new Page(kind, kind + ".html", null);
    }

    /** The same page, listed in the navigation. */
    public Page under(Tab listedIn) {
        return new Page(kind, path, model, listedIn);
    }

    /** Whether it belongs in the sitemap, as charts and embeds do not. */
    boolean isForSearchEngines() {
        return path.endsWith(".html") && !kind.startsWith("embed-");
    }

    public Page in(String folder) {
        return new Page(kind, folder + "/" + path, model, tab);
    }
}

package org.seatproof.site.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The addresses in one file for search engines: pages below each language's folder, or further such files. */
record Sitemap(List<String> addresses) {
    // The protocol's limits for one file.
    private static final int MOST_ADDRESSES = 50_000;
    private static final int MOST_BYTES = 50_000_000;
    /** The tags and the language's folder, with room to spare. */
    private static final int BYTES_AROUND_AN_ADDRESS = 80;

    /** {@code sitemap.xml}. Past the limits it is an index of {@code sitemap-1.xml}, {@code sitemap-2.xml} and so on. */
    static List<Page> pages(String baseUrl, List<String> addresses, int languages) {
        int longest = addresses.stream().mapToInt(String::length).max().orElse(0)
                + baseUrl.getBytes(StandardCharsets.UTF_8).length
                + BYTES_AROUND_AN_ADDRESS;
        int most = Math.max(1, Math.min(MOST_ADDRESSES, MOST_BYTES / longest) / languages);
        if (addresses.size() <= most) {
            return List.of(new Page("sitemap", "sitemap.xml", new Sitemap(addresses)));
        }
        var pages = new ArrayList<Page>();
        for (int from = 0; from < addresses.size(); from += most) {
            var part = new Sitemap(addresses.subList(from, Math.min(addresses.size(), from + most)));
            pages.add(new Page("sitemap", "sitemap-" + (pages.size() + 1) + ".xml", part));
        }
        var index = new Sitemap(pages.stream().map(Page::path).toList());
        pages.add(new Page("sitemap-index", "sitemap.xml", index));
        return pages;
    }
}

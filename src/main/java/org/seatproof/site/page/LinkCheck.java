package org.seatproof.site.page;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.site.document.TemplateFault;

/** Makes sure that links lead to files and anchors that exist. */
final class LinkCheck {
    private static final Pattern ELSEWHERE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|/");

    private final Map<String, Set<String>> idsByPath = new HashMap<>();
    private final Predicate<String> madeSeparately;

    /** {@code madeSeparately} accepts the paths that cannot be looked at now, such as other elections' pages. */
    LinkCheck(Stream<RenderedPage> pages, Stream<String> files, Predicate<String> madeSeparately) {
        files.forEach(path -> idsByPath.put(path, Set.of()));
        pages.forEach(page -> idsByPath.put(page.document().path(), page.ids()));
        this.madeSeparately = madeSeparately;
    }

    void check(RenderedPage page) {
        var path = page.document().path();
        var folder = path.substring(0, path.lastIndexOf('/') + 1);
        for (var link : page.links()) {
            if (ELSEWHERE.matcher(link).lookingAt()) {
                continue;
            }
            int hash = link.indexOf('#');
            var file = before('?', before('#', link));
            var anchor = hash < 0 ? "" : decode(link.substring(hash + 1));
            var target = file.isEmpty() ? path : resolve(folder, decode(file));
            var ids = idsByPath.get(target);
            if (ids == null && !madeSeparately.test(target)) {
                throw broken(page, link, "the site has no such file");
            }
            if (ids != null && !anchor.isEmpty() && target.endsWith(".html") && !ids.contains(anchor)) {
                throw broken(page, link, "that page has no such anchor");
            }
        }
    }

    private static TemplateFault broken(RenderedPage page, String link, String cause) {
        return new TemplateFault(
                page.document().path(),
                0,
                0,
                "this page links to \"" + link + "\", but " + cause,
                "Correct the link in the Markdown that the page shows, or in templates/" + page.template()
                        + ". A link to another site starts with https://.");
    }

    private static String before(char mark, String link) {
        return link.indexOf(mark) < 0 ? link : link.substring(0, link.indexOf(mark));
    }

    private static String decode(String link) {
        try {
            return link.indexOf('%') < 0 ? link : URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return link;
        }
    }

    private static String resolve(String folder, String link) {
        var base = folder;
        var rest = link;
        while (rest.startsWith("./") || (rest.startsWith("../") && !base.isEmpty())) {
            if (rest.startsWith("../")) {
                base = base.substring(0, base.lastIndexOf('/', base.length() - 2) + 1);
            }
            rest = rest.substring(rest.indexOf('/') + 1);
        }
        return base + rest;
    }
}

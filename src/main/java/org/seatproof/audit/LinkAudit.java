package org.seatproof.audit;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.seatproof.base.Decoding;

/** Finds files that the pages link to and that are gone. Threads may share it. */
final class LinkAudit {
    private static final Pattern ELSEWHERE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|/|#|\\?|$");
    private static final Pattern QUERY_OR_ANCHOR = Pattern.compile("[?#].*");

    private final SiteFiles site;
    private final SiteLayout layout;

    /** For each file that is not there, the first page that links to it. */
    private final Map<String, String> gone = new ConcurrentSkipListMap<>();

    private final Map<String, String> perhapsMistyped = new ConcurrentSkipListMap<>();

    LinkAudit(SiteFiles site, SiteLayout layout) {
        this.site = site;
        this.layout = layout;
    }

    /** The office's own files, and those that it attached, are not held to their links. */
    void check(String path, Document page) {
        if (!layout.isListed(path) || path.startsWith("data/") || path.startsWith("source/")) {
            return;
        }
        for (var element : page.select("[href], [src]")) {
            var link = element.attr(element.hasAttr("href") ? "href" : "src");
            var target = ELSEWHERE.matcher(link).lookingAt() ? path : resolve(path, link);
            // A listed file that is missing is reported with the checksums.
            if (!site.all().contains(target) && !layout.isListed(target)) {
                boolean unchecked = element.closest(".prose") != null && leadsToAnotherElection(path, target);
                (unchecked ? perhapsMistyped : gone)
                        .merge(target, path, BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        }
    }

    void report(Findings findings) {
        gone.forEach((target, page) -> findings.mismatch(target, "is missing, although " + page + " links to it"));
        perhapsMistyped.forEach(
                (target, page) -> findings.note(target, "is missing, although " + page + " links to it"));
    }

    /** A build does not check such links in the office's Markdown, so an honest site may have a broken one. */
    private boolean leadsToAnotherElection(String page, String target) {
        var parts = target.split("/", -1);
        return parts.length > 2 && !parts[1].equals(layout.folderBelowLanguage(page));
    }

    private static String resolve(String page, String link) {
        var names = new ArrayDeque<>(List.of(page.split("/", -1)));
        names.removeLast();
        for (var name : decode(QUERY_OR_ANCHOR.matcher(link).replaceFirst("")).split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                names.removeLast();
            } else if (!name.equals(".")) {
                names.add(name.isEmpty() ? "index.html" : name);
            }
        }
        return Decoding.composed(String.join("/", names));
    }

    private static String decode(String link) {
        try {
            return URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return link;
        }
    }
}

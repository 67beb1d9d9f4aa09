package org.seatproof.site.page;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.site.document.TemplateFault;

/**
 * Makes sure that links lead to files and anchors that exist. Of each page it keeps only hashes of the addresses that
 * the page offers and wants, so that its memory stays small however many pages there are. Threads may add pages.
 */
final class LinkCheck {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");

    private final Queue<long[]> offered = new ConcurrentLinkedQueue<>();
    private final Map<String, Wanted> wantedByPage = new ConcurrentSkipListMap<>();
    private final Predicate<String> madeSeparately;

    /** {@code again} renders the page once more, to name a link that turns out to be broken. */
    @SuppressWarnings("ArrayRecordComponent") // Boxed, the hashes would take several times the memory.
    private record Wanted(long[] addresses, Supplier<RenderedPage> again) {}

    /** Where a link leads. The anchor is empty if there is none to look for. */
    private record Target(String link, String file, String anchor) {}

    /** {@code madeSeparately} accepts the paths that cannot be looked at now, such as other elections' pages. */
    LinkCheck(Stream<String> files, Predicate<String> madeSeparately) {
        offered.add(files.mapToLong(path -> hash(path, "")).toArray());
        this.madeSeparately = madeSeparately;
    }

    /** A page that links may lead to, and whose own links are not checked here. */
    void offer(RenderedPage page) {
        var path = page.document().path();
        offered.add(Stream.concat(Stream.of(""), page.ids().stream())
                .mapToLong(id -> hash(path, id))
                .toArray());
    }

    void add(RenderedPage page, Supplier<RenderedPage> again) {
        offer(page);
        var addresses = targets(page).mapToLong(target -> hash(target.file(), target.anchor()));
        wantedByPage.put(page.document().path(), new Wanted(addresses.toArray(), again));
    }

    /** Throws for the first broken link, once all pages are added. */
    void check() {
        var known = offered.stream().flatMapToLong(Arrays::stream).sorted().toArray();
        LongPredicate exists = address -> Arrays.binarySearch(known, address) >= 0;
        for (var wanted : wantedByPage.values()) {
            if (!Arrays.stream(wanted.addresses()).allMatch(exists)) {
                var page = wanted.again().get();
                var target = targets(page)
                        .filter(each -> !exists.test(hash(each.file(), each.anchor())))
                        .findFirst()
                        .orElseThrow();
                boolean hasFile = exists.test(hash(target.file(), ""));
                throw broken(
                        page, target.link(), hasFile ? "that page has no such anchor" : "the site has no such file");
            }
        }
    }

    private Stream<Target> targets(RenderedPage page) {
        var path = page.document().path();
        return page.links().stream()
                .filter(link -> !leadsElsewhere(link))
                .map(link -> target(path, link))
                .filter(target -> !madeSeparately.test(target.file()));
    }

    private static boolean leadsElsewhere(String link) {
        return link.startsWith("/")
                || (link.indexOf(':') > 0 && SCHEME.matcher(link).lookingAt());
    }

    private static Target target(String from, String link) {
        var name = before('?', before('#', link));
        var file = name.isEmpty() ? from : resolve(from.substring(0, from.lastIndexOf('/') + 1), decode(name));
        int mark = link.indexOf('#');
        // A fragment with "=" is a script's state, such as the calculator's, and no anchor.
        boolean anchored = mark >= 0 && file.endsWith(".html") && link.indexOf('=', mark) < 0;
        return new Target(link, file, anchored ? decode(link.substring(mark + 1)) : "");
    }

    /** FNV-1a of 64 bits. A collision could only let a broken link pass. */
    private static long hash(String file, String anchor) {
        return hash(hash(hash(0xcbf29ce484222325L, file), "#"), anchor);
    }

    private static long hash(long before, String text) {
        long hash = before;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return hash;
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

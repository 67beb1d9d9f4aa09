package org.seatproof.site.page;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
public final class LinkCheck {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");

    private final Queue<long[]> offered = new ConcurrentLinkedQueue<>();
    private final Map<String, Wanted> wantedByPage = new ConcurrentSkipListMap<>();
    private final Predicate<String> madeSeparately;

    /** {@code again} renders the page once more, to name a link that turns out to be broken. */
    @SuppressWarnings("ArrayRecordComponent") // Boxed, the hashes would take several times the memory.
    private record Wanted(long[] addresses, Supplier<RenderedPage> again) {}

    /** Where a link leads. The anchor is empty if there is none to look for. */
    private record Target(String link, String file, String anchor) {
        long address() {
            return hash(hashOfFile(file), anchor);
        }
    }

    /** {@code madeSeparately} accepts the paths that cannot be looked at now, such as other elections' pages. */
    LinkCheck(Stream<String> files, Predicate<String> madeSeparately) {
        offered.add(files.mapToLong(LinkCheck::hashOfFile).toArray());
        this.madeSeparately = madeSeparately;
    }

    /** A page that links may lead to, and whose own links are not checked here. */
    void offer(RenderedPage page) {
        long file = hashOfFile(page.document().path());
        var addresses = new long[page.ids().size() + 1];
        int count = 0;
        addresses[count++] = file;
        for (var id : page.ids()) {
            addresses[count++] = hash(file, id);
        }
        offered.add(addresses);
    }

    void add(RenderedPage page, Supplier<RenderedPage> again) {
        offer(page);
        var targets = targets(page);
        var addresses = new long[targets.size()];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = targets.get(i).address();
        }
        wantedByPage.put(page.document().path(), new Wanted(addresses, again));
    }

    /** Throws for the first broken link, once all pages are added. */
    void check() {
        var known = offered.stream().flatMapToLong(Arrays::stream).sorted().toArray();
        LongPredicate exists = address -> Arrays.binarySearch(known, address) >= 0;
        for (var wanted : wantedByPage.values()) {
            if (!Arrays.stream(wanted.addresses()).allMatch(exists)) {
                var page = wanted.again().get();
                var target = targets(page).stream()
                        .filter(each -> !exists.test(each.address()))
                        .findFirst()
                        .orElseThrow();
                boolean hasFile = exists.test(hashOfFile(target.file()));
                throw broken(
                        page, target.link(), hasFile ? "that page has no such anchor" : "the site has no such file");
            }
        }
    }

    private List<Target> targets(RenderedPage page) {
        var path = page.document().path();
        var folder = path.substring(0, path.lastIndexOf('/') + 1);
        var targets = new ArrayList<Target>(page.links().size());
        for (var link : page.links()) {
            if (!leadsElsewhere(link)) {
                var target = target(path, folder, link);
                if (!madeSeparately.test(target.file())) {
                    targets.add(target);
                }
            }
        }
        return targets;
    }

    private static boolean leadsElsewhere(String link) {
        return link.startsWith("/")
                || (link.indexOf(':') > 0 && SCHEME.matcher(link).lookingAt());
    }

    private static Target target(String page, String folder, String link) {
        var name = before('?', before('#', link));
        var file = name.isEmpty() ? page : resolve(folder, decode(name));
        int mark = link.indexOf('#');
        // A fragment with "=" is a script's state, such as the calculator's, and no anchor.
        boolean anchored = mark >= 0 && file.endsWith(".html") && link.indexOf('=', mark) < 0;
        return new Target(link, file, anchored ? decode(link.substring(mark + 1)) : "");
    }

    /** The address of a file without an anchor. That of an anchor continues the hash. */
    private static long hashOfFile(String file) {
        return hash(hash(0xcbf29ce484222325L, file), "#");
    }

    /** FNV-1a of 64 bits. A collision could only let a broken link pass. */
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

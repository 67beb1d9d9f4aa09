package org.seatproof.site.page;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.seatproof.site.Document;
import org.seatproof.site.SiteFault;

/** A finished page, with the ids that it offers and the addresses that it links to. */
record Printed(Document document, String template, Set<String> ids, Set<String> links) {

    /** Fails if an id occurs twice. */
    static Printed of(String path, String template, String text) {
        var ids = new HashSet<String>();
        var links = new LinkedHashSet<String>();
        if (path.endsWith(".html")) {
            Jsoup.parse(text).forEachNode(node -> {
                if (node instanceof Element element && element.attributesSize() > 0) {
                    if (!element.id().isEmpty() && !ids.add(element.id())) {
                        throw new SiteFault(
                                "templates/" + template,
                                0,
                                0,
                                path + " has the id \"" + element.id() + "\" twice",
                                "Rename one of them, in the template or in the Markdown that the page shows.");
                    }
                    links.add(element.attributes().get("href"));
                    links.add(element.attributes().get("src"));
                }
            });
        }
        links.remove("");
        return new Printed(Document.of(path, text), template, ids, links);
    }
}

package org.seatproof.site.page;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.seatproof.site.chart.png.SvgRasterizer;
import org.seatproof.site.document.Document;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.language.Isolation;

/** A finished page, with the ids that it offers and the addresses that it links to. */
record RenderedPage(Document document, String template, Set<String> ids, Set<String> links) {

    /** Fails if an id occurs twice. The text of a PNG is an SVG. */
    static RenderedPage of(String path, String template, String text) {
        var document = path.endsWith(".png") ? new Document(path, png(template, text)) : Document.of(path, text);
        var page = new RenderedPage(document, template, new HashSet<>(), new LinkedHashSet<>());
        if (path.endsWith(".html")) {
            Jsoup.parse(text).forEachNode(page::note);
        }
        return page;
    }

    private void note(Node node) {
        if (!(node instanceof Element element) || element.attributesSize() == 0) {
            return;
        }
        var id = element.id();
        if (!id.isEmpty() && !ids.add(id)) {
            throw new TemplateFault(
                    "templates/" + template,
                    0,
                    0,
                    document.path() + " has the id \"" + id + "\" twice",
                    "Rename one of them, in the template or in the Markdown that the page shows.");
        }
        for (var link : List.of(element.attr("href"), element.attr("src"))) {
            if (!link.isEmpty()) {
                links.add(link);
            }
        }
    }

    private static byte[] png(String template, String svg) {
        try {
            return SvgRasterizer.png(Isolation.removeFrom(svg));
        } catch (IllegalArgumentException e) {
            throw new TemplateFault(
                    "templates/" + template,
                    0,
                    0,
                    Objects.requireNonNullElse(e.getMessage(), "the picture cannot be drawn"),
                    "Write plain numbers, and colours as #rrggbb.");
        }
    }
}

package org.seatproof.site.page;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.seatproof.site.chart.png.SvgRasterizer;
import org.seatproof.site.document.Document;
import org.seatproof.site.document.TemplateFault;

/** A finished page, with the ids that it offers and the addresses that it links to. */
record RenderedPage(Document document, String template, Set<String> ids, Set<String> links) {

    /** Fails if an id occurs twice. The text of a PNG is an SVG. */
    static RenderedPage of(String path, String template, byte[] text) {
        var document = new Document(path, path.endsWith(".png") ? png(template, text) : text);
        var markup = path.endsWith(".html") ? PageLinks.of(document.bytes()) : new PageLinks(List.of(), List.of());
        var ids = new HashSet<String>();
        for (var id : markup.ids()) {
            if (!ids.add(id)) {
                throw new TemplateFault(
                        "templates/" + template,
                        0,
                        0,
                        path + " has the id \"" + id + "\" twice",
                        "Rename one of them, in the template or in the Markdown that the page shows.");
            }
        }
        return new RenderedPage(document, template, ids, new LinkedHashSet<>(markup.links()));
    }

    private static byte[] png(String template, byte[] svg) {
        try {
            return SvgRasterizer.png(new String(svg, StandardCharsets.UTF_8));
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

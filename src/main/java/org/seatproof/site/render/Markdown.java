package org.seatproof.site.render;

import java.util.List;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
/** Turns Markdown into HTML that cannot run a script, load anything or upset the page's outline. */
public final class Markdown {
    private static final DataHolder OPTIONS = new MutableDataSet().set(Parser.EXTENSIONS, List.of(TablesExtension.create())).toImmutable();
    private static final Parser PARSER = Parser.builder(OPTIONS).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder(OPTIONS).build();
    private static final Cleaner CLEANER = new Cleaner(Safelist.relaxed()
            .addTags("hr")
            .addAttributes(":all", "id")
            .addProtocols("a", "href", "tel")
            .preserveRelativeLinks(true));
    /** The cleaner judges a relative link by the protocol that it would have on some site. */
    private static final String ANY_SITE = "https://site.invalid/";

    private Markdown() {}

    /** HTML whose highest heading is an h2, since the page has its h1. */
    static String toHtml(String markdown) {
        return html(body(markdown));
    }

    /** A text that opens with its title. */
    public record Article(String title, Html body) {}

    /** Takes the first heading as the title, if the text starts with one. */
    public static Article article(String markdown, String fallbackTitle) {
        var body = body(markdown);
        var first = body.firstElementChild();
        var title = fallbackTitle;
        if (first != null && level(first) > 0 && first.hasText()) {
            title = first.text();
            first.remove();
        }
        return new Article(title, new Html(html(body)));
    }

    private static Element body(String markdown) {
        var dirty = Jsoup.parseBodyFragment(RENDERER.render(PARSER.parse(markdown)), ANY_SITE);
        // An image would be a request to another host, or to a file that the site does not have.
        dirty.select("img").forEach(image -> image.replaceWith(new TextNode(image.attr("alt"))));
        var clean = CLEANER.clean(dirty);
        clean.outputSettings().prettyPrint(false);
        clean.select("table").wrap("<div class=\"scroll\" tabindex=\"0\"></div>");
        return clean.body();
    }

    private static String html(Element body) {
        var headings = body.select("h1, h2, h3, h4, h5, h6");
        int shift = 2 - headings.stream().mapToInt(Markdown::level).min().orElse(2);
        headings.forEach(heading -> heading.tagName("h" + Math.min(6, level(heading) + shift)));
        return body.html();
    }

    private static int level(Element element) {
        var name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1)) ? name.charAt(1) - '0' : 0;
    }
}

package org.seatproof.site.handout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;

/**
 * A template's HTML as the PDF library gets it. Links and {@code <data>} elements are reduced to their text, so that
 * handouts can use the pages' macros and prose. That also saves most of the layout's work.
 */
final class PrintHtml {
    private static final DOMImplementation DOM = dom();
    private static final Set<String> ONLY_TEXT = Set.of("a", "data", "time");
    private static final Set<String> CLASSES_FOR_SCREENS = Set.of("", "sum", "arrow");
    private static final Evaluator LONG_TABLES_TOTAL =
            QueryParser.parse("table.long > tbody > tr.total, table.lists > tbody > tr.total");

    /** The library would make a form of these, in a font that it looks for on this machine. */
    private static final Set<String> CONTROLS = Set.of("form", "input", "textarea", "button", "select");

    /** The attribute of the {@code <img>} that stands for the office's logo. */
    static final String LOGO = "data-logo";

    private final Element root;
    private final MissingGlyphs missingGlyphs;

    PrintHtml(String html, Fonts fonts, boolean hasLogo) {
        var parsed = Jsoup.parse(html);
        this.root = parsed.child(0);
        this.missingGlyphs = new MissingGlyphs(fonts::provide);
        var images = new ArrayList<Element>();
        var totals = new ArrayList<Element>();
        parsed.body().forEachNode(node -> {
            if (node instanceof TextNode text) {
                text.text(missingGlyphs.of(text.getWholeText()));
            } else if (node instanceof Element element && element.nameIs("img")) {
                images.add(element);
            } else if (node instanceof Element element && element.nameIs("tr") && element.is(LONG_TABLES_TOTAL)) {
                totals.add(element);
            }
        });
        for (var image : images) {
            if (!image.hasAttr(LOGO)) {
                image.replaceWith(new TextNode(missingGlyphs.of(image.attr("alt"))));
            } else if (!hasLogo) {
                image.remove();
            }
        }
        totals.forEach(PrintHtml::keepWithRowAbove);
        // The title goes into the PDF's metadata, which is XML.
        parsed.head()
                .select("title")
                .forEach(title -> title.text(title.wholeText().replaceAll("\\p{Cc}", "")));
        // Text in any other family, such as the default for <code>, would vanish.
        var families = "*{font-family:" + String.join(",", fonts.families()) + "!important}";
        parsed.head().appendElement("style").appendChild(new DataNode(families));
        if (pages() == 0) {
            bookmark(parsed.head().appendElement("bookmarks"), parsed.body());
        }
    }

    private static DOMImplementation dom() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java platform can build a DOM", e);
        }
    }

    /** Moves a total, the row above it and any below it into a row group that no page break divides. */
    private static void keepWithRowAbove(Element total) {
        var above = total.previousElementSibling();
        var body = total.parent();
        if (above != null && body != null) {
            var together = new Element("tbody").addClass("together");
            together.appendChildren(
                    List.copyOf(body.children().subList(above.elementSiblingIndex(), body.childrenSize())));
            body.after(together);
        }
    }

    private static void bookmark(Element bookmarks, Element body) {
        for (var heading : body.getElementsByTag("h2")) {
            if (heading.id().isEmpty()) {
                heading.id("section-" + bookmarks.childNodeSize());
            }
            bookmarks.appendElement("bookmark").attr("name", heading.text()).attr("href", "#" + heading.id());
        }
    }

    /** The most pages that it should take, from {@code <html data-pages>}; 0 for any number. */
    int pages() {
        var pages = root.attr("data-pages");
        return pages.matches("[0-9]{1,4}") ? Integer.parseInt(pages) : 0;
    }

    Document document(Typesetter.Fit fit) {
        var document = DOM.createDocument(null, null, null);
        document.setStrictErrorChecking(false);
        copy(root, document, document, fit.withOptionalParts());
        document.getDocumentElement().setAttribute("style", "font-size:" + fit.percent() / 10.0 + "pt");
        return document;
    }

    private void copy(Node node, org.w3c.dom.Node parent, Document document, boolean withOptionalParts) {
        if (node instanceof TextNode text) {
            append(text.getWholeText(), parent, document);
        } else if (node instanceof DataNode data) {
            append(data.getWholeData(), parent, document);
        } else if (node instanceof Element element && !isLeftOut(element, withOptionalParts)) {
            var target = isOnlyText(element) ? parent : parent.appendChild(empty(element, document));
            for (int i = 0; i < element.childNodeSize(); i++) {
                copy(element.childNode(i), target, document, withOptionalParts);
            }
        }
    }

    private static org.w3c.dom.Element empty(Element element, Document document) {
        var copy = document.createElement(element.normalName());
        if (element.attributesSize() > 0) {
            element.attributes().forEach(attribute -> copy.setAttribute(attribute.getKey(), attribute.getValue()));
        }
        if (element.nameIs("svg")) {
            // That is where the library looks for a figure's alternative text.
            copy.setAttribute("alt", element.attr("aria-label"));
        }
        return copy;
    }

    private static void append(String text, org.w3c.dom.Node parent, Document document) {
        if (parent.getLastChild() instanceof org.w3c.dom.Text last) {
            last.appendData(text);
        } else {
            parent.appendChild(document.createTextNode(text));
        }
    }

    private boolean isLeftOut(Element element, boolean withOptionalParts) {
        return switch (element.normalName()) {
                    // A link that is a whole sentence says only where else to look.
                    case "a" -> element.text().endsWith(".") && element.text().contains(" ");
                    case "svg" -> element.attr("aria-label").isBlank();
                    default -> CONTROLS.contains(element.normalName());
                }
                || element.hasClass("hidden")
                || (!withOptionalParts && element.hasAttr("data-optional"))
                || (!missingGlyphs.hasUsedCodes() && element.hasAttr("data-explains-codes"));
    }

    private static boolean isOnlyText(Element element) {
        return ONLY_TEXT.contains(element.normalName())
                || (element.nameIs("span")
                        && CLASSES_FOR_SCREENS.contains(element.className())
                        && !element.hasAttr("style")
                        && !element.hasAttr("lang"));
    }
}

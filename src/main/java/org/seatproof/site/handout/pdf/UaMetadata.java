package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.jsoup.nodes.Document.OutputSettings;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/**
 * What PDF/UA-1 asks of a document as a whole (ISO 14289-1, 5 and 7.1). The library would write it with an XML
 * transformer, which takes an eighth of a one-page handout's time and uses the system's line ends.
 */
final class UaMetadata {
    private static final String XMP = """
            <?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" \
            xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
            <pdfuaid:part>1</pdfuaid:part>
            <dc:format>application/pdf</dc:format>
            {properties}</rdf:Description>
            </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="w"?>""";

    private UaMetadata() {}

    /** Leaves the renderer to tag the content, but not to write the metadata. It has no setting for that. */
    static void takeOverFrom(PdfBoxRenderer renderer) {
        try {
            var writesMetadata = PdfBoxRenderer.class.getDeclaredField("_pdfUaConformance");
            writesMetadata.setAccessible(true);
            writesMetadata.setBoolean(renderer, false);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this is not the PDF library's pinned version", e);
        }
    }

    /** Repeats the document's author, title and subject, which the renderer has taken from the HTML. */
    static void add(PDDocument document, String language) throws IOException {
        var about = document.getDocumentInformation();
        var properties = property("creator", "Seq", about.getAuthor())
                + property("title", "Alt", about.getTitle())
                + property("description", "Alt", about.getSubject());
        var catalog = document.getDocumentCatalog();
        catalog.setMetadata(new PDMetadata(document));
        catalog.getMetadata()
                .importXMPMetadata(XMP.replace("{properties}", properties).getBytes(StandardCharsets.UTF_8));
        catalog.setMarkInfo(new PDMarkInfo());
        catalog.getMarkInfo().setMarked(true);
        catalog.setLanguage(language.isEmpty() ? "en" : language);
        catalog.setViewerPreferences(new PDViewerPreferences(new COSDictionary()));
        catalog.getViewerPreferences().setDisplayDocTitle(true);
    }

    /** The container is RDF's {@code Seq} for an ordered list, or {@code Alt} for a text by language. */
    private static String property(String name, String container, @Nullable String value) {
        if (value == null) {
            return "";
        }
        var item = container.equals("Alt") ? "<rdf:li xml:lang=\"x-default\">" : "<rdf:li>";
        var xml = new OutputSettings().syntax(OutputSettings.Syntax.xml).escapeMode(Entities.EscapeMode.xhtml);
        return "<dc:" + name + "><rdf:" + container + ">" + item + Entities.escape(value, xml) + "</rdf:li></rdf:"
                + container + "></dc:" + name + ">\n";
    }
}

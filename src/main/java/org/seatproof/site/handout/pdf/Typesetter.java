package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.seatproof.site.document.TemplateFault;

/** Lays out one HTML document and writes it as PDF/UA-1. */
public final class Typesetter {
    /** The sizes that are tried, in turn, until a document fits its page limit. The last leaves running text at 7 points. */
    private static final List<Fit> FITS = List.of(
            new Fit(100, true),
            new Fit(93, true),
            new Fit(86, true),
            new Fit(93, false),
            new Fit(86, false),
            new Fit(78, false));

    /** Characters of HTML. A longer document takes some 100 MB or more, so only one is laid out at a time. */
    private static final int LONG = 1_000_000;

    private static final Object LONG_DOCUMENT_LOCK = new Object();

    /** The size of the type in per cent, and whether what is marked as optional stays. */
    record Fit(int percent, boolean withOptionalParts) {}

    private final Fonts fonts;
    private final PrintHtml html;
    private final long id;
    private final PrintResources resources;

    private Typesetter(String source, Fonts fonts, PrintResources resources) {
        this.resources = resources;
        this.fonts = fonts;
        this.html = new PrintHtml(source, fonts, resources.logo().isPresent());
        this.id = HexFormat.fromHexDigitsToLong(resources.fingerprint(source), 0, 16);
    }

    /**
     * Safe to call from many threads. What cannot be made to fit its stated pages runs on, in full size.
     *
     * @param template below {@code templates/}, to be named in a fault
     * @throws TemplateFault if the HTML asks for a file or an address, or for a drawing that cannot be made
     */
    public static byte[] pdf(String template, String html, PrintResources resources) {
        if (html.length() <= LONG) {
            return PdfLibraryLog.muted(() -> reportingFaults(template, html, resources));
        }
        synchronized (LONG_DOCUMENT_LOCK) {
            return PdfLibraryLog.muted(() -> reportingFaults(template, html, resources));
        }
    }

    private static byte[] reportingFaults(String template, String html, PrintResources resources) {
        try (var fonts = resources.borrowFonts()) {
            return new Typesetter(html, fonts, resources).fitted();
        } catch (UnprintableContent fault) {
            throw new TemplateFault("templates/" + template, 0, 0, fault.reason(), fault.remedy());
        } catch (TemplateFault fault) {
            throw fault;
        } catch (RuntimeException fault) {
            var reported = new TemplateFault(
                    "templates/" + template,
                    0,
                    0,
                    "the PDF library cannot lay this handout out (" + fault + ")",
                    "If the template or its style sheet is your own, undo the last change."
                            + " To publish without handouts, use --no-pdf.");
            reported.initCause(fault);
            throw reported;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] fitted() throws IOException {
        for (var fit : html.pages() > 0 ? FITS : List.<Fit>of()) {
            var pdf = render(fit, html.pages());
            if (pdf.isPresent()) {
                return pdf.get();
            }
        }
        return render(FITS.get(0), Integer.MAX_VALUE).orElseThrow();
    }

    private Optional<byte[]> render(Fit fit, int mostPages) throws IOException {
        var refused = new ArrayList<String>();
        try (var document = new PDDocument();
                var renderer = renderer(document, fit, refused)) {
            renderer.getSharedContext().setReplacedElementFactory(new PageFigure.Factory(resources));
            renderer.layout();
            if (renderer.getRootBox().getLayer().getPages().size() > mostPages) {
                return Optional.empty();
            }
            renderer.createPDFWithoutClosing();
            if (!refused.isEmpty()) {
                throw UnprintableContent.asksFor(refused.get(0));
            }
            return Optional.of(reproducibleBytes(document));
        }
    }

    private PdfBoxRenderer renderer(PDDocument document, Fit fit, List<String> refused) throws IOException {
        var builder = new PdfRendererBuilder()
                .usePDDocument(document)
                .usePdfUaAccessibility(true)
                .usePdfVersion(1.7f)
                .withProducer("seatproof")
                .useReplacementText("\ufffd")
                .useUnicodeLineBreaker(new LineBreaks())
                .useExternalResourceAccessControl(
                        (address, type) -> {
                            refused.add(address);
                            return false;
                        },
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .withW3cDocument(html.document(fit), "");
        fonts.embed(document, builder);
        return builder.buildPdfRenderer();
    }

    /** Without the creation date and the system's line ends, and with an id that follows from the content. */
    private byte[] reproducibleBytes(PDDocument document) throws IOException {
        var metadata = document.getDocumentCatalog().getMetadata();
        var xmp = new String(metadata.toByteArray(), StandardCharsets.UTF_8)
                .replaceAll(">\\s+<", "><")
                .strip();
        metadata.importXMPMetadata(xmp.getBytes(StandardCharsets.UTF_8));
        document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
        document.setDocumentId(id);
        var bytes = new ByteArrayOutputStream(1 << 16);
        document.save(bytes);
        return bytes.toByteArray();
    }
}

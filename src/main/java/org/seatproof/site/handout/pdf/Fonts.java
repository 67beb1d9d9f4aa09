package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.*;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.fontbox.ttf.*;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.seatproof.file.BundledFiles;

/** The regular and the bold font. Parsing is costly and threads cannot share the result, so instances are pooled. */
final class Fonts implements AutoCloseable {
    static final String FAMILY = "Handout";

    private static final Queue<Fonts> IDLE = new ConcurrentLinkedQueue<>();

    private final TrueTypeFont regular = parse("DejaVuSans.ttf");
    private final TrueTypeFont bold = parse("DejaVuSans-Bold.ttf");
    private final CmapLookup inRegular = regular.getUnicodeCmapLookup();
    private final CmapLookup inBold = bold.getUnicodeCmapLookup();

    private Fonts() throws IOException {}

    static Fonts borrow() throws IOException {
        var idle = IDLE.poll();
        return idle != null ? idle : new Fonts();
    }

    private static TrueTypeFont parse(String name) throws IOException {
        var font = new TTFParser().parse(new RandomAccessReadBuffer(BundledFiles.bytes("fonts/" + name)));
        font.setEnableGsub(false);
        return font;
    }

    boolean has(int codePoint) {
        return inRegular.getGlyphId(codePoint) != 0 && inBold.getGlyphId(codePoint) != 0;
    }

    void embed(PDDocument document, PdfRendererBuilder builder) throws IOException {
        builder.useFont(
                new PDFontSupplier(PDType0Font.load(document, regular, true)), FAMILY, 400, FontStyle.NORMAL, true);
        builder.useFont(
                new PDFontSupplier(PDType0Font.load(document, bold, true)), FAMILY, 700, FontStyle.NORMAL, true);
    }

    @Override
    public void close() {
        IDLE.add(this);
    }
}

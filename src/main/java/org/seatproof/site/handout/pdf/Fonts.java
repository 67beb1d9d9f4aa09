package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.seatproof.base.BundledFiles;
import org.seatproof.base.SourceFile;
import org.seatproof.site.document.TemplateFault;

/** The parsed fonts for one document at a time: the bundled regular and bold, then the office's own. */
final class Fonts implements AutoCloseable {
    private static final String FAMILY = "Handout";

    private record Font(TrueTypeFont file, CmapLookup glyphs) {
        static Font parse(byte[] bytes) throws IOException {
            var file = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
            file.setEnableGsub(false);
            return new Font(file, file.getUnicodeCmapLookup());
        }

        boolean has(int codePoint) {
            return glyphs.getGlyphId(codePoint) != 0;
        }
    }

    private final Font regular = Font.parse(BundledFiles.bytes("fonts/DejaVuSans.ttf"));
    private final Font bold = Font.parse(BundledFiles.bytes("fonts/DejaVuSans-Bold.ttf"));
    private final List<Font> own = new ArrayList<>();
    private final Consumer<Fonts> whenClosed;

    /** The indexes of the office's fonts that the current document needs. Only those are embedded. */
    private final SortedSet<Integer> needed = new TreeSet<>();

    Fonts(List<SourceFile> ownFiles, Consumer<Fonts> whenClosed) throws IOException {
        this.whenClosed = whenClosed;
        for (var file : ownFiles) {
            own.add(embeddable(file));
        }
    }

    private static Font embeddable(SourceFile file) {
        try (var trial = new PDDocument()) {
            var font = Font.parse(file.bytes());
            PDType0Font.load(trial, font.file(), true);
            return font;
        } catch (IOException | RuntimeException e) {
            var fault = new TemplateFault(
                    file.name(),
                    0,
                    0,
                    "this font cannot be embedded in a PDF (" + e.getMessage() + ")",
                    "Under pdfFonts in site.yaml, name a TrueType file (.ttf) whose licence allows embedding.");
            fault.initCause(e);
            throw fault;
        }
    }

    /** Whether some font has the character. That font is then among the current document's. */
    boolean provide(int codePoint) {
        if (regular.has(codePoint) && bold.has(codePoint)) {
            return true;
        }
        for (int index = 0; index < own.size(); index++) {
            if (own.get(index).has(codePoint)) {
                needed.add(index);
                return true;
            }
        }
        return false;
    }

    /** The names under which {@link #embed} registers them, in the order in which they are tried. */
    List<String> families() {
        return Stream.concat(Stream.of(FAMILY), needed.stream().map(index -> FAMILY + index))
                .toList();
    }

    void embed(PDDocument document, PdfRendererBuilder builder) throws IOException {
        builder.useFont(embedded(document, regular), FAMILY, 400, FontStyle.NORMAL, true);
        builder.useFont(embedded(document, bold), FAMILY, 700, FontStyle.NORMAL, true);
        for (int index : needed) {
            builder.useFont(embedded(document, own.get(index)), FAMILY + index, 400, FontStyle.NORMAL, true);
        }
    }

    private static PDFontSupplier embedded(PDDocument document, Font font) throws IOException {
        return new PDFontSupplier(PDType0Font.load(document, font.file(), true));
    }

    @Override
    public void close() {
        needed.clear();
        whenClosed.accept(this);
    }
}

package org.seatproof.site.chart.png;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.Optional;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.seatproof.base.BundledFiles;

/** Sets a line of text in the bundled bold font, letter by letter. */
final class TextOutlines {
    private static final TrueTypeFont FONT = load();

    /** Starts at the origin, on the baseline, with a font size of 1. */
    record Line(Path2D outline, double width) {}

    private TextOutlines() {}

    /** Empty if the font lacks a letter, or the text runs from right to left and would need shaping. */
    static synchronized Optional<Line> of(String text) {
        var letters = Normalizer.normalize(text, Normalizer.Form.NFC).replace("\u00ad", "");
        if (Bidi.requiresBidi(letters.toCharArray(), 0, letters.length())) {
            return Optional.empty();
        }
        try {
            var outline = new Path2D.Double();
            double unit = 1.0 / FONT.getUnitsPerEm();
            double width = 0;
            for (int letter : letters.codePoints().toArray()) {
                int id = FONT.getUnicodeCmapLookup().getGlyphId(letter);
                if (id == 0) {
                    return Optional.empty();
                }
                var placed = new AffineTransform(unit, 0, 0, -unit, width, 0);
                outline.append(FONT.getGlyph().getGlyph(id).getPath().getPathIterator(placed), false);
                width += unit * FONT.getAdvanceWidth(id);
            }
            return Optional.of(new Line(outline, width));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont load() {
        try {
            return new TTFParser().parse(new RandomAccessReadBuffer(BundledFiles.bytes("fonts/DejaVuSans-Bold.ttf")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.seatproof.site.handout.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * A font that is cut down to the characters of nearly all handouts, and measured and compressed once. Doing that for
 * each document, as the library would, takes a fifth of its time. It serves one document at a time.
 */
final class CommonFont {
    private static final String BEYOND_ASCII =
            "\u00a0\u202f§«»°·×÷ÀÂÄÇÈÉÊÌÎÒÔÖÙÜßàáâäçèéêëìíîïñòóôöùúûüœ–‘’“”†•…−→↗↘⇒✓✗±";
    private static final BitSet CHARACTERS = new BitSet();
    private static final List<String> TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name", "OS/2",
            "post");

    static {
        CHARACTERS.set(' ', '~' + 1);
        BEYOND_ASCII.chars().forEach(CHARACTERS::set);
    }

    private final PDType0Font font;

    CommonFont(TrueTypeFont whole) throws IOException {
        var subsetter = new TTFSubsetter(whole, TABLES);
        CHARACTERS.stream().forEach(subsetter::add);
        var cut = new ByteArrayOutputStream();
        subsetter.writeToStream(cut);
        var file = new TTFParser().parse(new RandomAccessReadBuffer(cut.toByteArray()));
        file.setEnableGsub(false);
        // This document only holds the font's streams, in memory, and is never saved.
        font = new MeasuredFont(PDType0Font.load(new PDDocument(), file, false), CHARACTERS);
    }

    static boolean hasAll(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' && !CHARACTERS.get(c)) {
                return false;
            }
        }
        return true;
    }

    PDType0Font font() {
        return font;
    }

    /** Gives the document a copy of its own, because saving numbers the objects that it writes. */
    void copyInto(PDDocument document) throws IOException {
        var own = copy(font.getCOSObject(), document);
        for (var page : document.getPages()) {
            var fonts = page.getResources().getCOSObject().getCOSDictionary(COSName.FONT);
            var name = fonts == null ? null : fonts.getKeyForValue(font.getCOSObject());
            if (fonts != null && name != null) {
                fonts.setItem(name, own);
            }
        }
    }

    private static COSBase copy(COSBase object, PDDocument into) throws IOException {
        if (object instanceof COSArray array) {
            var copy = new COSArray();
            for (var item : array) {
                copy.add(copy(item, into));
            }
            return copy;
        } else if (object instanceof COSDictionary dictionary) {
            var copy = object instanceof COSStream stream ? copyBytes(stream, into) : new COSDictionary();
            for (var entry : dictionary.entrySet()) {
                copy.setItem(entry.getKey(), copy(entry.getValue(), into));
            }
            return copy;
        }
        return object;
    }

    private static COSStream copyBytes(COSStream stream, PDDocument into) throws IOException {
        var copy = into.getDocument().createCOSStream();
        try (var in = stream.createRawInputStream();
                var out = copy.createRawOutputStream()) {
            in.transferTo(out);
        }
        return copy;
    }
}

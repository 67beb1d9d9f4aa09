package org.seatproof.site.handout.pdf;

import java.io.IOException;
import java.util.BitSet;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A font whose characters' widths and codes are looked up once. PDFBox encodes and decodes a text to measure it. */
final class MeasuredFont extends PDType0Font {
    private final PDType0Font original;
    private final BitSet characters;
    private final float[] widths;
    private final byte[][] codes;

    MeasuredFont(PDType0Font original, BitSet characters) throws IOException {
        super(original.getCOSObject());
        this.original = original;
        this.characters = characters;
        widths = new float[characters.length()];
        codes = new byte[characters.length()][];
        for (int c : characters.stream().toArray()) {
            widths[c] = original.getStringWidth(Character.toString(c));
            codes[c] = original.encode(Character.toString(c));
        }
    }

    @Override
    public float getStringWidth(String text) throws IOException {
        float width = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!characters.get(text.charAt(i))) {
                return original.getStringWidth(text);
            }
            width += widths[text.charAt(i)];
        }
        return width;
    }

    @Override
    protected byte[] encode(int c) throws IOException {
        return characters.get(c) ? codes[c] : original.encode(Character.toString(c));
    }
}

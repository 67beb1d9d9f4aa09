package org.seatproof.site.handout.pdf;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A page's dictionary of marked-content properties. The layout adds an entry for every border of every cell, and PDFBox
 * searches all entries before each addition. Here all borders share one entry and nothing is searched, which halves
 * the number of objects in a table.
 */
final class MarkedContentCache extends COSDictionary {
    private static final COSName LAYOUT = COSName.getPDFName("Layout");

    private MarkedContentCache() {
        var layout = new COSDictionary();
        layout.setItem(COSName.TYPE, LAYOUT);
        setItem(LAYOUT, layout);
    }

    static PDPage addPage(PDDocument document, float width, float height) {
        var page = new PDPage(new PDRectangle(width, height));
        page.setResources(new PDResources());
        page.getResources().getCOSObject().setItem(COSName.PROPERTIES, new MarkedContentCache());
        document.addPage(page);
        return page;
    }

    @Override
    public boolean containsValue(Object mark) {
        return mark instanceof COSDictionary properties
                && COSName.BACKGROUND.equals(properties.getCOSName(COSName.TYPE));
    }

    @Override
    public COSName getKeyForValue(Object mark) {
        return containsValue(mark) ? LAYOUT : super.getKeyForValue(mark);
    }
}

package org.seatproof.site.handout.pdf;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * The marks that tag a page's content. The layout makes a new one for every rule of every cell, and PDFBox searches all
 * of a page's marks before adding one. Here rules share one mark and nothing is searched, which halves a table's
 * objects.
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

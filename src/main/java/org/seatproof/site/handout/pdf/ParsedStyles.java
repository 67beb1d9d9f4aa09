package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.css.sheet.StylesheetInfo;
import com.openhtmltopdf.simple.extend.XhtmlNamespaceHandler;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Lets the library parse each {@code <style>} once for all of a thread's documents that have it. */
final class ParsedStyles extends XhtmlNamespaceHandler {
    /** More than all the default templates have. An office's own might write new styles into each document. */
    private static final int MOST = 16;

    private static final ThreadLocal<ParsedStyles> OF_THREAD = ThreadLocal.withInitial(ParsedStyles::new);

    private final Map<String, StylesheetInfo> byText = new HashMap<>();

    private ParsedStyles() {}

    /** Threads cannot share a parsed sheet, because the library numbers its rules for each document. */
    static ParsedStyles ofThisThread() {
        return OF_THREAD.get();
    }

    /** The library parses a sheet that has a text, and puts the outcome beside it. */
    @Override
    protected @Nullable StylesheetInfo readStyleElement(Element style) {
        var sheet = super.readStyleElement(style);
        if (sheet == null) {
            return null;
        }
        var earlier = byText.get(sheet.getContent());
        if (earlier != null && earlier.getStylesheet() != null) {
            sheet.setContent(null);
            sheet.setUri(earlier.getUri());
            sheet.setStylesheet(earlier.getStylesheet());
        } else {
            if (byText.size() == MOST) {
                byText.clear();
            }
            byText.put(sheet.getContent(), sheet);
        }
        return sheet;
    }
}

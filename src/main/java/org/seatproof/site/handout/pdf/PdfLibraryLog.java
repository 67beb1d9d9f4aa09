package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.util.XRLog;

/**
 * The PDF library reports its progress on standard error, and its only switch for that holds for the whole process. So
 * the command line turns it off, and a program that embeds seatproof decides for itself.
 */
public final class PdfLibraryLog {
    private PdfLibraryLog() {}

    /** Silences the library in the whole process. It loads one small class of the library. */
    public static void turnOff() {
        XRLog.setLoggingEnabled(false);
    }
}

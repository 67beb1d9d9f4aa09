package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.util.Diagnostic;
import com.openhtmltopdf.util.JDKXRLogger;
import com.openhtmltopdf.util.XRLog;
import com.openhtmltopdf.util.XRLogger;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;

/**
 * The PDF library reports its progress to one logger for the whole process. This one stands in front of it, drops what
 * our own documents cause, and passes on the rest, so a program that also uses the library sees no difference.
 */
final class PdfLibraryLog implements XRLogger {
    private static final ThreadLocal<Boolean> MUTED = ThreadLocal.withInitial(() -> false);

    private final XRLogger original;

    private PdfLibraryLog(XRLogger original) {
        this.original = original;
    }

    /** Does the work on this thread, without a word from the library. */
    static <T> T muted(Supplier<T> work) {
        synchronized (PdfLibraryLog.class) {
            var current = XRLog.getLoggerImpl();
            if (!(current instanceof PdfLibraryLog)) {
                XRLog.setLoggerImpl(new PdfLibraryLog(Objects.requireNonNullElseGet(current, JDKXRLogger::new)));
            }
        }
        MUTED.set(true);
        try {
            return work.get();
        } finally {
            MUTED.remove();
        }
    }

    // The library asks this before each message.
    @Override
    public boolean isLogLevelEnabled(Diagnostic diagnostic) {
        return !MUTED.get() && original.isLogLevelEnabled(diagnostic);
    }

    @Override
    public void log(Diagnostic diagnostic) {
        original.log(diagnostic);
    }

    @Override
    public void log(String where, Level level, String message) {
        original.log(where, level, message);
    }

    @Override
    public void log(String where, Level level, String message, Throwable cause) {
        original.log(where, level, message, cause);
    }

    @Override
    public void setLevel(String logger, Level level) {
        original.setLevel(logger, level);
    }
}

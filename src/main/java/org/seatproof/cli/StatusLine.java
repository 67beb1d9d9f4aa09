package org.seatproof.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a run is doing. On a terminal that is one line, which is cleared afterwards. A log gets a line now and then,
 * and none from a short run.
 */
final class StatusLine implements AutoCloseable {
    private static final int WIDTH = 76;

    private final Terminal terminal;
    private final Duration logInterval;
    private String status = "";
    private @Nullable Timer log;

    StatusLine(Terminal terminal) {
        this(terminal, Duration.ofSeconds(10));
    }

    StatusLine(Terminal terminal, Duration logInterval) {
        this.terminal = terminal;
        this.logInterval = logInterval;
    }

    synchronized void show(String next) {
        var text = TextColumns.printable(next.substring(0, Math.min(WIDTH, next.length())));
        if (terminal.interactive()) {
            // Spaces rather than an escape sequence, which not every terminal knows.
            terminal.err().print("\r" + " ".repeat(status.length()) + "\r" + text);
            terminal.err().flush();
        } else if (log == null && !text.isEmpty()) {
            log = startLog();
        }
        status = text;
    }

    /** On a thread of its own, because one step can take long. */
    private Timer startLog() {
        var timer = new Timer(true);
        long start = System.nanoTime();
        var line = new TimerTask() {
            @Override
            public void run() {
                logStatus(Duration.ofNanos(System.nanoTime() - start));
            }
        };
        timer.schedule(line, logInterval.toMillis(), logInterval.toMillis());
        return timer;
    }

    private synchronized void logStatus(Duration elapsed) {
        if (!status.isEmpty()) {
            terminal.tell("After " + elapsed.toSeconds() + " s: " + status);
        }
    }

    /** It can be shown again afterwards. */
    @Override
    public synchronized void close() {
        show("");
        if (log != null) {
            log.cancel();
            log = null;
        }
    }
}

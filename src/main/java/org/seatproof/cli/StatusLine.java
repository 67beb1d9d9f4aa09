package org.seatproof.cli;

/** The line on which a long run shows what it is doing. It appears only on a terminal, and is cleared afterwards. */
final class StatusLine implements AutoCloseable {
    private static final int WIDTH = 76;

    private final Terminal terminal;
    private int shown;

    StatusLine(Terminal terminal) {
        this.terminal = terminal;
    }

    synchronized void show(String status) {
        if (terminal.interactive()) {
            var text = TextColumns.printable(status.substring(0, Math.min(WIDTH, status.length())));
            // Spaces rather than an escape sequence, which not every terminal knows.
            terminal.err().print("\r" + " ".repeat(shown) + "\r" + text);
            terminal.err().flush();
            shown = text.length();
        }
    }

    void clear() {
        show("");
    }

    @Override
    public void close() {
        clear();
    }
}

package org.seatproof.site.document;

/** A fault in the office's templates or texts, which stops the build. The message is its cause. */
public final class TemplateFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final int column;
    private final String reason;
    private final String remedy;

    /** Line and column count from 1, and are 0 where they are not known. */
    public TemplateFault(String file, int line, int column, String cause, String remedy) {
        super(file + ":" + line + ": " + cause);
        this.file = file;
        this.line = line;
        this.column = column;
        this.reason = cause;
        this.remedy = remedy;
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public String cause() {
        return reason;
    }

    public String remedy() {
        return remedy;
    }
}

package org.seatproof.site.handout.pdf;

/** Something in a template that a PDF cannot show, and that must not vanish in silence. */
final class Unprintable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String remedy;

    Unprintable(String reason, String remedy) {
        super(reason);
        this.reason = reason;
        this.remedy = remedy;
    }

    String reason() {
        return reason;
    }

    String remedy() {
        return remedy;
    }
}

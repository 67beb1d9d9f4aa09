package org.seatproof.site.handout.pdf;

/** Something in a template that a PDF cannot show, and that must not vanish in silence. */
final class UnprintableContent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final String remedy;

    UnprintableContent(String reason, String remedy) {
        super(reason);
        this.reason = reason;
        this.remedy = remedy;
    }

    static UnprintableContent asksFor(String address) {
        return new UnprintableContent(
                "a handout loads no file or address, but this one asks for \"" + address + "\"",
                "Remove that reference from the template or from its style sheet.");
    }

    String reason() {
        return reason;
    }

    String remedy() {
        return remedy;
    }
}

package org.seatproof.audit;

import java.io.IOException;

/** Ends a verification without a verdict, since the fault need not be the site's. */
final class CannotVerify extends IOException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    CannotVerify(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}

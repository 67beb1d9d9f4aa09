package org.seatproof.cli;

import java.util.Objects;

/** Which program this is. */
final class Version {
    private Version() {}

    /** From the jar's manifest; classes that run from a folder have none. */
    static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased");
    }
}

package org.seatproof.site;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names content by its SHA-256. */
public final class Fingerprint {
    private Fingerprint() {}

    /** All 64 hexadecimal digits, as sha256sum prints them. */
    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** The first eight digits: enough to tell a handful of names or versions apart. */
    public static String brief(byte[] content) {
        return of(content).substring(0, 8);
    }
}

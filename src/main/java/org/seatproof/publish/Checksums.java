package org.seatproof.publish;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256, and lists of it in the format of {@code sha256sum}. */
public final class Checksums {
    static final String FILE = "SHA256SUMS";
    private static final int DIGITS = 64;

    /** One line of a list. */
    record Line(String path, String sha256) {}

    private Checksums() {}

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    /** Reads the file piece by piece, however large it is. */
    public static String of(Path file) throws IOException {
        try (var stream = new DigestInputStream(Files.newInputStream(file), digest())) {
            stream.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(stream.getMessageDigest().digest());
        }
    }

    static byte[] format(List<Line> lines) {
        var text = new StringBuilder(lines.size() * 2 * DIGITS);
        for (var line : lines) {
            text.append(line.sha256()).append("  ").append(line.path()).append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Skips what no build can have written, so that a damaged list never names a file outside the site. */
    static List<Line> parse(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("  ", DIGITS))
                .map(line -> new Line(line.substring(DIGITS + 2), line.substring(0, DIGITS)))
                .filter(line -> Addresses.isValid(line.path()))
                .toList();
    }
}

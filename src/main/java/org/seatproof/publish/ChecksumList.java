package org.seatproof.publish;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Lists of SHA-256 checksums in the format of {@code sha256sum}. */
final class ChecksumList {
    static final String FILE = "SHA256SUMS";
    private static final int DIGITS = 64;

    /** One line of a list. */
    record Line(String path, String sha256) {}

    private ChecksumList() {}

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
                .filter(line -> SitePaths.isValid(line.path()))
                .toList();
    }
}

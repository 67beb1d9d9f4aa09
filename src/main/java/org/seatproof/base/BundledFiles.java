package org.seatproof.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The files in seatproof's own jar, by their paths below {@code org/seatproof/}. */
public final class BundledFiles {
    private BundledFiles() {}

    public static Optional<byte[]> find(String path) {
        try (var in = BundledFiles.class.getResourceAsStream("/org/seatproof/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a file that the jar must have. */
    public static byte[] bytes(String path) {
        return find(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
    }

    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }
}

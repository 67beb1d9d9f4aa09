package org.seatproof.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a site is published. None of it changes the bytes of a listed file.
 *
 * @param folder absolute
 * @param overwrite whether to replace files that no build wrote
 * @param signingKey the SSH key that signs the checksums; null for no signature
 */
public record Destination(
        Path folder, boolean overwrite, @Nullable Path signingKey) {
    public static Destination of(Path folder) {
        return new Destination(folder, false, null);
    }
}

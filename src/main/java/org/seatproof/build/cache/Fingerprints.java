package org.seatproof.build.cache;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.seatproof.base.Sha256;
import org.seatproof.settings.SiteSettings;

/** Hashes by which a build tells whether its input has changed. They are never published. */
public final class Fingerprints {

    private Fingerprints() {}

    public static String of(List<String> parts) {
        var text = new StringBuilder();
        parts.forEach(part -> text.append(part.length()).append(':').append(part));
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The settings are made from these files alone, or a site could not be built again from what it holds. */
    public static String of(SiteSettings settings) {
        return of(settings.sources().stream()
                .flatMap(file -> Stream.of(file.name(), Sha256.of(file.bytes())))
                .toList());
    }
}

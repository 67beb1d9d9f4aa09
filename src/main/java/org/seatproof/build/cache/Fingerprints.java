package org.seatproof.build.cache;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Sha256;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;

/** Hashes by which a build tells whether its input has changed. They are never published. */
public final class Fingerprints {

    private Fingerprints() {}

    public static String of(List<String> parts) {
        var text = new StringBuilder();
        parts.forEach(part -> text.append(part.length()).append(':').append(part));
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Walks the record, so that a setting that is added later cannot be forgotten here. */
    public static String of(SiteSettings settings) {
        var parts = new ArrayList<String>();
        describe(settings, parts);
        return of(parts);
    }

    private static void describe(@Nullable Object value, List<String> parts) {
        parts.add(value == null ? "" : "(");
        if (value instanceof SourceFile file) {
            parts.add(file.name());
            parts.add(Sha256.of(file.bytes()));
        } else if (value instanceof Record record) {
            for (var component : record.getClass().getRecordComponents()) {
                try {
                    describe(component.getAccessor().invoke(record), parts);
                } catch (ReflectiveOperationException fault) {
                    throw new LinkageError("cannot read " + component, fault);
                }
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> describe(Arrays.asList(key, item), parts));
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> describe(item, parts));
        } else {
            parts.add(String.valueOf(value));
        }
        parts.add(")");
    }
}

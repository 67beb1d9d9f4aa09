package org.seatproof.build.cache;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.file.Sha256;
import org.seatproof.file.SourceFile;
import org.seatproof.settings.SiteSettings;

/** Short names for content, which differ whenever the content does. They never leave this machine. */
public final class Fingerprints {
    private static @Nullable String program;

    private Fingerprints() {}

    public static String of(List<String> parts) {
        var text = new StringBuilder();
        parts.forEach(part -> text.append(part.length()).append(':').append(part));
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Walks the record, so that a setting that is added later cannot be forgotten here. */
    public static String of(SiteSettings publisher) {
        var parts = new ArrayList<String>();
        describe(publisher, parts);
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

    /** This program with its built-in templates, its libraries and its Java, by their files' sizes and times. */
    static synchronized String program() throws IOException {
        if (program == null) {
            var parts = new ArrayList<>(List.of(System.getProperty("java.vm.version", "")));
            for (var place : places()) {
                try (var files = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
                    for (var file : files.sorted().toList()) {
                        var found = Files.readAttributes(file, BasicFileAttributes.class);
                        parts.add(file + " " + found.size() + " "
                                + found.lastModifiedTime().toMillis());
                    }
                }
            }
            program = of(parts);
        }
        return program;
    }

    /** The class path. Where that is seatproof.jar alone, its manifest names the jars beside it. */
    private static List<Path> places() throws IOException {
        var places = Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(Files::exists)
                .toList();
        if (places.size() != 1 || !Files.isRegularFile(places.get(0))) {
            return places;
        }
        try (var beside = Files.list(places.get(0).getParent())) {
            return beside.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}

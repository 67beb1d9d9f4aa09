package org.seatproof.site.theme;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.seatproof.base.BundledFiles;

/** The default theme's files, by their paths below {@code templates/}. They lie in a jar or in a folder of classes. */
public final class DefaultFiles {
    private static final String FOLDER = "org/seatproof/templates/";
    /** A jar need not have entries for its folders, so the theme is located by one of its files. */
    private static final String KNOWN_FILE = "messages/en.properties";

    private static final List<String> PATHS = list();

    private DefaultFiles() {}

    public static boolean has(String path) {
        return Collections.binarySearch(PATHS, path) >= 0;
    }

    /** Those in and below a folder, in alphabetical order. */
    public static List<String> in(String folder) {
        var start = folder + "/";
        return PATHS.stream().filter(path -> path.startsWith(start)).toList();
    }

    /** Those with the same file name as this path. The ones in its top folder come first, then the shortest. */
    public static List<String> namesakes(String path) {
        var ending = "/" + path.substring(path.lastIndexOf('/') + 1);
        var top = path.substring(0, path.indexOf('/') + 1);
        return PATHS.stream()
                .filter(other -> other.endsWith(ending))
                .sorted(Comparator.comparing((String other) -> !other.startsWith(top))
                        .thenComparing(String::length))
                .toList();
    }

    /** The template of a kind of page, in whichever feature's folder it lies. */
    public static String pageTemplate(String kind) {
        return namesakes("pages/" + kind + ".ftlh").get(0);
    }

    public static Optional<String> text(String path) {
        return bytes(path).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    static Optional<byte[]> bytes(String path) {
        return has(path) ? BundledFiles.find(Theme.FOLDER + path) : Optional.empty();
    }

    private static List<String> list() {
        var known = Objects.requireNonNull(DefaultFiles.class.getResource("/" + FOLDER + KNOWN_FILE));
        var paths = new ArrayList<String>();
        try {
            if (known.openConnection() instanceof JarURLConnection connection) {
                connection.getJarFile().stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(FOLDER))
                        .forEach(entry -> paths.add(entry.getName().substring(FOLDER.length())));
            } else {
                addFolder(new URL(known, "../"), "", paths);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return paths.stream().sorted().toList();
    }

    /** Reading a folder's URL gives its names, one on each line. Only the theme's files have a dot in theirs. */
    private static void addFolder(URL root, String folder, List<String> paths) throws IOException {
        try (var names = new URL(root, "./" + folder).openStream()) {
            for (var name : new String(names.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (name.contains(".")) {
                    paths.add(folder + name);
                } else {
                    addFolder(root, folder + name + "/", paths);
                }
            }
        }
    }
}

package org.seatproof.site.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lists the default theme's files, whether the program runs from a jar or from a folder of classes. */
final class DefaultFiles {
    private static final String FOLDER = "org/seatproof/templates/";
    /** A jar need not have entries for its folders, so the theme is located by one of its files. */
    private static final String KNOWN_FILE = "messages/en.properties";

    /** The paths below {@code templates/}, in alphabetical order. */
    static final List<String> PATHS = list();

    private DefaultFiles() {}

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

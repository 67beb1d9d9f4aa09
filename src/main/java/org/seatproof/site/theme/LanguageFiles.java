package org.seatproof.site.theme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Which of a theme's files belong to a language. */
public final class LanguageFiles {
    /** Whose words a language borrows where no language of the site is complete. */
    public static final String LAST_RESORT = "en";

    private LanguageFiles() {}

    /** A tag in lower case, after its shorter forms: {@code sr}, {@code sr-latn}, {@code sr-latn-rs}. */
    public static List<String> lineage(String code) {
        var tag = normalised(code);
        var tags = new ArrayList<String>();
        for (int end = tag.indexOf('-'); end > 0; end = tag.indexOf('-', end + 1)) {
            tags.add(tag.substring(0, end));
        }
        tags.add(tag);
        return tags;
    }

    /** Whether the default theme has exactly this language. */
    public static boolean isShipped(String tag) {
        return DefaultFiles.has("messages/" + tag + ".properties");
    }

    /** Whether it is, or starts from, one of the default theme's languages, which have every message and part. */
    public static boolean startsFromShipped(String code) {
        return lineage(code).stream().anyMatch(LanguageFiles::isShipped);
    }

    /** Those of the paths that are message files of this language, the top folder's first. */
    public static List<String> messages(List<String> paths, String tag) {
        var ending = "/" + normalised(tag) + ".properties";
        return paths.stream()
                .filter(path -> normalised(path).endsWith(ending))
                .sorted(Comparator.comparingInt(path -> path.lastIndexOf('/') == path.indexOf('/') ? 0 : 1))
                .toList();
    }

    /** A prose file as it is spelt among these paths, or where it belongs if it is not among them. */
    public static String prose(List<String> paths, String tag, String file) {
        var path = "prose/" + tag + "/" + file + ".md";
        return paths.stream()
                .filter(own -> normalised(own).equals(normalised(path)))
                .findFirst()
                .orElse(path);
    }

    /** The names of the prose files that every language of the default theme has. */
    public static List<String> defaultProse() {
        var folder = "prose/" + LAST_RESORT;
        return DefaultFiles.in(folder).stream()
                .map(path -> path.substring(folder.length() + 1, path.lastIndexOf('.')))
                .toList();
    }

    /** Tags ignore case, and Java's own message files are named like {@code pt_BR}. */
    private static String normalised(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

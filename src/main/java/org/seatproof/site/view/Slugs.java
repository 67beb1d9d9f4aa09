package org.seatproof.site.view;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.base.Sha256;

/** Makes file names and links from users' ids. */
public final class Slugs {
    private static final int LONGEST_SLUG = 48;
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern OTHER = Pattern.compile("[^a-z0-9]+");
    private static final Pattern UNUSABLE_FOLDER =
            Pattern.compile("[\\p{Cc}\\\\/:*?\"<>|]|^[. ]|[. ]$|^$|\\.(?i:html|xml)$");

    private Slugs() {}

    /** An election's folder is its id, unless a file system forbids that name or one of the site's own files could have it. */
    public static String folder(String id) {
        return UNUSABLE_FOLDER.matcher(id).find() ? withHash(id) : id;
    }

    /** Lower-case ASCII names for these ids, distinct even where the ids differ only in case or accents. */
    public static Map<String, String> slugs(List<String> ids) {
        var uses = ids.stream().collect(Collectors.groupingBy(Slugs::slug, Collectors.counting()));
        var slugs = new HashMap<String, String>();
        for (var id : ids) {
            var slug = slug(id);
            boolean unique = !slug.isEmpty() && (uses.getOrDefault(slug, 0L) == 1 || slug.equals(id));
            slugs.put(id, unique ? slug : withHash(id));
        }
        return slugs;
    }

    /** A path as it stands in a link. */
    public static String link(String path) {
        var link = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
                link.append((char) b);
            } else {
                link.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return link.toString();
    }

    /** The link from one election's folder to another's overview. */
    public static String sibling(String id) {
        return "../" + link(folder(id)) + "/index.html";
    }

    /** No slug has an underscore, so this cannot be another id's plain slug. */
    private static String withHash(String id) {
        return slug(id) + "_" + Sha256.brief(id.getBytes(StandardCharsets.UTF_8));
    }

    private static String slug(String id) {
        var bare = MARKS.matcher(Normalizer.normalize(id, Normalizer.Form.NFKD)).replaceAll("");
        var words = OTHER.matcher(bare.toLowerCase(Locale.ROOT).replace("ß", "ss"))
                .replaceAll(" ")
                .strip();
        return words.substring(0, Math.min(words.length(), LONGEST_SLUG))
                .strip()
                .replace(' ', '-');
    }
}

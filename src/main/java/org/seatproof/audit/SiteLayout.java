package org.seatproof.audit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.settings.SiteSettings;

/** Which languages and elections a site has, going by its files. */
final class SiteLayout {
    private static final Pattern RESULTS = Pattern.compile("data/([^/]+)/results\\.json");
    private static final Pattern HOME = Pattern.compile("([a-z]{2,3}(?:-[A-Za-z0-9]+)*)/index\\.html");
    private static final Pattern PAGE = Pattern.compile("(?is).*\\.([sx]?html?|xht)");
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(pdf|svgz?|csv|xlsx)|index\\..*");

    private final Set<String> listed;
    private final Set<String> elections;
    private final Set<String> languages;
    private final Set<String> ownFolders = new HashSet<>(List.of("assets", "data", "schema", "source"));

    /** A folder of the office's own, such as {@code js}, is no language: no build has {@code listed} its index. */
    SiteLayout(SiteFiles site, Set<String> listed) {
        this.listed = listed;
        elections = names(site.below("data/").stream().filter(site::has).toList(), RESULTS);
        languages = names(List.copyOf(listed), HOME);
        ownFolders.addAll(SiteSettings.LANGUAGES);
        listed.stream().filter(path -> path.contains("/")).forEach(path -> ownFolders.add(path.split("/", 2)[0]));
    }

    /** The names of the folders that have a results.json. */
    Set<String> elections() {
        return elections;
    }

    Set<String> languages() {
        return languages;
    }

    boolean isListed(String path) {
        return listed.contains(path);
    }

    static boolean isPage(String path) {
        return PAGE.matcher(path).matches();
    }

    /**
     * Whether a file here would be taken for the build's: it lies in one of the site's folders or in one named after an
     * election, or at the top it is a document, or what a server sends in a listed file's place, such as its .gz.
     */
    boolean passesForOwn(String path) {
        var names = path.split("/", 3);
        if (names.length > 1) {
            return ownFolders.contains(names[0]) || elections.contains(names[0]) || elections.contains(names[1]);
        }
        return isPage(path)
                || DOCUMENT.matcher(path).matches()
                || listed.contains(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
    }

    /** {@code zurich} for {@code en/zurich/index.html}; empty for a path that lies in no such folder. */
    String folderBelowLanguage(String path) {
        var names = path.split("/", 3);
        return names.length == 3 && languages.contains(names[0]) ? names[1] : "";
    }

    private static Set<String> names(List<String> paths, Pattern pattern) {
        return paths.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .map(path -> path.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

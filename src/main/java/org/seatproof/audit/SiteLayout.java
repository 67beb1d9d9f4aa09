package org.seatproof.audit;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.settings.SiteSettings;

/** Which languages and elections a site has, going by its files. */
final class SiteLayout {
    private static final Pattern RESULTS = Pattern.compile("data/([^/]+)/results\\.json");
    private static final Pattern HOME = Pattern.compile("([a-z]{2,3}(?:-[A-Za-z0-9]+)*)/index\\.html");
    private static final Pattern IN_FOLDER = Pattern.compile("([^/]+)/([^/]+)/.+");
    private static final Pattern PAGE = Pattern.compile("(?is).*\\.(html?|xhtml)");

    private final SiteFiles site;
    private final Set<String> elections;
    private final Set<String> languages;

    /** A folder of the office's own, such as {@code js}, is no language: no build has {@code listed} its index. */
    SiteLayout(SiteFiles site, Set<String> listed) {
        this.site = site;
        elections = names(RESULTS);
        languages = names(HOME);
        languages.removeIf(tag -> !listed.contains(tag + "/index.html") && !SiteSettings.LANGUAGES.contains(tag));
    }

    /** The names of the folders that have a results.json. */
    Set<String> elections() {
        return elections;
    }

    Set<String> languages() {
        return languages;
    }

    static boolean isNamedLikePage(String path) {
        return PAGE.matcher(path).matches();
    }

    boolean isPage(String path) {
        return isNamedLikePage(path) && site.has(path);
    }

    boolean isInElectionsFolder(String path) {
        return elections.contains(folderBelowLanguage(path));
    }

    /** {@code zurich} for {@code en/zurich/index.html}; empty for a path that lies in no such folder. */
    String folderBelowLanguage(String path) {
        var parts = IN_FOLDER.matcher(path);
        return parts.matches() && languages.contains(parts.group(1)) ? parts.group(2) : "";
    }

    private Set<String> names(Pattern pattern) {
        return site.all().stream()
                .map(pattern::matcher)
                .filter(path -> path.matches() && site.has(path.group()))
                .map(path -> path.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

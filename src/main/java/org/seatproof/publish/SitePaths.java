package org.seatproof.publish;

import java.io.File;
import java.util.Comparator;

/** The paths of a site's files: relative, with forward slashes. */
public final class SitePaths {
    private SitePaths() {}

    /** Whether the path stays inside the site on every system, and clear of the build's own records. */
    public static boolean isValid(String path) {
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c < ' ' || c == '\\' || (c == ':' && File.separatorChar == '\\')) {
                return false;
            }
        }
        return !path.isEmpty()
                && !path.startsWith("/")
                && !path.startsWith(".")
                && !path.endsWith("/")
                && !path.endsWith("/.")
                && !path.endsWith("/..")
                && !path.contains("//")
                && !path.contains("/./")
                && !path.contains("/../");
    }

    /** The folder that holds it; empty for the site's own. */
    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** Whatever a page shows or offers comes before the pages, and a page before the indexes that lead to it. */
    static Comparator<String> linkedFirst() {
        return Comparator.comparingInt(SitePaths::rank).thenComparing(Comparator.naturalOrder());
    }

    private static int rank(String path) {
        // Open pages poll version.txt, and must find the new pages when it changes.
        if (path.endsWith(".xml") || path.endsWith("/version.txt")) {
            return 1;
        }
        if (!path.endsWith(".html")) {
            return Integer.MIN_VALUE;
        }
        int depth = 0;
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            depth++;
        }
        return -2 * depth - (path.endsWith("index.html") ? 0 : 1);
    }
}

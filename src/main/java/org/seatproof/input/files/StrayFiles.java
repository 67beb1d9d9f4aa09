package org.seatproof.input.files;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Tells copies and drafts by their names, as people, file managers and programs that share folders give them. */
final class StrayFiles {
    /** By Dropbox, Nextcloud, ownCloud, Syncthing, OneDrive and git. */
    private static final Pattern CONFLICT = Pattern.compile(
            "(?iu)\\([^()]*(conflict|konflikt|conflit)|[._]sync-conflict-|_conflict-\\d|\\[conflict|-(?-i:DESKTOP|LAPTOP)-\\w{7}"
                    + "|_(?-i:BACKUP|BASE|LOCAL|REMOTE)_\\d");

    private static final Pattern DRAFT =
            Pattern.compile("(?iu)(?<!\\p{L})(draft|entwurf|brouillon|bozza|backup)(?!\\p{L})"
                    + "|^_|^(readme|todo)$|^(copy of|kopie von|copie de|copia di) ");

    /** These say something only beside a file that has the name without them. */
    private static final Pattern COPY = Pattern.compile(
            "(?iu) ?\\(\\d+\\)| \\d$|(^|[ ._–-]+\\(?)(copy|kopie|copie|copia|old|alt"
                    + "|bak|test|trial|rehearsal|probe|probelauf|testlauf|hauptprobe|essai|prova)(?!\\p{L})[ ._-]?\\d*\\)?");

    private StrayFiles() {}

    /** Files of one name may lie in several elections' folders. */
    static String token(String kind, Path file) {
        return Acceptance.token(kind, SourceDisk.fileName(file.resolveSibling("")), SourceDisk.fileName(file));
    }

    /** For an election or a page that would be published only because it lies in a folder, beside these others. */
    static void checkName(String name, List<String> others, Location at, Problems problems) {
        var original = COPY.matcher(name).replaceAll("");
        boolean copy = CONFLICT.matcher(name).find() || (!original.equals(name) && others.contains(original));
        if (copy || DRAFT.matcher(name).find()) {
            problems.doubt(
                    at,
                    "by its name this is " + (copy ? "a copy" : "a draft or a note") + ", and it would be published",
                    "Move it out of this folder, after checking that it holds nothing that is still needed.",
                    Acceptance.token("stray-file", name));
        }
    }

    /** For a file that is not read: whether it is one of two versions that were saved at once, which is a doubt. */
    static boolean checkConflict(Path file, Location at, Problems problems) {
        boolean conflict = CONFLICT.matcher(SourceDisk.fileName(file)).find();
        if (conflict) {
            problems.doubt(
                    at,
                    "this is a conflicted copy, so the file that is read may lack what was saved here",
                    "Keep the right one under the usual name, and move the other away.",
                    token("second-version", file));
        }
        return conflict;
    }
}

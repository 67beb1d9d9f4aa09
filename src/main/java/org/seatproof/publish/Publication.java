package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Sha256;
import org.seatproof.publish.ChecksumList.Line;

/**
 * One update of a site's folder. Files are first collected out of sight, from any number of threads; readers
 * notice nothing until {@link #commit}, which only renames. Closing without a commit, or after one that failed, leaves
 * the site as it was.
 */
public final class Publication implements AutoCloseable {
    /** The folder, inside the site, of the lock, the record of written files and the stage. */
    public static final String RECORDS = ".seatproof";

    private static final String GIT_ATTRIBUTES = ".gitattributes";
    /** They are put in place last, in this order, and the checksums do not cover them. */
    private static final List<String> SEAL = List.of(SshSignature.FILE, ChecksumList.FILE);

    /** A file or a whole new folder on the stage, and whether it is to replace a file. */
    private record Draft(Path staged, boolean replaces) {}

    private final SiteFolder site;
    private final Stage stage;
    private final FolderLock lock;
    private final WrittenFilesRecord written;
    private final Map<String, WrittenFile> files = new ConcurrentHashMap<>();
    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private boolean siteChanged;

    private Publication(Path folder, FolderLock lock) throws IOException {
        this.site = new SiteFolder(folder);
        // Inside the site, because a rename is atomic only within one file system, and files inherit its group.
        this.stage = new Stage(folder.resolve(RECORDS).resolve("stage"));
        this.lock = lock;
        this.written = new WrittenFilesRecord(folder.resolve(RECORDS), stage.folder());
    }

    /** Takes the folder, once no other build has it; {@code waiting} is called if one does. */
    public static Publication open(Path folder, Runnable waiting) throws IOException {
        var real = RealPath.of(folder);
        if (Files.isSymbolicLink(real.resolve(RECORDS))) {
            throw new ForeignFilesInTheWay(List.of(RECORDS), false);
        }
        var lock = FolderLock.acquire(real.resolve(RECORDS).resolve("lock"), waiting);
        try {
            return new Publication(real, lock);
        } catch (IOException | RuntimeException fault) {
            lock.release();
            throw fault;
        }
    }

    /** Makes this file a part of the site. If the folder has it already, it is left untouched. */
    public WrittenFile put(String path, byte[] bytes) throws IOException {
        if (!SitePaths.isValid(path)) {
            throw new IllegalArgumentException("not a path inside the site: " + path);
        }
        var present = site.readAttributes(path);
        boolean same = present != null
                && present.isRegularFile()
                && present.size() == bytes.length
                && Arrays.equals(Files.readAllBytes(site.resolve(path)), bytes);
        if (present == null || !same) {
            var draft = addDraft(path, present != null);
            // Files.write would hand them to the system 8 KB at a time.
            try (var out = Files.newOutputStream(draft)) {
                out.write(bytes);
            }
            changed.add(path);
            if (present != null) {
                dateAfter(draft, present.lastModifiedTime());
            }
            present = Files.readAttributes(draft, BasicFileAttributes.class);
        }
        var file = WrittenFile.of(path, Sha256.of(bytes), present);
        add(file);
        return file;
    }

    /**
     * Web servers and rsync tell two versions of a file apart by its size and its time in whole seconds, so two builds in
     * one second must not give it the same time.
     */
    private static void dateAfter(Path draft, FileTime replaced) throws IOException {
        long last = replaced.to(TimeUnit.SECONDS);
        long lead = last - Files.getLastModifiedTime(draft).to(TimeUnit.SECONDS);
        // A time that lies far ahead is another clock's.
        if (lead >= 0 && lead < TimeUnit.HOURS.toSeconds(1)) {
            Files.setLastModifiedTime(draft, FileTime.from(last + 1, TimeUnit.SECONDS));
        }
    }

    /** Returns where the file is to be written. A folder that the site lacks arrives whole, in one rename. */
    private Path addDraft(String path, boolean replaces) throws IOException {
        var newFolder = stage.canRenameFolders() ? site.outermostAbsentFolder(path) : null;
        if (newFolder == null) {
            var file = stage.nextFile();
            drafts.put(path, new Draft(file, replaces));
            return file;
        }
        if (!drafts.containsKey(newFolder)) {
            drafts.put(newFolder, new Draft(stage.inNewFolder(newFolder), false));
        }
        return stage.inNewFolder(path);
    }

    /** Keeps these files of an earlier build in the site if all of them are intact, and says whether they are. */
    public boolean keep(List<WrittenFile> earlier) throws IOException {
        for (var file : earlier) {
            var present = written.has(file.path(), file.sha256()) ? site.readAttributes(file.path()) : null;
            if (present == null || !file.describes(present)) {
                return false;
            }
        }
        earlier.forEach(this::add);
        return true;
    }

    private void add(WrittenFile file) {
        if (files.putIfAbsent(file.path(), file) != null) {
            throw new IllegalStateException("two documents have the address " + file.path());
        }
    }

    /** The files that a commit would withdraw, had nobody changed them. */
    public List<String> findSpared() throws IOException {
        var spared = new ArrayList<String>();
        deletable(withdrawn().stream().filter(path -> !SEAL.contains(path)).toList(), spared);
        return spared;
    }

    /** Whether the folder has a signature that a build made. */
    public boolean isSigned() throws IOException {
        return written.paths().contains(SshSignature.FILE) && site.readAttributes(SshSignature.FILE) != null;
    }

    /** Whether the folder has a signature that no build made, of other checksums than the coming ones. */
    public boolean outdatesForeignSignature() throws IOException {
        return !written.paths().contains(SshSignature.FILE)
                && site.readAttributes(SshSignature.FILE) != null
                && !written.has(ChecksumList.FILE, Sha256.of(ChecksumList.format(lines())));
    }

    private List<Line> lines() {
        return files.values().stream()
                .map(file -> new Line(file.path(), file.sha256()))
                .sorted(Comparator.comparing(Line::path))
                .toList();
    }

    private List<String> withdrawn() {
        return written.paths().stream()
                .filter(path -> !files.containsKey(path))
                .sorted(SitePaths.linkedFirst().reversed())
                .toList();
    }

    /**
     * Puts the site in place. New files come first, as nothing links to them yet; then those that change; then what is
     * withdrawn goes, as nothing links to it any more; and last come the signature and the checksums.
     *
     * @param overwrite whether to replace files that no build wrote
     * @param signingKey without one, an earlier build's signature is withdrawn
     * @throws ForeignFilesInTheWay before anything has changed
     * @throws SshSignature.SigningFailed likewise
     */
    public FolderChanges commit(boolean overwrite, @Nullable Path signingKey) throws IOException {
        var lines = new ArrayList<>(lines());
        var checksums = ChecksumList.format(lines);
        lines.add(new Line(ChecksumList.FILE, put(ChecksumList.FILE, checksums).sha256()));
        if (signingKey != null) {
            var signature = put(SshSignature.FILE, SshSignature.sign(checksums, signingKey, stage.folder()));
            lines.add(new Line(signature.path(), signature.sha256()));
        }
        var order = drafts.keySet().stream().sorted(SitePaths.linkedFirst()).toList();
        var withdrawn = withdrawn();
        refuseObstacles(order, withdrawn, overwrite);
        var deletions = deletable(withdrawn, new ArrayList<>());
        try {
            prepareFolders(order, deletions);
            var moves = plan(order, deletions);
            written.begin(
                    lines.stream().filter(line -> changed.contains(line.path())).toList());
            written.planFinish(ChecksumList.format(lines), moves);
            for (var path : SEAL) {
                plan(path, moves);
            }
            moves.run();
        } catch (IOException fault) {
            // A move that could not be undone leaves the journal, for the next build to complete the site.
            siteChanged = fault.getSuppressed().length > 0;
            if (!siteChanged) {
                written.abandon();
                deleteEmptyFolders(order);
            }
            throw fault;
        }
        siteChanged = true;
        deleteEmptyFolders(withdrawn);
        return new FolderChanges(files.size(), changed.size(), deletions.size());
    }

    private UndoableMoves plan(List<String> order, List<String> deletions) throws IOException {
        var moves = new UndoableMoves(stage.folder());
        // Git would otherwise change line ends, and with them the checksums. The office's own file is left alone.
        if (site.readAttributes(GIT_ATTRIBUTES) == null) {
            moves.add(Files.writeString(stage.nextFile(), "* -text\n"), site.resolve(GIT_ATTRIBUTES));
        }
        for (boolean replacing : new boolean[] {false, true}) {
            for (var path : order) {
                if (!SEAL.contains(path)
                        && Objects.requireNonNull(drafts.get(path)).replaces() == replacing) {
                    plan(path, moves);
                }
            }
        }
        deletions.forEach(path -> moves.remove(site.resolve(path)));
        return moves;
    }

    private void plan(String path, UndoableMoves moves) throws IOException {
        var draft = drafts.get(path);
        if (draft != null && draft.replaces()) {
            moves.replace(draft.staged(), site.resolve(path));
        } else if (draft != null) {
            moves.add(draft.staged(), site.resolve(path));
        }
    }

    private void refuseObstacles(List<String> paths, List<String> withdrawn, boolean overwrite) throws IOException {
        var obstacles = new TreeSet<String>();
        var foreign = new TreeSet<String>();
        var ownInAnotherCase = byLowerCase(withdrawn);
        for (var path : paths) {
            site.obstacle(path).ifPresent(obstacles::add);
            if (!written.paths().contains(path)
                    && site.readAttributes(path) != null
                    && !isAlias(path, ownInAnotherCase)) {
                foreign.add(path);
            }
        }
        if (!obstacles.isEmpty()) {
            throw new ForeignFilesInTheWay(obstacles, false);
        }
        if (!foreign.isEmpty() && !overwrite) {
            throw new ForeignFilesInTheWay(foreign, true);
        }
    }

    /** Creates the missing folders, and finds a lack of permission in any folder that will change. */
    private void prepareFolders(List<String> arriving, List<String> leaving) throws IOException {
        var checked = new HashSet<String>();
        for (var path : Stream.concat(arriving.stream(), leaving.stream()).toList()) {
            var parent = SitePaths.parent(path);
            if (checked.add(parent)) {
                site.createParents(path);
                if (!Files.isWritable(site.resolve(parent))) {
                    throw new AccessDeniedException(site.resolve(parent).toString());
                }
            }
        }
    }

    /** The withdrawn files that are still as a build wrote them. The others are added to {@code spared}. */
    private List<String> deletable(List<String> withdrawn, List<String> spared) throws IOException {
        var current = byLowerCase(withdrawn.isEmpty() ? List.of() : files.keySet());
        var deletable = new ArrayList<String>();
        for (var path : withdrawn) {
            var present = site.readAttributes(path);
            if (present != null && !isAlias(path, current)) {
                boolean untouched = present.isRegularFile()
                        && written.has(path, Sha256.of(Files.newInputStream(site.resolve(path))));
                (untouched ? deletable : spared).add(path);
            }
        }
        return deletable;
    }

    private void deleteEmptyFolders(List<String> paths) throws IOException {
        for (var path : paths) {
            site.deleteEmptyParents(path);
        }
    }

    private static Map<String, String> byLowerCase(Collection<String> paths) {
        var map = new HashMap<String, String>();
        paths.forEach(path -> map.put(path.toLowerCase(Locale.ROOT), path));
        return map;
    }

    /** On Windows and macOS, Votes.csv and votes.csv are one file. */
    private boolean isAlias(String path, Map<String, String> others) throws IOException {
        var other = others.get(path.toLowerCase(Locale.ROOT));
        return other != null
                && site.readAttributes(other) != null
                && Files.isSameFile(site.resolve(path), site.resolve(other));
    }

    @Override
    public void close() throws IOException {
        try {
            stage.delete();
            if (!siteChanged) {
                lock.removeCreated();
            }
        } finally {
            lock.release();
        }
    }
}

package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.seatproof.file.Sha256;
import org.seatproof.publish.ChecksumList.Line;

/**
 * One build's turn at a site's folder. Files are first collected out of sight, from any number of threads; readers
 * notice nothing until {@link #commit}, which only renames and deletes. Closing without a commit leaves the site as it
 * was.
 */
public final class Publication implements AutoCloseable {
    /** The folder, inside the site, of the lock, the ledger and the stage. */
    public static final String RECORDS = ".seatproof";

    /** A file on the stage, and whether it is to replace one. */
    private record Draft(Path file, boolean replaces) {}

    private final SiteFolder tree;
    private final Path stage;
    private final FolderLock lock;
    private final WrittenFilesRecord ledger;
    private final Map<String, WrittenFile> files = new ConcurrentHashMap<>();
    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private boolean begun;

    private Publication(Path folder, FolderLock lock) throws IOException {
        this.tree = new SiteFolder(folder);
        // Inside the site, because a rename is atomic only within one file system, and files inherit its group.
        this.stage = folder.resolve(RECORDS).resolve("stage");
        this.lock = lock;
        this.ledger = new WrittenFilesRecord(folder.resolve(RECORDS), stage);
        clearStage();
        if (stage.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    stage, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(stage);
        }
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
        var present = tree.look(path);
        boolean same = present != null
                && present.isRegularFile()
                && present.size() == bytes.length
                && Arrays.equals(Files.readAllBytes(tree.resolve(path)), bytes);
        if (present == null || !same) {
            var draft = stage.resolve(Integer.toString(numbers.incrementAndGet()));
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            drafts.put(path, new Draft(draft, present != null));
            present = Files.readAttributes(draft, BasicFileAttributes.class);
        }
        var written = WrittenFile.of(path, Sha256.of(bytes), present);
        add(written);
        return written;
    }

    /** Keeps these files of an earlier build in the site if all of them are intact, and says whether they are. */
    public boolean keep(List<WrittenFile> earlier) throws IOException {
        for (var file : earlier) {
            var present = ledger.has(file.path(), file.sha256()) ? tree.look(file.path()) : null;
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

    /**
     * Puts the site in place. New files come first, as nothing links to them yet; then those that change; then what is
     * withdrawn goes, as nothing links to it any more; and last come the checksums.
     *
     * @param overwrite whether to replace files that no build wrote
     * @throws ForeignFilesInTheWay before anything has changed
     */
    public FolderChanges commit(boolean overwrite) throws IOException {
        var lines = new ArrayList<Line>(files.size() + 1);
        files.values().forEach(file -> lines.add(new Line(file.path(), file.sha256())));
        lines.sort(Comparator.comparing(Line::path));
        lines.add(new Line(
                ChecksumList.FILE,
                put(ChecksumList.FILE, ChecksumList.format(lines)).sha256()));
        var order = drafts.keySet().stream().sorted(SitePaths.linkedFirst()).toList();
        var withdrawn = ledger.paths().stream()
                .filter(path -> !files.containsKey(path))
                .sorted(SitePaths.linkedFirst().reversed())
                .toList();
        refuseObstacles(order, withdrawn, overwrite);
        prepare(order, lines);

        int written = drafts.size();
        var checksums = drafts.remove(ChecksumList.FILE);
        for (boolean replacing : new boolean[] {false, true}) {
            for (var path : order) {
                var draft = drafts.get(path);
                if (draft != null && draft.replaces() == replacing) {
                    Files.move(draft.file(), tree.resolve(path), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
        var spared = new ArrayList<String>();
        int deleted = withdraw(withdrawn, spared);
        ledger.finish();
        if (checksums != null) {
            Files.move(checksums.file(), tree.resolve(ChecksumList.FILE), StandardCopyOption.ATOMIC_MOVE);
        }
        return new FolderChanges(files.size(), written, deleted, spared);
    }

    private void refuseObstacles(List<String> paths, List<String> withdrawn, boolean overwrite) throws IOException {
        var obstacles = new TreeSet<String>();
        var foreign = new TreeSet<String>();
        var ownInAnotherCase = byLowerCase(withdrawn);
        for (var path : paths) {
            tree.obstacle(path).ifPresent(obstacles::add);
            if (!ledger.paths().contains(path) && tree.look(path) != null && !isAlias(path, ownInAnotherCase)) {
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

    /** Everything that needs space or permission, so that their lack shows before the first rename. */
    private void prepare(List<String> paths, List<Line> lines) throws IOException {
        try {
            var checked = new HashSet<String>();
            for (var path : paths) {
                var parent = SitePaths.parent(path);
                if (checked.add(parent)) {
                    tree.prepare(path);
                    if (!Files.isWritable(tree.resolve(parent))) {
                        throw new AccessDeniedException(tree.resolve(parent).toString());
                    }
                }
            }
            var coming = lines.stream().filter(line -> drafts.containsKey(line.path()));
            ledger.begin(coming.toList(), ChecksumList.format(lines));
            begun = true;
        } catch (IOException fault) {
            for (var path : paths) {
                tree.prune(path);
            }
            throw fault;
        }
    }

    private int withdraw(List<String> paths, List<String> spared) throws IOException {
        var current = byLowerCase(paths.isEmpty() ? List.of() : files.keySet());
        int deleted = 0;
        for (var path : paths) {
            var present = tree.look(path);
            if (present == null || isAlias(path, current)) {
                continue;
            }
            if (present.isRegularFile() && ledger.has(path, Sha256.of(Files.newInputStream(tree.resolve(path))))) {
                Files.delete(tree.resolve(path));
                deleted++;
            } else {
                spared.add(path);
            }
        }
        for (var path : paths) {
            tree.prune(path);
        }
        return deleted;
    }

    private static Map<String, String> byLowerCase(Collection<String> paths) {
        var map = new HashMap<String, String>();
        paths.forEach(path -> map.put(path.toLowerCase(Locale.ROOT), path));
        return map;
    }

    /** On Windows and macOS, Votes.csv and votes.csv are one file. */
    private boolean isAlias(String path, Map<String, String> others) throws IOException {
        var other = others.get(path.toLowerCase(Locale.ROOT));
        return other != null && tree.look(other) != null && Files.isSameFile(tree.resolve(path), tree.resolve(other));
    }

    private void clearStage() throws IOException {
        if (Files.isDirectory(stage, LinkOption.NOFOLLOW_LINKS)) {
            try (var leftovers = Files.newDirectoryStream(stage)) {
                for (var file : leftovers) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(stage);
    }

    @Override
    public void close() throws IOException {
        try {
            clearStage();
            if (!begun) {
                lock.retract();
            }
        } finally {
            lock.release();
        }
    }
}

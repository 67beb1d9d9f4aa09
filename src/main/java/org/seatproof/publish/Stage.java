package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** The private folder in which drafts wait until they are renamed into the site. Threads may share it. */
final class Stage {
    private final Path folder;
    private final AtomicInteger numbers = new AtomicInteger();
    private final Set<String> madeFolders = new HashSet<>();

    /** Makes the folder, without what a build that was cut short has left in it. */
    Stage(Path folder) throws IOException {
        this.folder = folder;
        delete();
        if (isPosix()) {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(folder);
        }
    }

    Path folder() {
        return folder;
    }

    /** The place for a file that is renamed on its own. */
    Path nextFile() {
        return folder.resolve(Integer.toString(numbers.incrementAndGet()));
    }

    /** Windows refuses to rename a folder while a program, such as a virus scanner, reads a file in it. */
    boolean canRenameFolders() {
        return isPosix();
    }

    /** The place for this path of the site, in a folder that is renamed whole. */
    Path inNewFolder(String path) throws IOException {
        makeFolder(SitePaths.parent(path));
        return mirrored(path);
    }

    private Path mirrored(String path) {
        return folder.resolve("new").resolve(path);
    }

    /** Makes none twice, so that a build fails, and publishes no part, if someone deletes the stage under it. */
    private synchronized void makeFolder(String path) throws IOException {
        if (!madeFolders.contains(path)) {
            if (!path.isEmpty()) {
                makeFolder(SitePaths.parent(path));
            }
            // On macOS, it may have been made under a name in another case.
            if (!Files.isDirectory(mirrored(path))) {
                Files.createDirectory(mirrored(path));
            }
            madeFolders.add(path);
        }
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    void delete() throws IOException {
        FileTree.delete(folder);
    }
}

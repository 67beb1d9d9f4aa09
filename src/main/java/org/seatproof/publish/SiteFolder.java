package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A site's folder as a build finds it. No symbolic link below its root is followed: it could lead anywhere. */
public final class SiteFolder {
    private enum Folder {
        PRESENT,
        ABSENT,
        /** A file or a link stands in its place, or in that of a folder above it. */
        BLOCKED
    }

    private final Path root;
    private final Map<String, Folder> folders = new ConcurrentHashMap<>(Map.of("", Folder.PRESENT));

    public SiteFolder(Path root) {
        this.root = root;
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    /** What stands at this path; null for nothing. */
    public @Nullable BasicFileAttributes readAttributes(String path) throws IOException {
        if (folder(SitePaths.parent(path)) != Folder.PRESENT) {
            return null;
        }
        try {
            return Files.readAttributes(resolve(path), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException nothing) {
            return null;
        }
    }

    private Folder folder(String path) throws IOException {
        var state = folders.get(path);
        if (state == null) {
            state = folder(SitePaths.parent(path));
            if (state == Folder.PRESENT) {
                var found = readAttributes(path);
                state = found == null ? Folder.ABSENT : found.isDirectory() ? Folder.PRESENT : Folder.BLOCKED;
            }
            folders.put(path, state);
        }
        return state;
    }

    /** What keeps any file from being put at this path: a folder there, or something else in a folder's place. */
    Optional<String> obstacle(String path) throws IOException {
        var blocked = path;
        while (folder(SitePaths.parent(blocked)) == Folder.BLOCKED) {
            blocked = SitePaths.parent(blocked);
        }
        var found = readAttributes(path);
        return !blocked.equals(path) || (found != null && found.isDirectory())
                ? Optional.of(blocked)
                : Optional.empty();
    }

    /** The first of the folders above this path that the site lacks; null if it lacks none. */
    @Nullable
    String outermostAbsentFolder(String path) throws IOException {
        var absent = path;
        while (folder(SitePaths.parent(absent)) == Folder.ABSENT) {
            absent = SitePaths.parent(absent);
        }
        return absent.equals(path) ? null : absent;
    }

    /** Creates the folders above this path. */
    void createParents(String path) throws IOException {
        var parent = SitePaths.parent(path);
        if (folder(parent) == Folder.ABSENT) {
            createParents(parent);
            Files.createDirectories(resolve(parent));
            folders.put(parent, Folder.PRESENT);
        }
    }

    /** Deletes the folders above this path as far as they are empty. */
    void deleteEmptyParents(String path) throws IOException {
        for (var parent = SitePaths.parent(path); !parent.isEmpty(); parent = SitePaths.parent(parent)) {
            if (folder(parent) == Folder.PRESENT) {
                try {
                    Files.delete(resolve(parent));
                } catch (FileSystemException inUse) {
                    return;
                }
                folders.put(parent, Folder.ABSENT);
            }
        }
    }
}

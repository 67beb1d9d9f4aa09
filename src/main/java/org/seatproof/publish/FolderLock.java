package org.seatproof.publish;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Admits one build at a time to a folder. The operating system frees it when a build is killed. */
final class FolderLock {
    /** The system's locks tell processes apart, but not threads. */
    private static final Map<Path, Semaphore> IN_THIS_PROCESS = new ConcurrentHashMap<>();

    private final Path file;
    private final FileChannel channel;
    private final Semaphore threadLock;
    /** What did not exist before, innermost first. */
    private final List<Path> created;

    private FolderLock(Path file, FileChannel channel, Semaphore threadLock, List<Path> created) {
        this.file = file;
        this.channel = channel;
        this.threadLock = threadLock;
        this.created = created;
    }

    /** Waits for the lock, creating its file if need be. {@code waiting} is called if another build has it. */
    static FolderLock acquire(Path file, Runnable waiting) throws IOException {
        var threadLock = IN_THIS_PROCESS.computeIfAbsent(file, key -> new Semaphore(1));
        if (!threadLock.tryAcquire()) {
            waiting.run();
            threadLock.acquireUninterruptibly();
        }
        FolderLock lock = null;
        try {
            while (lock == null) {
                lock = attempt(file, threadLock, waiting);
            }
            return lock;
        } finally {
            if (lock == null) {
                threadLock.release();
            }
        }
    }

    private static @Nullable FolderLock attempt(Path file, Semaphore threadLock, Runnable waiting) throws IOException {
        var created = new ArrayList<Path>();
        for (var path = file; path != null && Files.notExists(path); path = path.getParent()) {
            created.add(path);
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException removedByAFailedFirstBuild) {
            return null;
        }
        boolean held = false;
        try {
            if (channel.tryLock() == null) {
                waiting.run();
                channel.lock();
            }
            // A lock on a deleted file keeps nobody out. Whoever deletes it says so by leaving a byte in it.
            held = channel.size() == 0 || (Files.exists(file) && Files.size(file) > 0);
            return held ? new FolderLock(file, channel, threadLock, created) : null;
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    /** Removes what had to be created for the lock, so that a first build that fails leaves nothing. */
    void removeCreated() throws IOException {
        if (created.isEmpty()) {
            return;
        }
        Files.deleteIfExists(file);
        channel.write(ByteBuffer.allocate(1));
        try {
            for (var folder : created.subList(1, created.size())) {
                Files.deleteIfExists(folder);
            }
        } catch (DirectoryNotEmptyException inUseByNow) {
            // It stays, and so do the folders above it.
        }
    }

    void release() throws IOException {
        try {
            channel.close();
        } finally {
            threadLock.release();
        }
    }
}

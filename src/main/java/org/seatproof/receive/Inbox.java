package org.seatproof.receive;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.seatproof.publish.FileTree;
import org.seatproof.publish.Publication;

/**
 * The folder that exports arrive in. The delivery in hand has a folder among the inbox's own records, which one rename
 * creates and another files away. So a run that is killed leaves it either there, to be done again, or done.
 */
record Inbox(Path folder, Path root) {
    static final String TAKEN = "taken";
    static final String REFUSED = "refused";
    private static final String LOG = "log.txt";
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,9})-.*");

    /** Waits until no other process works in this inbox. Closing the channel, or being killed, admits the next. */
    FileChannel lock() throws IOException {
        Files.createDirectories(records());
        if (!Files.exists(folder.resolve(".gitignore"))) {
            // Exports may hold dates of birth, and many a source folder is a public repository.
            Files.writeString(folder.resolve(".gitignore"), "*\n");
        }
        var channel = FileChannel.open(records().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            channel.lock();
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** What has arrived, the earliest first. */
    List<Arrival> arrivals() throws IOException {
        var arrivals = new ArrayList<Arrival>();
        for (var path : content(folder)) {
            if (!List.of(TAKEN, REFUSED, LOG).contains(String.valueOf(path.getFileName()))) {
                Arrival.at(path).ifPresent(arrivals::add);
            }
        }
        arrivals.sort(Comparator.comparing(Arrival::saved));
        return arrivals;
    }

    Optional<DeliveryFolder> inHand() {
        return Optional.of(records().resolve("delivery"))
                .filter(Files::isDirectory)
                .map(found -> new DeliveryFolder(found, root));
    }

    /** Takes a copy of these files in hand. The originals stay, since their sender may not have finished after all. */
    DeliveryFolder begin(List<Arrival.Stamp> files) throws IOException {
        var draft = records().resolve("draft");
        FileTree.delete(draft);
        Files.createDirectories(draft);
        for (var stamp : files) {
            var copy = draft.resolve("export").resolve(folder.relativize(stamp.file()));
            Files.createDirectories(copy.resolveSibling(""));
            Files.setLastModifiedTime(Files.copy(stamp.file(), copy), FileTime.from(stamp.saved()));
        }
        return new DeliveryFolder(
                Files.move(draft, records().resolve("delivery"), StandardCopyOption.ATOMIC_MOVE), root);
    }

    /** Forgets the delivery in hand. */
    void drop(DeliveryFolder delivery) throws IOException {
        var draft = records().resolve("draft");
        FileTree.delete(draft);
        FileTree.delete(Files.move(delivery.folder(), draft, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Removes what has been copied, and the folders that this leaves empty. */
    void remove(Arrival arrival) throws IOException {
        for (var file : arrival.paths()) {
            try {
                for (var path = file; path.startsWith(arrival.path()); path = path.resolveSibling("")) {
                    Files.deleteIfExists(path);
                }
            } catch (DirectoryNotEmptyException holdsMore) {
                // It goes with its last file, or stays for what is not delivered yet.
            }
        }
    }

    /** Deliveries are numbered in one sequence, whether they are taken or refused. */
    int nextNumber() throws IOException {
        var all = filed(TAKEN);
        all.putAll(filed(REFUSED));
        return all.isEmpty() ? 1 : all.lastKey() + 1;
    }

    /** Moves a delivery among the taken or the refused, under a name that file systems allow. */
    void file(Path delivery, String shelf, int number, String name) throws IOException {
        var numbered = String.format(Locale.ROOT, "%04d-%s", number, name.replaceFirst("(?s)(.{60}).+", "$1"));
        Files.move(
                delivery,
                Files.createDirectories(folder.resolve(shelf)).resolve(numbered),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** The deliveries that were taken, or refused, by their numbers. */
    NavigableMap<Integer, DeliveryFolder> filed(String shelf) throws IOException {
        var filed = new TreeMap<Integer, DeliveryFolder>();
        for (var path : content(folder.resolve(shelf))) {
            var name = NUMBERED.matcher(String.valueOf(path.getFileName()));
            if (name.matches()) {
                filed.put(Integer.valueOf(name.group(1)), new DeliveryFolder(path, root));
            }
        }
        return filed;
    }

    /** Messages name a delivery's files as they arrived, since the copy that was read is gone by the time they are seen. */
    String withNamesAsDelivered(String message) {
        return message.replace(
                Path.of(Publication.RECORDS, "delivery", "export")
                        + folder.getFileSystem().getSeparator(),
                "");
    }

    void log(String entry) throws IOException {
        Files.writeString(folder.resolve(LOG), entry + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** By this name, whatever watches the sources passes over the inbox. */
    private Path records() {
        return folder.resolve(Publication.RECORDS);
    }

    /** By name; nothing if there is no such folder. */
    static List<Path> content(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}

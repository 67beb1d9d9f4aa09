package org.seatproof.receive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.Decoding;
import org.seatproof.publish.AtomicFile;

/**
 * What is kept of one delivery: its files in {@code export/}, and the election files that it changed in {@code before/}
 * and {@code after/}, by their paths in the source folder {@code root}.
 */
record DeliveryFolder(Path folder, Path root) {
    private static final List<String> KEYS_OF_A_COUNT = List.of("status", "countedAt", "districts");

    /** Empty for a step back, which has no files. */
    Optional<Arrival> export() throws IOException {
        var only = Inbox.content(folder.resolve("export"));
        return only.isEmpty() ? Optional.empty() : Arrival.at(only.get(0));
    }

    /** Replaces an election file, once its two states are on record. A second try keeps the first one's earlier state. */
    void change(Path election, byte[] content) throws IOException {
        if (!Files.exists(copy("before", election))) {
            AtomicFile.write(copy("before", election), Files.readAllBytes(election));
        }
        AtomicFile.write(copy("after", election), content);
        AtomicFile.write(election, content);
    }

    List<Path> changed() throws IOException {
        var after = folder.resolve("after");
        return Arrival.at(after).map(Arrival::paths).orElse(List.of()).stream()
                .map(copy -> root.resolve(after.relativize(copy)))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** The election file with the count that it had before this delivery. What was edited in it since then stays. */
    byte[] undone(Path election) throws IOException {
        var now = Files.readAllBytes(election);
        var before = Files.readAllBytes(copy("before", election));
        if (Arrays.equals(now, before) || Arrays.equals(now, Files.readAllBytes(copy("after", election)))) {
            return before;
        }
        var text = text(now);
        for (var key : KEYS_OF_A_COUNT) {
            // A key with the indented lines and the list items below it. An update has them all at the start of a line.
            var section =
                    Pattern.compile("(?m)^[\"']?" + key + "[\"']? *:.*+\n(?:(?:(?:#.*+)?\n)*+(?:[ \t]|- ).*+\n)*+");
            var earlier = section.matcher(text(before));
            var lines = earlier.find() ? earlier.group() : "";
            var present = section.matcher(text);
            text = present.find()
                    ? text.substring(0, present.start()) + lines + text.substring(present.end())
                    : text + lines;
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    void undo() throws IOException {
        for (var election : changed()) {
            AtomicFile.write(election, undone(election));
        }
    }

    private Path copy(String state, Path election) {
        return folder.resolve(state).resolve(root.relativize(election));
    }

    private static String text(byte[] bytes) {
        var text = Decoding.decode("", bytes).value().orElse("");
        return text.endsWith("\n") ? text : text + "\n";
    }
}

package org.seatproof.build.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Parliament;
import org.seatproof.file.Sha256;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.problem.Problem;

/**
 * The checksums, references and warnings of an election file: enough to skip it while it is unchanged.
 *
 * @param inputs the file itself and those that it refers to
 * @param parts empty unless it is a parliament
 * @param warnings from reading and counting it
 */
public record SourceStamp(
        String id, List<Input> inputs, @Nullable String previous, List<String> parts, List<Problem> warnings) {

    /** A file by its absolute path, with the checksum of the bytes that were read. */
    public record Input(String path, String sha256) {}

    /** Another election's id, with the keys under which the file names it. */
    public record Reference(String id, List<String> keys) {}

    public static SourceStamp of(ElectionFile file, List<Problem> warnings) {
        var inputs = new ArrayList<Input>();
        for (int i = 0; i < file.paths().size(); i++) {
            var path = file.paths().get(i).toAbsolutePath().toString();
            inputs.add(new Input(path, Sha256.of(file.attachments().get(i).bytes())));
        }
        var entry = file.entry();
        return new SourceStamp(
                entry.id(),
                inputs,
                entry.about().previous(),
                entry instanceof Parliament parliament ? parliament.parts() : List.of(),
                warnings);
    }

    /** The elections that this file names. They are published with it, because its pages link to them. */
    public List<Reference> references() {
        return Stream.concat(
                        Stream.ofNullable(previous).map(id -> new Reference(id, List.of("previous"))),
                        parts.stream().map(id -> new Reference(id, List.of("parts", id))))
                .toList();
    }

    public boolean isParliament() {
        return !parts.isEmpty();
    }

    /** Reads every file, to see whether it still has the same content. */
    public boolean compareWithDisk() {
        try {
            for (var input : inputs) {
                var file = Path.of(input.path());
                if (!Files.isRegularFile(file)
                        || !Sha256.of(Files.newInputStream(file)).equals(input.sha256())) {
                    return false;
                }
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    public String fingerprint() {
        var parts = new ArrayList<>(List.of(id));
        inputs.forEach(input -> parts.addAll(List.of(input.path(), input.sha256())));
        return Fingerprints.of(parts);
    }
}

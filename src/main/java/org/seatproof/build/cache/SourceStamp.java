package org.seatproof.build.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Parliament;
import org.seatproof.file.Sha256;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.problem.Problem;

/**
 * What a build has to know of an election file that it does not read again.
 *
 * @param inputs the file itself and those that it refers to
 * @param parts empty unless it is a parliament
 * @param warnings from reading and counting it
 */
public record SourceStamp(
        String id, List<Input> inputs, @Nullable String previous, List<String> parts, List<Problem> warnings) {

    /** A file by its absolute path, with the checksum of the bytes that were read. */
    public record Input(String path, String sha256) {}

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

    public boolean isParliament() {
        return !parts.isEmpty();
    }

    /** Whether every file still has the content that was read. */
    public boolean isCurrent() {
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

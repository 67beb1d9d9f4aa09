package org.seatproof.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seatproof.input.electionfile.ElectionFileReader;
import org.seatproof.input.electionfile.KeyLocations;
import org.seatproof.input.files.ElectionPaths;
import org.seatproof.input.files.ReferencedFiles;
import org.seatproof.input.files.SiteSettingsReader;
import org.seatproof.input.files.SourceDisk;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.problem.Reading;
import org.seatproof.settings.SiteSettings;

/** The folder from which a site is built. It keeps no state, so threads may share it. */
public final class SourceFolder {
    private final SourceDisk disk;

    /** Relative paths are taken from {@code root}, and messages name files from there. */
    public SourceFolder(Path root) {
        this.disk = new SourceDisk(root);
    }

    /** An election file's id: its name without the extension, or the folder's name for an {@code election.yaml}. */
    public static String idOf(Path file) {
        return ElectionPaths.idOf(file);
    }

    /**
     * The election files that these paths stand for, as absolute paths in the order of their ids. A path is a file, an
     * election's folder, or a folder of elections.
     */
    public Reading<List<Path>> find(List<Path> paths) {
        return Problems.gather("", problems -> Optional.of(ElectionPaths.find(disk, paths, problems)));
    }

    /** Reads one election file and all that it refers to. */
    public Reading<ElectionFile> read(Path file) {
        var path = disk.resolve(file);
        return read(path, new ReferencedFiles(disk, path));
    }

    /** Reads the election file as it would be with this content. */
    public Reading<ElectionFile> read(Path file, byte[] content) {
        var path = disk.resolve(file);
        return read(path, new ReferencedFiles(disk, path).assuming(path, content));
    }

    private Reading<ElectionFile> read(Path path, ReferencedFiles references) {
        return Problems.gather(disk.nameOf(path), problems -> {
            if (!ElectionPaths.accepts(disk, path, problems)) {
                return Optional.empty();
            }
            return references.open(path, problems).flatMap(root -> {
                var locations = new KeyLocations(disk.nameOf(path), root);
                var reader = new ElectionFileReader(idOf(path), references, locations);
                return reader.read(root)
                        .map(entry -> new ElectionFile(entry, references, locations, reader.formerRules()));
            });
        });
    }

    /** Reads {@code site.yaml} with its logo, {@code pages/} and {@code templates/}. Each may be absent. */
    public Reading<SiteSettings> publisher() {
        return Problems.gather("site.yaml", problems -> Optional.of(new SiteSettingsReader(disk, problems).read()));
    }
}

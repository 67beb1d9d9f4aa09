package org.seatproof.input.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.seatproof.base.Decoding;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;
import org.seatproof.base.SourceFile;
import org.seatproof.base.Suggestions;
import org.seatproof.election.Text;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** The files that one YAML or JSON file refers to, which must lie inside the source folder. */
public final class ReferencedFiles {
    private static final int LONGEST_PATH = 1000;

    private final SourceDisk disk;
    private final Path folder;
    private final Path boundary;
    private final Map<Path, byte[]> read = new LinkedHashMap<>();
    private final Map<Path, byte[]> reduced = new HashMap<>();

    /** A file's content, with its name for messages. */
    public record ReferencedFile(Path path, SourceFile content) {
        public String name() {
            return content.name();
        }

        public byte[] bytes() {
            return content.bytes();
        }

        public Optional<String> text(Problems problems) {
            return problems.take(Decoding.decode(name(), bytes()));
        }
    }

    public ReferencedFiles(SourceDisk disk, Path file) {
        this.disk = disk;
        this.folder = Objects.requireNonNullElse(file.getParent(), file);
        this.boundary = SourceDisk.liesWithin(folder, disk.root()) ? disk.root() : folder;
    }

    /** Takes these bytes for the file's content, in place of what the disk has. */
    public ReferencedFiles assuming(Path file, byte[] content) {
        read.put(file, content);
        return this;
    }

    /** Publishes these bytes in place of a file that was read, such as a table without the columns that were not. */
    public void publishAs(Path file, byte[] content) {
        reduced.put(file, content);
    }

    /** Reads and parses the referring file itself. */
    public Optional<Value> open(Path file, Problems problems) {
        return load(file, Limits.DOCUMENT_BYTES, problems)
                .flatMap(own -> own.text(problems).map(text -> Value.parse(own.name(), text, problems)));
    }

    /** The file that a value names. */
    public Optional<ReferencedFile> follow(Value value, int limit) {
        return value.single("a file's name")
                .flatMap(name -> locate(value, name))
                .flatMap(path -> load(path, limit, value.problems()));
    }

    /** A text in Markdown, each version of which may stand in place or be the name of a {@code .md} file. */
    public Optional<Text> markdown(Value value) {
        return TextValues.text(value, version -> {
            var typed = version.typed().orElse("");
            boolean isFile = typed.toLowerCase(Locale.ROOT).endsWith(".md")
                    && (typed.chars().noneMatch(Character::isWhitespace)
                            || resolve(typed).filter(Files::exists).isPresent());
            if (typed.indexOf(' ') < 0 && typed.matches("(?i)[^\\s:]+\\.(txt|docx?|odt|rtf|pdf|html?|markdown)")) {
                return version.refuse(
                        English.quoted(typed) + " looks like a file's name, but only Markdown files are read",
                        "Save the text as plain text, under a name that ends in .md, or write it here.");
            }
            return isFile
                    ? follow(version, Limits.DOCUMENT_BYTES).flatMap(file -> file.text(version.problems()))
                    : TextValues.words(version);
        });
    }

    /** Every file that was read, the referring one first. */
    public List<Path> paths() {
        return List.copyOf(read.keySet());
    }

    /** The same files as they were read, named from the source folder. */
    public List<SourceFile> asRead() {
        return read.entrySet().stream()
                .map(file -> new SourceFile(disk.nameOf(file.getKey()), file.getValue()))
                .toList();
    }

    /** The same files as they are to be published, each under its {@link #publishedName}. */
    public List<SourceFile> sourceFiles() {
        return read.entrySet().stream()
                .map(file -> new SourceFile(
                        publishedName(file.getKey()), reduced.getOrDefault(file.getKey(), file.getValue())))
                .toList();
    }

    /**
     * A file's path from the lowest folder that holds all files read so far: no name leads upwards, and references hold.
     */
    public String publishedName(Path file) {
        var base = folder;
        for (var path : read.keySet()) {
            while (!path.startsWith(base)) {
                base = Objects.requireNonNull(base.getParent());
            }
        }
        return SourceDisk.slashed(base.relativize(file));
    }

    private Optional<ReferencedFile> load(Path path, int limit, Problems problems) {
        var bytes = Optional.ofNullable(read.get(path)).or(() -> disk.bytes(path, limit, problems));
        bytes.ifPresent(content -> read.put(path, content));
        return bytes.map(content -> new ReferencedFile(path, new SourceFile(disk.nameOf(path), content)));
    }

    private Optional<Path> locate(Value value, String name) {
        var quoted = English.quoted(name);
        var beside = "Put the file beside this one, and give its name alone.";
        if (name.startsWith("/") || name.startsWith("\\") || name.contains(":")) {
            return value.refuse(quoted + " is not a path from this file's folder", beside);
        }
        var path = resolve(name);
        boolean exists = path.filter(Files::isRegularFile).isPresent();
        if (path.isPresent()
                && (exists
                        ? !SourceDisk.liesWithin(path.get(), boundary)
                        : !path.get().startsWith(boundary) && !path.get().startsWith(folder))) {
            return value.refuse(
                    quoted + " lies outside "
                            + (boundary.equals(disk.root()) ? "the source folder" : "the election's folder"),
                    beside);
        }
        if (exists) {
            return path;
        }
        var neighbours = disk.list(folder, value.problems()).stream()
                .map(SourceDisk::fileName)
                .toList();
        return value.refuse(
                "there is no file " + quoted,
                Suggestions.didYouMean(name, neighbours) + "The name is taken from the folder of this file.");
    }

    private Optional<Path> resolve(String name) {
        if (name.length() > LONGEST_PATH) {
            return Optional.empty();
        }
        try {
            var slashed = name.replace('\\', '/');
            var path = folder.resolve(slashed).normalize();
            if (Files.exists(path)) {
                return Optional.of(path);
            }
            // A Mac may have saved the name with decomposed accents.
            var decomposed = folder.resolve(Normalizer.normalize(slashed, Normalizer.Form.NFD));
            return Optional.of(Files.exists(decomposed) ? decomposed.normalize() : path);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}

package org.seatproof.input.files;

import static org.seatproof.input.files.SourceDisk.stem;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.results.ResultsReader;

/** Finds the election files that some paths stand for. */
public final class ElectionPaths {
    private static final List<String> EXTENSIONS = List.of("yaml", "yml", "json");
    private static final String FILE_IN_OWN_FOLDER = "election";
    private static final String ELECTIONS_FOLDER = "elections";

    private static final Pattern RESULTS_BEGINNING = Pattern.compile("\\{\\s*\"format\":\\s*1,\\s*\"id\":");

    private final SourceDisk disk;
    private final Problems problems;
    private final Map<String, Path> byId = new TreeMap<>();

    private ElectionPaths(SourceDisk disk, Problems problems) {
        this.disk = disk;
        this.problems = problems;
    }

    /** The files in the order of their ids. */
    public static List<Path> find(SourceDisk disk, List<Path> paths, Problems problems) {
        var search = new ElectionPaths(disk, problems);
        paths.forEach(path -> search.visit(disk.resolve(path)));
        return List.copyOf(search.byId.values());
    }

    /** The file's name without its extension; for an {@code election.yaml}, the name of its folder, or in a site's {@code data/<id>/input/} that id. */
    public static String idOf(Path file) {
        var absolute = file.toAbsolutePath().normalize();
        int depth = absolute.getNameCount();
        boolean published = depth >= 4
                && absolute.getName(depth - 2).toString().equals("input")
                && absolute.getName(depth - 4).toString().equals("data");
        var folder = published
                ? SourceDisk.fileName(absolute.getName(depth - 3))
                : absolute.getParent() == null ? "" : SourceDisk.fileName(absolute.getParent());
        return stem(absolute).equalsIgnoreCase(FILE_IN_OWN_FOLDER)
                        && !folder.isEmpty()
                        && !folder.equals(ELECTIONS_FOLDER)
                ? folder
                : stem(absolute);
    }

    /** Whether the file's name fits an election; an error if not. */
    public static boolean accepts(SourceDisk disk, Path file, Problems problems) {
        if (!isDocument(file) && Files.exists(file)) {
            problems.error(
                    Location.of(disk.nameOf(file)),
                    "this is not an election file",
                    "An election's name ends in .yaml, .yml or .json. To make one from a table or another system's export, run \"seatproof import\".");
            return false;
        }
        return true;
    }

    private void visit(Path path) {
        if (!Files.exists(path)) {
            problems.error(
                    Location.of(disk.nameOf(path)),
                    "there is no such file or folder",
                    path.equals(disk.root().resolve(ELECTIONS_FOLDER))
                            ? "Run this in the folder that holds \"elections\", or start a site with \"seatproof new DIR\"."
                            : "Check the name. It is taken from the working directory.");
        } else if (Files.isDirectory(path)) {
            visitFolder(path);
        } else if (accepts(disk, path, problems)) {
            add(path);
        }
    }

    private void visitFolder(Path folder) {
        var content = disk.list(folder, problems);
        if (!SourceDisk.fileName(folder).equals(ELECTIONS_FOLDER)
                && content.stream().anyMatch(ElectionPaths::isElectionInOwnFolder)) {
            electionInOwnFolder(content).forEach(this::add);
            return;
        }
        var found = new ArrayList<Path>();
        for (var path : content) {
            if (Files.isDirectory(path)) {
                found.addAll(electionInOwnFolder(disk.list(path, problems)));
            } else if (isDocument(path)
                    && !(folder.equals(disk.root()) && stem(path).equals("site"))
                    && !(Files.isRegularFile(path) && isResults(path))) {
                found.add(path);
            } else if (isSavedAsText(path)) {
                skipped(path, "this file is skipped", "If it is an election, remove the \".txt\" from its name.");
            } else {
                StrayFiles.checkConflict(path, Location.of(disk.nameOf(path)), problems);
            }
        }
        var ids = found.stream().map(ElectionPaths::idOf).toList();
        for (var file : found) {
            add(file);
            StrayFiles.checkName(idOf(file), ids, Location.of(disk.nameOf(file)), problems);
        }
        if (found.isEmpty()) {
            problems.error(
                    Location.of(disk.nameOf(folder)),
                    "this folder holds no election",
                    "An election is a file <id>.yaml or <id>.json, or a folder <id> with election.yaml in it.");
        }
    }

    /** The election.yaml among a folder's content. Other files there that look like elections are reported. */
    private List<Path> electionInOwnFolder(List<Path> content) {
        for (var path : content) {
            if (!StrayFiles.checkConflict(path, Location.of(disk.nameOf(path)), problems)
                    && (isDocument(path) || isSavedAsText(path))
                    && !isElectionInOwnFolder(path)
                    && !SourceDisk.extension(path).equals("json")
                    && !stem(path).equals("site")) {
                skipped(
                        path,
                        "this file is skipped: in an election's own folder, only election.yaml is read",
                        "If it is an election, move it up among the others, or give it a folder of its own as election.yaml.");
            }
        }
        return content.stream().filter(ElectionPaths::isElectionInOwnFolder).toList();
    }

    /** One that was saved under the name of an election may well be that election's newer state. */
    private void skipped(Path file, String cause, String remedy) {
        var at = Location.of(disk.nameOf(file));
        var withoutTxt = file.resolveSibling(stem(file));
        if (Files.isRegularFile(withoutTxt)
                || SourceDisk.fileName(file).toLowerCase(Locale.ROOT).startsWith(FILE_IN_OWN_FOLDER)) {
            problems.doubt(
                    at,
                    cause + ", though it may hold newer figures",
                    "Keep the right one under the election's name, and move the other away.",
                    StrayFiles.token("second-version", file));
        } else {
            problems.warning(at, cause, remedy, StrayFiles.token("skipped-file", file));
        }
    }

    private static boolean isElectionInOwnFolder(Path path) {
        return isDocument(path) && stem(path).equalsIgnoreCase(FILE_IN_OWN_FOLDER);
    }

    private void add(Path file) {
        var other = byId.putIfAbsent(idOf(file).toLowerCase(Locale.ROOT), file);
        if (other != null && !other.equals(file)) {
            problems.error(
                    Location.of(disk.nameOf(file)),
                    "the id " + English.quoted(idOf(file)) + " is already that of " + disk.nameOf(other),
                    "Rename or remove one of the two. Ids must differ in more than letter case.");
        }
    }

    /** A results.json, which lies beside an election for a correction to name under "replaces". */
    private static boolean isResults(Path file) {
        try (var in = Files.newInputStream(file)) {
            return RESULTS_BEGINNING
                            .matcher(new String(in.readNBytes(64), StandardCharsets.UTF_8))
                            .find()
                    && Files.size(file) <= Limits.FILE_BYTES
                    && ResultsReader.recognises(Files.readAllBytes(file));
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }

    /** Where the elections lie that this one may name: in the folder of elections that holds it, then in the site's. */
    public static Stream<Path> foldersAround(SourceDisk disk, Path file) {
        var own = file.resolveSibling("");
        var holding = isElectionInOwnFolder(file) && !own.endsWith(ELECTIONS_FOLDER) ? own.resolveSibling("") : own;
        return Stream.of(holding, Path.of(ELECTIONS_FOLDER)).map(disk::resolve);
    }

    /** Notepad adds ".txt" to the name that is typed. */
    private static boolean isSavedAsText(Path path) {
        return SourceDisk.extension(path).equals("txt") && isDocument(path.resolveSibling(stem(path)));
    }

    private static boolean isDocument(Path path) {
        return EXTENSIONS.contains(SourceDisk.extension(path));
    }
}

package org.seatproof.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.seatproof.publish.WorkFolder;

/**
 * Goes through the everyday commands on the example site, so that the launcher can see which classes they load and
 * archive those for a quick start.
 */
public final class ClassArchiveWarmup {
    private ClassArchiveWarmup() {}

    public static void main(String[] arguments) throws IOException {
        var silence = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        try (var work = WorkFolder.create()) {
            var folder = work.path();
            var terminal = new Terminal(folder, silence, silence, true);
            Main.run(terminal, "new", ".");
            // Every language loads the same classes.
            Files.writeString(folder.resolve("site.yaml"), "languages: [en]\nbaseUrl: https://example.org/\n");
            addTable(folder.resolve("elections"));
            addMunicipalities(folder.resolve("elections"));
            for (var command : List.of(
                    "compute elections/example.yaml",
                    "compute elections/later.json --json",
                    "compute elections/night.yaml",
                    "build",
                    "build --no-pdf",
                    "verify site",
                    "--help")) {
                if (Main.run(terminal, command.split(" ", -1)) != ExitCode.DONE) {
                    throw new IllegalStateException("the warm-up failed at: " + command);
                }
            }
        }
    }

    /** What the example does not use: JSON, a table, a preset, Markdown and a previous election. */
    private static void addTable(Path elections) throws IOException {
        Files.writeString(elections.resolve("votes.csv"), "district,Alder,Birch\nNorth,5200,3100\nSouth,1800,4100\n");
        Files.writeString(elections.resolve("later.json"), """
                {"format": 1, "title": "Later", "kind": "fictional", "date": "2026-06-14", "previous": "example",
                 "introduction": "An *invented* election.", "rules": {"preset": "zurich-city"}, "votes": "votes.csv",
                 "parties": [{"id": "Alder"}, {"id": "Birch"}],
                 "districts": [{"id": "North", "seats": 4, "formerly": ["North", "Centre"]}, {"id": "South", "seats": 3}]}
                """);
    }

    /** Election night: municipalities, candidates and an unfinished count. */
    private static void addMunicipalities(Path elections) throws IOException {
        Files.writeString(elections.resolve("night.yaml"), """
                {format: 1, title: Night, kind: fictional, date: 2026-06-14, status: interim, countedAt: 2026-06-14 18:30,
                 rules: {quorum: {total: 3%}, winnerTakesOne: true}, parties: [{id: Alder}, {id: Birch}],
                 districts: [{id: North, seats: 2, candidates: {Alder: [{name: A}, {name: B}], Birch: [{name: C}]},
                   municipalities: [{id: Vale, electorate: 90, counted: false}, {id: Hill, electorate: 900, ballots: 410,
                     votes: {Alder: 517, Birch: 200}, candidates: {Alder: [300, 217], Birch: [190]}}]}]}
                """);
    }
}

package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String ELECTION = """
            format: 1
            title: Council (fictional)
            date: 2026-03-08
            parties: [{id: A}, {id: B}]
            districts: [{id: North, seats: 3, votes: {A: 502, B: 500}}]
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void publish() {
        Run.save(folder.resolve("first.yaml"), ELECTION);
        Run.save(
                folder.resolve("results.json"),
                Run.in(folder, "compute", "first.yaml", "--json").expect(0).out());
    }

    @Test
    void aFileAndItsOwnResultsDoNotDiffer() {
        assertThat(Run.in(folder, "diff", "results.json", "first.yaml")
                        .expect(0)
                        .out())
                .isEqualTo("No vote, no seat and no elected person differs.\n");
    }

    @Test
    void onlyAChangedSeatEndsWithOne() {
        Run.save(folder.resolve("recount.yaml"), ELECTION.replace("502", "501"));
        assertThat(Run.in(folder, "diff", "results.json", "recount.yaml")
                        .expect(0)
                        .out())
                .contains("1 fewer", "No seat and no elected person differs.");
        Run.save(folder.resolve("recount.yaml"), ELECTION.replace("502", "499"));
        assertThat(Run.in(folder, "diff", "results.json", "recount.yaml")
                        .expect(1)
                        .out())
                .contains("B in North has 2 seats instead of 1 seat.");
    }

    @Test
    void aResultThatFailsItsProofIsNotCompared() throws IOException {
        var file = folder.resolve("results.json");
        Files.writeString(file, Files.readString(file).replace("\"votes\": 502", "\"votes\": 5020"));
        assertThat(Run.in(folder, "diff", "results.json", "first.yaml")
                        .expect(2)
                        .err())
                .contains("fails its proof");
        assertThat(Run.in(folder, "diff", "first.yaml", "none.yaml").expect(2).err())
                .contains("no such file");
    }
}

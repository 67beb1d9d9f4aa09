package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.seatproof.exchange.Exports;

class ImportUpdateTest {
    private static final String EDITED = """
            # Checked by the office.
            title: {de: Gemeinderat, en: Council}
            date: 8.3.2026
            countedAt: 2026-03-08 13:00
            introduction: |
              # A heading, not a comment
              districts: only a word

            districts:
            - {id: South, name: The South, seats: 1, electorate: 900, counted: false}
            - {id: North, seats: 2, counted: 1/2, votes: {Alder: 300, Birch: 100}}

            # Colours as on the ballot.
            parties: [{id: Birch, color: "#112233"}, Alder]
            rules: {quorum: {total: 2,5%}}
            """;
    private static final String VOTES = "district,Alder,Birch\nNorth,520,310\nSouth,180,70\n";

    @TempDir
    Path folder;

    private Run update(String election, String source, String... more) {
        Run.save(folder.resolve("e.yaml"), election);
        return update(source, Stream.of(more));
    }

    private Run update(String source, Stream<String> more) {
        Run.save(folder.resolve("export"), source);
        var arguments = Stream.concat(Stream.of("import", "export", "--out", "e.yaml", "--update"), more);
        return Run.in(folder, arguments.toArray(String[]::new));
    }

    @Test
    void onlyTheFiguresAndTheStatusChange() {
        var run = update(EDITED, VOTES).expect(0);

        assertThat(run.err()).contains("a quorum of 2.5% in all", "those of the election file");
        assertThat(folder.resolve("e.yaml")).hasContent("""
                # Checked by the office.
                title: {de: Gemeinderat, en: Council}
                date: 8.3.2026
                status: provisional  # interim, provisional or final
                countedAt: 2026-03-08 13:00
                introduction: |
                  # A heading, not a comment
                  districts: only a word

                districts:
                  - id: South
                    name: The South
                    seats: 1
                    electorate: 900
                    votes: {Birch: 70, Alder: 180}
                  - id: North
                    seats: 2
                    votes: {Birch: 310, Alder: 520}

                # Colours as on the ballot.
                parties: [{id: Birch, color: "#112233"}, Alder]
                rules: {quorum: {total: 2,5%}}
                """);
    }

    @Test
    void theSameCommandStartsTheFileAndChangesNothingOnASecondRun() throws IOException {
        update(Exports.ECH_0252, Stream.of("--preset", "zug")).expect(0);
        var first = Files.readString(folder.resolve("e.yaml"));

        update(Exports.ECH_0252, Stream.of("--preset", "zug")).expect(0);

        assertThat(folder.resolve("e.yaml")).content().isEqualTo(first).contains("preset: zug");
    }

    @Test
    void aRecordedLotLetsAFinalResultStayFinal() throws IOException {
        var tied = Exports.ONE_GOV.replace("1970,11", "1970,31");
        update(tied, Stream.empty()).expect(0);
        var open = Files.readString(folder.resolve("e.yaml"));
        assertThat(open).contains("status: provisional");

        update(open + "lots: [{district: North, party: Alder, candidate: Kim One}]\n", tied)
                .expect(0);

        assertThat(folder.resolve("e.yaml")).content().contains("status: final");
    }

    @Test
    void anOlderExportIsTakenWithAWarning() {
        var run =
                update(EDITED, "district,Alder,Birch\nNorth,,\nSouth,180,70\n").expect(0);

        assertThat(run.err()).contains("e.yaml:11:8: warning: less of \"North\" is counted");
        assertThat(folder.resolve("e.yaml")).content().contains("status: interim");
    }

    static Stream<Arguments> refusals() {
        var named = EDITED.replace("Birch: 100}", "Birch: 100}, candidates: {Alder: [{name: Kim, votes: 9}]}");
        return Stream.of(
                Arguments.of(
                        EDITED, VOTES.replace("Birch", "Brich"), "e.yaml:14:1: the source has the party \"Brich\""),
                Arguments.of(EDITED, VOTES + "West,1,2\n", "West"),
                Arguments.of(EDITED, VOTES.replace("North,520,310\n", ""), "the source lacks the district \"North\""),
                Arguments.of(EDITED, Exports.BAZI.replace("=SEATS= 2", "=SEATS= 3"), "\"North\" \"seats: 3\""),
                Arguments.of(EDITED, Exports.BAZI.replace("2026", "2022"), "of an election on 2022-03-08"),
                Arguments.of(EDITED, Exports.ECH_0252.replace("Flag>false", "Flag>true"), "figures are a test"),
                Arguments.of(EDITED + "kind: fictional\n", VOTES, "but the source is not"),
                Arguments.of(named, VOTES, "so these would be lost"),
                Arguments.of(EDITED.replace("title", "titel"), VOTES, "Did you mean \"title\""),
                Arguments.of(EDITED.indent(1), VOTES, "at the start of a line"),
                Arguments.of(
                        EDITED.replace("The South", "&south The South") + "source: *south\n",
                        VOTES,
                        "with the new figures"),
                Arguments.of(
                        EDITED.replaceAll(", (counted|votes): .*}", "}").replace("countedAt", "#") + "votes: export\n",
                        VOTES,
                        "these come from a table"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void aSourceThatDoesNotFitLeavesTheFileAsItWas(String election, String source, String cause) {
        assertThat(update(election, source).expect(2).err()).contains(cause);
        assertThat(folder.resolve("e.yaml")).content().isEqualTo(election);
    }

    @Test
    void onlyAPartyThatTheSourceLacksIsSuggestedForAnUnknownOne() {
        assertThat(update(EDITED, VOTES.replace("Birch", "Brich")).expect(2).err())
                .contains("Did you mean \"Birch\"");
        assertThat(update(EDITED, VOTES.replace("Alder", "Brich")).expect(2).err())
                .doesNotContain("Did you mean");
    }

    @Test
    void updateNeedsAFileAndExcludesForce() {
        assertThat(update(EDITED, VOTES, "--force").expect(2).err()).contains("Give one of the two");
        assertThat(Run.in(folder, "import", "export", "--update").expect(2).err())
                .contains("needs --out");
    }
}

package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.Elections;
import org.seatproof.base.Sha256;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import org.seatproof.input.SourceFolder;
import org.seatproof.proof.ProvedResult;
import org.seatproof.results.ResultsReader;
import org.seatproof.site.download.SampleResults;

/** Audits a site of one district and two parties, whose page is written out here. */
class AuditTest {
    private static final String PAGE = "en/e/index.html";
    private static final String INPUT = "data/e/input/e.yaml";
    private static final String HTML = """
            <!DOCTYPE html><title>Fictional</title>
            <p><data data-role="size" value="3">3</data> <data data-role="margin" value="1">unknown role</data>
            <div data-district="D1">
            <p data-worked="cell" data-party="A"><data data-role="votes" value="20000">20’000</data>
              <data data-role="district-divisor" value="9000">9000</data> <data data-role="party-divisor" value="1.1">1,1</data>
              <data data-role="quotient" value="2.02">2.02</data> <data data-role="seats" value="2">2</data>
            <p data-worked="cell" data-party="B"><data data-role="votes" value="9000">9000</data>
              <data data-role="district-divisor" value="9000">9000</data> <data data-role="party-divisor" value="1">1</data>
              <data data-role="quotient" value="1.00">1.00</data> <data data-role="seats" value="1">1</data>
            <p data-worked="support" data-party="A"><data data-role="quotient" value="6666.7">6666.7</data>
              <data data-role="list-support" value="6667">6667</data> <data data-role="magnitude" value="3">3</data>
            </div>
            <p data-worked="party" data-party="A"><data data-role="support" value="6666.67">6666.67</data>
              <data data-role="divisor" value="3000">3000</data> <data data-role="quotient" value="2.22">2.22</data>
              <data data-role="party-seats" value="2">2</data>
            <table data-matrix="seats votes"><tr><th colspan="2"><th data-party="A">A<th data-party="B">B
            <tr data-district="D1"><th>D1<td>3<td><b>2</b> <small>20’000</small><td><b>1</b> <small>9000</small></table>
            """;

    @TempDir
    Path site;

    @BeforeEach
    void publish() throws IOException {
        var input = save(INPUT, """
                format: 1
                title: Test (fictional)
                date: 2026-03-08
                parties: [{id: A}, {id: B}]
                districts: [{id: D1, seats: 3, votes: {A: 20000, B: 9000}}]
                divisors: {total: 3000, districts: {D1: 9000}, parties: {A: 1.1, B: 1}}
                """);
        var election = (Election)
                new SourceFolder(site).read(input).value().orElseThrow().entry();
        publish(Elections.proved(election));
        save("en/index.html", "<title>Elections</title>");
        save(PAGE, HTML);
        redoChecksums();
    }

    @Test
    void anHonestSitePasses() throws IOException {
        assertThat(Audit.ofSite(site)).isEqualTo(new AuditReport(List.of(), List.of(), 8, 1, 22));
    }

    @Test
    void everyMarkedNumberIsCaughtEvenIfItsValueAndChecksumAreAlteredWithIt() throws IOException {
        var number = Pattern.compile("value=\"([0-9.]+)\">[0-9][^<]*|(?<=<b>|<small>)[^<]+");
        var marked = number.matcher(HTML).results().toList();
        assertThat(marked).hasSize(22);
        for (var found : marked) {
            var other = found.group(1) == null ? "7" : "value=\"7" + found.group(1) + "\">7" + found.group(1);
            save(PAGE, HTML.substring(0, found.start()) + other + HTML.substring(found.end()));
            redoChecksums();
            assertThat(mismatches())
                    .as(found.group())
                    .singleElement()
                    .asString()
                    .startsWith(PAGE + ":");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en/e/index.html     | value="2">2</data>   | value="2">3</data>  | :6: shows 3 as the seats of "A" in "D1", but the data has 2
            en/e/index.html     | <b>1</b>             | ``                  | :17: shows nothing as the seats of "B" in "D1"
            en/e/index.html     | <div data-district="D1" | <div data-district="D9" | but the data has no such number
            en/e/index.html     | data-role="seats" value="1" | ``           | no page shows the worked rounding of "B" in "D1"
            data/e/lists.csv    | 20000,2              | 20000,3             | lists.csv:2: has "3" under seats, but the data has "2"
            data/e/lists.csv    | ,seats,              | ,sitze,             | has no column seats
            data/e/parties.csv  | provisional          | final               | parties.csv:2: has "final" under status
            data/e/parties.csv  | ,B,B,                | ,B,"B,              | is not a sound CSV table
            data/e/input/e.yaml | B: 9000              | B: 9001             | gives the votes of party "B" in district "D1" as 9001, but the result has 9000
            data/e/input/e.yaml | format: 1            | `format: 1\\nrules: {rounding: down}` | e.yaml: the result has other rules than the input
            data/e/input/e.yaml | `{id: A}, {id: B}` | `{id: A, seats: 2}, {id: B, seats: 1}` | whether the parties' seats were given
            data/e/input/e.yaml | format: 1           | `format: 1\\nlots: [{party: A}]`  | won a lot by the input, but not in the result
            data/e/input/e.yaml | format: 1           | `format: 1\\nrules: {preset: zug}` | the result has other rules than the input
            data/e/input/e.yaml | D1: 9000            | D1: 9001          | gives the divisor of district "D1" as 9001
            data/e/input/e.yaml | Test                | Best              | differs from results.json in the title
            data/e/results.json | "provisional"        | "final"             | e.yaml: differs from results.json in the status
            data/e/results.json | 20000, "seats": 2    | 20000, "seats": 1   | results.json: party "A" in district "D1"
            data/e/results.json | "cells"              | cells               | this is not sound JSON
            """)
    void anAlterationIsNamedEvenWithItsChecksum(String path, String honest, String altered, String message)
            throws IOException {
        alter(path, honest, altered.replace("\\n", "\n"));
        redoChecksums();
        assertThat(mismatches()).anyMatch(mismatch -> mismatch.contains(message));
    }

    @Test
    void anAlteredOrMissingFileIsNamedByItsChecksum() throws IOException {
        alter("en/index.html", "Elections", "Other");
        Files.delete(site.resolve("data/e/results.xlsx"));
        assertThat(mismatches())
                .containsExactly(
                        "data/e/results.xlsx: is in SHA256SUMS, but is missing",
                        "en/index.html: was altered: its checksum is not the one in SHA256SUMS");
    }

    @Test
    void anOfficesOwnFileOnlyEarnsANote() throws IOException {
        save("en/e/notes.txt", "ours");
        save("js/index.html", "not a language");
        save(".seatproof/ledger", "the build's");
        var report = Audit.ofSite(site);
        assertThat(report.passed()).isTrue();
        assertThat(report.notes()).extracting(AuditRemark::file).containsExactly("en/e/notes.txt", "js/index.html");
    }

    @Test
    void anUnlistedFileThatPosesAsResultsFails() throws IOException {
        save("en/e/latest.html", "<p>A wins everything");
        save("copy.html", HTML);
        save("data/other/lists.csv", "seats");
        assertThat(Audit.ofSite(site).mismatches())
                .extracting(AuditRemark::file)
                .containsExactlyInAnyOrder("en/e/latest.html", "copy.html", "data/other/lists.csv");
    }

    @Test
    void takingTheDataOrTheChecksumsAwayDoesNotHelp() throws IOException {
        Files.delete(site.resolve("data/e/results.json"));
        redoChecksums();
        assertThat(mismatches())
                .containsExactly(PAGE + ": shows an apportionment, but the site has no results.json for it");
        Files.delete(site.resolve("SHA256SUMS"));
        assertThat(mismatches()).anyMatch(mismatch -> mismatch.startsWith("SHA256SUMS: is missing"));
    }

    @Test
    void everyLanguageNeedsTheElectionsPages() throws IOException {
        save("de/index.html", "<title>Wahlen</title>");
        redoChecksums();
        assertThat(mismatches()).containsExactly("de/e/: the election has no pages in this language");
    }

    @Test
    void aChecksumCannotNameAFileOutsideTheSite(@TempDir Path elsewhere) throws IOException {
        var outside = Files.writeString(elsewhere.resolve("outside"), "");
        var line = Sha256.of(new byte[0]) + "  " + site.relativize(outside) + "\n";
        save("SHA256SUMS", Files.readString(site.resolve("SHA256SUMS")) + line);
        assertThat(mismatches()).singleElement().asString().endsWith("is missing");
    }

    @Test
    void aNameMatchesItsChecksumHoweverItsAccentsAreComposed() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are not in UTF-8 here");
        save("Zu\u0308rich.txt", "");
        save("SHA256SUMS", Files.readString(site.resolve("SHA256SUMS")) + Sha256.of(new byte[0]) + "  Zürich.txt\n");
        assertThat(mismatches()).isEmpty();
    }

    @Test
    void checksumsWithWindowsLineEndsPass() throws IOException {
        alter("SHA256SUMS", "\n", "\r\n");
        assertThat(mismatches()).isEmpty();
    }

    @Test
    void inputThatIsUnreadableOrGoneFails() throws IOException {
        alter(INPUT, "format: 1", "format: 99");
        redoChecksums();
        assertThat(mismatches())
                .singleElement()
                .asString()
                .startsWith("data/e/input/: holds no election that can be read (data/e/input/e.yaml:1");
        Files.delete(site.resolve(INPUT));
        redoChecksums();
        assertThat(mismatches()).containsExactly("data/e/input/: holds no election that can be read");
    }

    @Test
    void aSiteOfTheFirstReleaseKeepsTheRulesThatItsPresetHadThen() throws IOException {
        alter(INPUT, "format: 1", "format: 1\nrules: {preset: zurich-canton}");
        var election = (Election) new SourceFolder(site)
                .read(site.resolve(INPUT))
                .value()
                .orElseThrow()
                .entry();
        var byLot = election.rules().with(rules -> rules.candidateTies = Rules.CandidateTies.LOT);
        assertThat(byLot).isNotEqualTo(election.rules());

        publish(Elections.proved(election.with(copy -> copy.rules = byLot)));
        redoChecksums();
        assertThat(mismatches()).contains(INPUT + ": the result has other rules than the input");

        var released = byLot.with(rules -> rules.preset = rules.preset.with(preset -> preset.lastRead = null));
        publish(Elections.proved(election.with(copy -> copy.rules = released)));
        redoChecksums();
        assertThat(mismatches()).noneMatch(mismatch -> mismatch.startsWith("data/"));
    }

    @Test
    void aSecondElectionAmongTheInputFails() throws IOException {
        save("data/e/input/later.yaml", Files.readString(site.resolve(INPUT)).replace("9000}}", "19000}}"));
        redoChecksums();
        assertThat(mismatches()).singleElement().asString().startsWith("data/e/input/later.yaml: lies among the input");
    }

    @Test
    void aFileThatAPageLinksToMustBeThere() throws IOException {
        save("en/e/more%.html", "");
        save(
                PAGE,
                HTML
                        + "<a href='more%25.html#top'>More</a> <a href='../index.html'>Home</a> <a href='https://example.org/x'>Out</a>");
        redoChecksums();
        assertThat(mismatches()).isEmpty();
        Files.delete(site.resolve("en/e/more%.html"));
        redoChecksums();
        assertThat(mismatches()).containsExactly("en/e/more%.html: is missing, although en/e/index.html links to it");
    }

    @Test
    void theOfficesOwnLinkIntoAnotherElectionOnlyEarnsANote() throws IOException {
        save(PAGE, HTML + "<div class=prose><a href='../earlier/index.html'>Last time</a></div>");
        redoChecksums();
        assertThat(mismatches()).isEmpty();
        assertThat(Audit.ofSite(site).notes()).extracting(AuditRemark::file).containsExactly("en/earlier/index.html");
    }

    @Test
    void theTablesOfEveryKindOfResultAgreeWithItsData() {
        SampleResults.all().forEach((id, specimen) -> {
            var files = SampleResults.downloads(specimen, "de");
            assertThat(Audit.ofResults(id, files.get("results.json")).mismatches())
                    .isEmpty();
            var results =
                    ResultsReader.read(id, files.get("results.json")).value().orElseThrow();
            ExpectedCsvRows.of(results).forEach(table -> {
                if (table.rows().get().findAny().isPresent()) {
                    assertThat(CsvAudit.of(id + "/" + table.name(), files.get(table.name()), table))
                            .isEmpty();
                }
            });
        });
    }

    private void publish(ProvedResult counted) throws IOException {
        for (var file : SampleResults.downloads(counted, "en").entrySet()) {
            Files.write(site.resolve("data/e/" + file.getKey()), file.getValue());
        }
    }

    private List<String> mismatches() throws IOException {
        return Audit.ofSite(site).mismatches().stream().map(AuditRemark::render).toList();
    }

    private void alter(String path, String honest, String altered) throws IOException {
        var text = Files.readString(site.resolve(path));
        assertThat(text).contains(honest);
        save(path, text.replace(honest, altered));
    }

    private Path save(String path, String text) throws IOException {
        Files.createDirectories(site.resolve(path).getParent());
        return Files.writeString(site.resolve(path), text);
    }

    private void redoChecksums() throws IOException {
        Files.deleteIfExists(site.resolve("SHA256SUMS"));
        var sums = new StringBuilder();
        for (var path : new SiteFiles(site).all()) {
            sums.append(Sha256.of(Files.readAllBytes(site.resolve(path)))).append("  " + path + "\n");
        }
        save("SHA256SUMS", sums.toString());
    }
}

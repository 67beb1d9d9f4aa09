package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.exchange.Exports.INFORMATION;
import static org.seatproof.exchange.Exports.ONE_GOV;
import static org.seatproof.exchange.Exports.RESULTS;
import static org.seatproof.exchange.Exports.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Problem;

/** From the lists to the complete count, with each export finding its own election file. */
class ImportNightTest {
    private static final Instant SAVED = Instant.parse("2026-03-08T13:05:40Z");
    private static final String NOTHING_COUNTED =
            ONE_GOV.replace("final", "interim").replaceAll("(N\\d,\\d|South,3),(True|TRUE)", "$1,False");

    @TempDir
    Path folder;

    private final List<Path> elections = new ArrayList<>();

    private List<Path> saved(String export) throws IOException {
        return List.of(Files.writeString(folder.resolve("export"), export));
    }

    private String start(String name, String export, String... accepted) throws IOException {
        elections.add(folder.resolve(name));
        var options = ImportOptions.NONE.with(it -> it.preset = "nidwalden");
        var target = new OutputTarget(folder, Path.of(name), OutputTarget.IfExists.REFUSE);
        return text(Import.run(saved(export), options, target, List.of(accepted)));
    }

    private static String text(ExchangeOutcome outcome) {
        return outcome.text().orElseThrow(() -> new AssertionError(outcome.problems()));
    }

    private Map<Path, ExchangeOutcome> updates(String export) throws IOException {
        return Import.updates(saved(export), SAVED, folder, elections);
    }

    /** Takes the export into the one election that it belongs to. */
    private String take(String name, String export) throws IOException {
        var updates = updates(export);
        assertThat(updates).containsOnlyKeys(folder.resolve(name));
        var text = text(updates.values().iterator().next());
        Files.writeString(folder.resolve(name), text);
        return text;
    }

    private String refusal(String export) throws IOException {
        var outcomes = updates(export).values();
        assertThat(outcomes).isNotEmpty().allMatch(outcome -> outcome.text().isEmpty());
        return outcomes.stream()
                .flatMap(it -> it.problems().stream())
                .map(Problem::render)
                .collect(Collectors.joining());
    }

    private static String districts(String text) {
        return text.substring(text.indexOf("\nparties:"));
    }

    @Test
    void theInformationIsAnUpcomingElectionWhichResultsAloneUpdate() throws IOException {
        var upcoming = start("e.yaml", delivery("0252/2", INFORMATION));
        assertThat(upcoming).contains("status: upcoming", "Kim Nb").doesNotContain("countedAt");
        assertThat(take("e.yaml", delivery("0252/2", INFORMATION))).isEqualTo(upcoming);

        var first = RESULTS.replace(Exports.circle("N", "N2", 220, 210), "").replaceAll("<elected>.*?</elected>", "");
        assertThat(take("e.yaml", delivery("0252/2", first)))
                .contains("status: interim", "countedAt: 2026-03-08 18:30");
        var complete = take("e.yaml", delivery("0252/2", RESULTS));

        assertThat(complete).contains("status: provisional");
        assertThat(refusal(delivery("0252/2", INFORMATION))).contains("--accept less-counted");
        assertThat(refusal(delivery("0252/2", RESULTS.replace(">S1</list", ">S7</list"))))
                .contains("\"S7\"");
        assertThat(districts(complete)).isEqualTo(districts(start("whole.yaml", Exports.ECH_0252)));
    }

    @Test
    void laterInformationReordersAListAndLosesNothingUnasked() throws IOException {
        var information = Exports.INFORMATION_0252;
        start("e.yaml", information);

        assertThat(take("e.yaml", information.replace("List>3<", "List>0<"))).containsSubsequence("Kim Na", "Kim Nb");
        assertThat(refusal(information.replace("Number>02", "Number>07"))).contains("--accept source-number:birch/7");
        assertThat(refusal(information.replaceAll("<list><e:listIdentification>S2.*?</list>", "")))
                .contains("lacks the list of \"Birch\" in \"South\"");
        assertThat(refusal(information.replaceAll(
                        "<e:candidatePosition><e:positionOnList>3.*?</e:candidatePosition>", "")))
                .contains("lacks the candidate \"Kim Na\"");
    }

    @Test
    void aTimeInAnotherZoneBecomesThatOfTheSite() throws IOException {
        Files.writeString(folder.resolve("site.yaml"), "timeZone: Europe/Helsinki\n");
        assertThat(start("e.yaml", Exports.ECH_0252)).contains("countedAt: 2026-03-08 19:30");
    }

    @Test
    void anExportWithoutATimeHasThatOfItsFileOnceItChangesSomething() throws IOException {
        var upcoming = start("e.yaml", NOTHING_COUNTED, "source-extent");
        assertThat(upcoming).contains("status: upcoming");
        assertThat(take("e.yaml", NOTHING_COUNTED)).isEqualTo(upcoming);

        var complete = take("e.yaml", ONE_GOV.replace("final", "unknown"));

        assertThat(complete).contains("status: provisional", "countedAt: 2026-03-08 14:05");
        var again = Import.updates(saved(ONE_GOV), SAVED.plusSeconds(600), folder, elections);
        assertThat(again.values()).map(ImportNightTest::text).containsExactly(complete);
    }

    @Test
    void aRehearsalPlaysOnTheDayOfItsElection() throws IOException {
        var upcoming = start("e.yaml", NOTHING_COUNTED.replace("2026", "2022"), "source-extent");
        Files.writeString(folder.resolve("e.yaml"), upcoming + "kind: fictional\n");

        assertThat(take("e.yaml", ONE_GOV.replace("2026", "2022"))).contains("countedAt: 2022-03-08 14:05");
    }

    @Test
    void anExportFindsItsOwnElectionsAmongOthers() throws IOException {
        UnaryOperator<String> hillside = csv ->
                csv.replace("Lakeside", "Hillside").replace("North", "East").replace("South", "West");
        start("old.yaml", ONE_GOV.replace("2026-03-08", "2022-03-06"));
        start("lake.yaml", NOTHING_COUNTED, "source-extent");
        start("hill.yaml", hillside.apply(NOTHING_COUNTED), "source-extent");
        var both = ONE_GOV + hillside.apply(ONE_GOV).split("\n", 2)[1];

        assertThat(updates(ONE_GOV)).containsOnlyKeys(folder.resolve("lake.yaml"));
        assertThat(updates(ONE_GOV.replace("2026-03-08", "2022-03-06"))).containsOnlyKeys(folder.resolve("old.yaml"));
        assertThat(updates(Exports.TABLE)).containsOnlyKeys(folder.resolve("lake.yaml"));
        assertThat(updates(both).values()).map(ImportNightTest::text).hasSize(2);
        assertThat(updates(both.replaceAll("(Hillside.*)Birch", "$1Brich")).values())
                .map(outcome -> outcome.text().isPresent())
                .containsExactly(true, false);
        assertThat(refusal(ONE_GOV.replace("2026-03-08", "2026-03-09"))).contains("an election on 2026-03-09");
        assertThat(refusal("<delivery><a>")).contains("cut off");
    }

    @Test
    void theSameVotesNeverGoIntoTwoElections() throws IOException {
        start("members.yaml", NOTHING_COUNTED, "source-extent");
        start("alternates.yaml", NOTHING_COUNTED.replace("Lakeside", "Alternates"), "source-extent");

        assertThat(updates(ONE_GOV)).containsOnlyKeys(folder.resolve("members.yaml"));
        assertThat(refusal(Exports.TABLE)).contains("fit both this election and members.yaml");
    }

    @Test
    void aRespeltMunicipalityIsTheSameOrIsNamed() throws IOException {
        var table = "district,municipality,Alder,Birch\nNorth,%s,300,100\nSouth,South,180,70\n";
        start("e.yaml", NOTHING_COUNTED.replace("N1", "St. Höhe").replace("candidate_id", "other"), "source-extent");

        var other = updates(table.formatted("Sankt Höhe")).values().iterator().next();
        assertThat(other.problems()).anyMatch(it -> it.cause().contains("and lacks \"St. Höhe\""));
        assertThat(take("e.yaml", table.formatted("St Hohe")))
                .contains("St. Höhe")
                .doesNotContain("St Hohe");
    }
}

package org.seatproof.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.base.Acceptance.Given;
import org.seatproof.base.Problem;
import org.seatproof.build.CheckedFile;
import org.seatproof.doubt.StepDoubts.StepState;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.input.SourceFolder;

class StepDoubtsTest {
    private static final String NIGHT = """
            format: 1
            title: Test (fictional)
            date: 2026-03-08
            status: interim
            countedAt: 2026-03-08 15:00
            parties: [{id: A}, {id: B}]
            districts:
              - id: North
                seats: 4
                municipalities:
                  - {id: Hill, votes: {A: 700, B: 300}}
                  - {id: Vale, votes: {A: 400, B: 900}}
                  - {id: Moor, counted: false}
              - {id: Centre, seats: 2, counted: 3/8, votes: {A: 50, B: 60}}
              - {id: South, seats: 3, counted: false}
            """;

    private static final String FINAL = """
            format: 1
            title: Test (fictional)
            date: 2026-03-08
            status: final
            rules: {rounding: standard}
            parties: [{id: A}, {id: B}]
            otherSeats: [{name: Valley, seats: 1, members: [{name: Dan}]}]
            changes: [{date: 2027-01-31, district: North, party: A, candidate: Ann, event: resigned}]
            districts:
              - id: North
                seats: 2
                ballots: 600
                votes: {A: 700, B: 300}
                candidates: {A: [{name: Ann, votes: 300}, {name: Ben, votes: 200}, {name: Cleo, votes: 100}]}
            """;

    private static final String CORRECTED = "corrections: [{date: 2026-03-09, note: A recount.}]\n";

    @TempDir
    Path folder;

    private StepState state(String text) {
        var reading = new SourceFolder(folder).read(Path.of("e.yaml"), text.getBytes(StandardCharsets.UTF_8));
        assertThat(reading.value()).as("%s", reading.problems()).isPresent();
        var checked = CheckedFile.of(reading.value().orElseThrow());
        assertThat(checked.proved()).as("%s", checked.problems()).isNotNull();
        return new StepState(checked.file().entry(), checked.proved().result());
    }

    private List<Problem> published(String before, String after) {
        return StepDoubts.sincePublished(state(before), state(after));
    }

    private List<Problem> updated(String before, String after) {
        return StepDoubts.between(
                (Election) state(before).entry(), (Election) state(after).entry());
    }

    private static List<String> kinds(List<Problem> problems) {
        return problems.stream().map(it -> it.token().split(":", 2)[0]).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Vale, votes: .*          | Vale, counted: false} | less-counted
            .*Moor.*                 | ''                    | less-counted
            .*South.*                | ''                    | less-counted
            3/8                      | 2/8                   | less-counted
            , B: 60                  | ''                    | list-gone
            B: 60                    | B: 0                  | list-gone
            15:00                    | 14:00                 | earlier-time
            A: 700                   | A: 70                 | votes-fall
            (?s)A: 700(.*)A: 400     | A: 400$1A: 700        | votes-fall
            date: 2026-03-08         | date: 2026-03-01      | other-date
            """)
    void aCountThatGoesBackIsTheSameDoubtForABuildAndAnUpdate(String pattern, String replacement, String kind) {
        var after = NIGHT.replaceFirst(pattern, replacement);
        assertThat(kinds(published(NIGHT, after))).containsExactly(kind);
        assertThat(updated(NIGHT, after)).isEqualTo(published(NIGHT, after));
    }

    @Test
    void aCountMayGoOnAndALaterOneMayCorrectAFigure() {
        assertThat(published(NIGHT, NIGHT.replace("Moor, counted: false", "Moor, votes: {A: 5, B: 6}")))
                .isEmpty();
        assertThat(published(NIGHT, NIGHT.replace("A: 700", "A: 690").replace("15:00", "15:10")))
                .isEmpty();
        assertThat(published(NIGHT, NIGHT.replace("A: 700", "A: 690") + CORRECTED))
                .isEmpty();
    }

    @Test
    void aRehearsalMeetsTheSameChecksAndOtherInventedFiguresNone() {
        var rehearsal = NIGHT + "kind: fictional\n";
        assertThat(kinds(published(rehearsal, rehearsal.replace("A: 700", "A: 70"))))
                .containsExactly("votes-fall");
        assertThat(published(rehearsal, NIGHT.replace("A: 700", "A: 70"))).isEmpty();
        for (var kind : List.of("kind: fictional\n", "kind: what-if\n")) {
            assertThat(published(FINAL + kind, FINAL.replace("A: 700", "A: 690") + kind))
                    .isEmpty();
            assertThat(kinds(published(FINAL, FINAL + kind))).containsExactly("withdrawn");
        }
    }

    @Test
    void aProvisionalResultKeepsItsStatusItsRecordsAndItsCandidates() {
        var before = FINAL.replace("final", "provisional");
        assertThat(kinds(published(before, before.replace("provisional", "interim"))))
                .containsExactly("status-back");
        assertThat(kinds(published(before, before.replaceFirst("changes.*", ""))))
                .containsExactly("record-gone");
        assertThat(kinds(published(before + CORRECTED, before))).containsExactly("record-gone");
        assertThat(kinds(published(before, before.replace(", {name: Cleo, votes: 100}", ""))))
                .containsExactly("list-gone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: 700       | A: 701      | the votes of "A" in "North" rise from 700 to 701
            votes: 100   | votes: 99   | the votes of "Cleo" of "A" in "North" fall from 100 to 99
            Cleo         | Clea        | the votes of "Cleo" of "A" in "North" are gone
            ballots: 600 | ballots: 601 | the ballots of "North" rise
            standard     | down        | "B" in "North" has 0 seats instead of 1
            votes: 200   | votes: 50   | the substitutes of "A" in "North" follow in another order
            final        | provisional | the status is now provisional
            changes.*    | ''          | the recorded change of 2027-01-31 (Ann, resigned) is gone
            Dan          | Eve         | the other seats no longer have the member "Dan"
            """)
    void aFinalResultAltersOnlyWithANewCorrection(String pattern, String replacement, String line) {
        var after = FINAL.replaceFirst(pattern, replacement);
        assertThat(published(FINAL, after)).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isTrue();
            assertThat(problem.token()).isEmpty();
            assertThat(problem.remedy()).contains(line);
        });
        assertThat(published(FINAL, after + CORRECTED)).isEmpty();
    }

    @Test
    void aFinalResultKeepsItsMembers() {
        var before = FINAL.replaceFirst("changes.*", "");
        assertThat(published(before, before.replace("votes: 200", "votes: 310"))
                        .get(0)
                        .remedy())
                .startsWith("What changes:\n  \"Ann\" of \"A\" in \"North\" is no longer elected");
    }

    @Test
    void theProjectsElectionsAndItsExamplesMayReplaceEachOther() {
        var project = new SourceFolder(Path.of("").toAbsolutePath());
        var files = project.find(List.of(Path.of("elections"), Path.of("examples")))
                .value()
                .orElseThrow();
        var needed = files.stream()
                .map(file -> project.read(file).value().orElseThrow().entry())
                .filter(entry -> entry.about().kind() == ElectionInfo.Kind.REAL)
                .map(entry -> StepDoubts.token(StepKind.WITHDRAWN, entry.id(), entry));
        assertThat(project.siteSettings().value().orElseThrow().accepted())
                .extracting(Given::token)
                .containsExactlyInAnyOrderElementsOf(needed.toList());
    }

    @Test
    void anElectionGoesFromItsListsToItsValidationAndNotBack() {
        var upcoming = FINAL.replace("final", "upcoming")
                .replaceAll(".*(changes|candidates|ballots|otherSeats).*", "")
                .replace("A: 700, B: 300", "A: 0, B: 0");
        var validated = FINAL + "validated: {date: 2026-05-04, by: the Council}\n";
        var day = List.of(
                upcoming, FINAL.replace("final", "interim"), FINAL.replace("final", "provisional"), FINAL, validated);
        for (int step = 1; step < day.size(); step++) {
            assertThat(published(day.get(step - 1), day.get(step))).isEmpty();
            assertThat(published(day.get(step), day.get(step - 1))).isNotEmpty();
        }
        assertThat(published(upcoming, upcoming.replace("North", "Nord"))).isEmpty();
        assertThat(published(day.get(1), upcoming))
                .filteredOn(it -> !it.token().startsWith("record-gone"))
                .isNotEmpty()
                .allMatch(it -> StepKind.goesBack(it.token()));
        var corrected = validated.replace("A: 700", "A: 701") + CORRECTED;
        assertThat(kinds(published(validated, corrected))).containsExactly("still-validated");
        assertThat(published(validated, corrected.replaceFirst("validated.*", "")))
                .isEmpty();
        assertThat(published(validated, validated.replace("the Council", "the Great Council")))
                .isEmpty();
    }

    @Test
    void aFinalResultTakesHowItsVotesCameAboutAndThenKeepsThat() {
        var detailed =
                FINAL + "    additionalVotes: {A: 100}\n    changedBallots: {A: 40}\n    panachage: {A: {B: 7}}\n";
        assertThat(published(FINAL, detailed)).isEmpty();
        assertThat(published(detailed, detailed.replace("B: 7", "B: 8").replace("A: 40", "A: 39"))
                        .get(0)
                        .remedy())
                .contains(
                        "the changed ballots of \"A\" in \"North\" fall from 40 to 39",
                        "the panachage votes of \"A\" from \"B\" in \"North\" rise");
        assertThat(published(detailed, FINAL).get(0).remedy())
                .contains("the additional votes of \"A\" in \"North\" are gone");
    }

    @Test
    void toAddWhatAFinalResultDidNotStateAltersNothing() {
        var bare = FINAL.replaceAll(".*(changes|candidates|ballots|otherSeats).*", "");
        assertThat(published(bare, FINAL.replace("Test", "Retitled test"))).isEmpty();
    }

    @Test
    void anUpdateOfAFinalFileIsADoubtOnceAFigureDiffers() {
        assertThat(updated(FINAL, FINAL)).isEmpty();
        assertThat(kinds(updated(FINAL, FINAL.replace("A: 700", "A: 701")))).containsExactly("final-changed");
    }
}

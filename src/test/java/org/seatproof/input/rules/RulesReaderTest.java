package org.seatproof.input.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.PLAIN;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.Elections;
import org.seatproof.apportion.Rounding;
import org.seatproof.base.Problem;
import org.seatproof.election.Rules;
import org.seatproof.election.Rules.Quorum;
import org.seatproof.input.Folder;
import org.seatproof.input.SourceFolder;
import org.seatproof.settings.SiteSettings;

class RulesReaderTest {
    private final Folder folder;

    RulesReaderTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static String election(String date, String rules) {
        return PLAIN.replace("2026-03-08", date) + "rules: {" + rules + "}\n";
    }

    private Rules rules(String date, String rules) {
        return folder.election(election(date, rules)).rules();
    }

    private Rules.Preset preset(String date, String rules) {
        return Objects.requireNonNull(rules(date, rules).preset());
    }

    private List<String> warnings(String yaml) {
        return folder.read(yaml).problems().stream().map(Problem::cause).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aargau           | 2009-03-08 | support: rounded, candidateTies: listOrder
            aargau           | 2012-05-01 | quorum: {district: 5%, total: 3%}, candidateTies: listOrder
            basel-landschaft | 2026-03-08 | quorum: {district: 5%, total: 3%}
            graubuenden      | 2026-03-08 | quorum: {total: 3%}, winnerTakesOne: true
            grisons          | 2026-03-08 | quorum: {total: 3%}, winnerTakesOne: true
            nidwalden        | 2026-03-08 | candidateTies: listOrder
            schaffhausen     | 2016-02-29 | support: rounded
            schaffhausen     | 2016-03-01 | winnerTakesOne: true
            schwyz           | 2026-03-08 | quorum: {total: 1%}, candidateTies: listOrder
            uri              | 2020-03-08 | candidateTies: listOrder
            valais           | 2017-03-05 | quorum: {district: 8%}, support: rounded
            valais           | 2021-03-07 | quorum: {district: 8%}, support: rounded
            zug              | 2025-10-16 | quorum: {district: 5%, total: 3%, base: votes}, support: rounded, winnerTakesOne: true, candidateTies: listOrder
            zug              | 2025-10-17 | quorum: {district: 5%, total: 3%}, winnerTakesOne: true, candidateTies: listOrder
            zurich-canton    | 2021-06-30 | quorum: {district: 5%}, support: rounded, candidateTies: listOrder
            zurich-canton    | 2021-07-01 | quorum: {district: 5%, total: 3%, base: votes}, support: rounded, candidateTies: listOrder
            zurich-canton    | 2021-10-01 | quorum: {district: 5%, total: 3%, base: votes}, candidateTies: listOrder
            zurich-canton    | 2026-01-01 | quorum: {district: 5%, total: 3%}, candidateTies: listOrder
            zurich-city      | 2021-09-30 | quorum: {district: 5%}, support: rounded, candidateTies: listOrder
            zurich-city      | 2022-02-13 | quorum: {district: 5%}, candidateTies: listOrder
            fair-majority    | 1900-01-01 | support: votes, rounding: {super: down}
            """)
    void aPresetGivesItsLawsRulesOnTheDate(String id, String date, String spelledOut) {
        assertThat(rules(date, "preset: " + id))
                .usingRecursiveComparison()
                .ignoringFields("preset")
                .isEqualTo(rules(date, spelledOut));
        var preset = preset(date, "preset: " + id);
        assertThat(preset.coversDate()).isTrue();
        assertThat(preset.verified()).isEqualTo(!id.equals("zurich-city") && !date.equals("2016-02-29"));
        assertThat(preset.name().byLanguage().keySet()).containsExactlyElementsOf(SiteSettings.LANGUAGES);
    }

    @Test
    void everyPresetHasAFileAndEveryFileIsAPreset() throws IOException {
        try (var files = Files.list(Path.of("src/main/resources/org/seatproof/input/rules"))) {
            assertThat(files.map(SourceFolder::idOf)).containsExactlyInAnyOrderElementsOf(PresetFile.IDS);
        }
    }

    @Test
    void eachKeyOverridesThePresetAlone() {
        assertThat(rules("2026-03-08", "preset: zug, quorum: {total: 2,5 %, require: all}")
                        .quorum())
                .isEqualTo(new Quorum(
                        new BigDecimal("5"), new BigDecimal("2.5"), Quorum.Require.ALL, Quorum.Base.SUPPORT));
        assertThat(rules("2026-03-08", "preset: zug, quorum: {district: none}")
                        .quorum()
                        .district())
                .isNull();
        assertThat(rules("2026-03-08", "preset: zug, quorum: none").quorum()).isEqualTo(Quorum.NONE);
        assertThat(rules("2026-03-08", "preset: fair-majority, rounding: {sub: up}"))
                .extracting(Rules::superRounding, Rules::subRounding)
                .containsExactly(Rounding.DOWN, Rounding.UP);
    }

    @Test
    void restatingAPresetsRuleDoesNotOverrideIt() {
        assertThat(preset("2026-03-08", "preset: zug, quorum: {total: 3.0%}").overridden())
                .isFalse();
        assertThat(preset("2026-03-08", "preset: zug, winnerTakesOne: false").overridden())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        zug           | 2022-10-02 | READ                 |         |         |
        graubuenden   | 2022-05-15 | READ                 |         |         |
        fair-majority | 2040-01-01 | READ                 |         |         |
        uri           | 2016-02-28 | OTHER_RULES          | DOUBT   | DOUBT   | since 2019-10-01, which did not hold on 2016-02-28
        valais        | 2017-04-09 | OTHER_RULES          | DOUBT   | DOUBT   | since 2018-07-01
        schaffhausen  | 2012-09-23 | UNVERIFIED           | DOUBT   | DOUBT   | only guesses
        zurich-canton | 2027-04-04 | READ_BEFORE_ELECTION | WARNING | WARNING | as it stood on 2026-07-01
        zug           | 2030-10-06 | READ_BEFORE_ELECTION | WARNING | DOUBT   | as it stood on 2026-08-01
        zurich-city   | 2022-02-13 | UNVERIFIED           | WARNING | DOUBT   | is unverified
        zurich-city   | 2006-02-12 | UNVERIFIED           |         |         |
        """)
    void aPresetSaysHowFarItIsKnownToHoldUntilTheOfficeConfirmsIt(
            String id,
            LocalDate date,
            Rules.Preset.Assurance assurance,
            Problem.Severity before,
            Problem.Severity onceFinal,
            String cause) {
        var stated = election(date.toString(), "preset: " + id);
        var confirmed = "preset: " + id + ", confirmed: " + date.minusMonths(1);

        assertThat(preset(date.toString(), "preset: " + id).assurance(date)).isEqualTo(assurance);
        assertThat(warnings(stated)).allMatch(found -> found.contains(cause));
        assertThat(severities(stated)).isEqualTo(Stream.ofNullable(before).toList());
        assertThat(severities(stated + "status: final"))
                .isEqualTo(Stream.ofNullable(onceFinal).toList());
        assertThat(severities(stated + "status: final\nkind: fictional"))
                .isEqualTo(Stream.ofNullable(onceFinal).toList());
        assertThat(severities(stated + "status: final\nkind: what-if")).isEmpty();
        assertThat(preset(date.toString(), confirmed).assurance(date)).isEqualTo(Rules.Preset.Assurance.CONFIRMED);
        assertThat(warnings(election(date.toString(), confirmed) + "status: final"))
                .isEmpty();
    }

    private List<Problem.Severity> severities(String yaml) {
        return folder.read(yaml).problems().stream().map(Problem::severity).toList();
    }

    @Test
    void zugProvidesForAnImpossibleApportionmentOnlySince2025() {
        assertThat(preset("2022-10-02", "preset: zug").whenImpossible()).isNull();
        assertThat(preset("2026-10-04", "preset: zug").whenImpossible()).contains("§ 52g");
    }

    @Test
    void outsideItsPeriodsAPresetGivesTheNextRules() {
        assertThat(rules("2002-01-01", "preset: zurich-city").support()).isEqualTo(Rules.Support.ROUNDED);
    }

    @Test
    void aConfirmationLeftFromTheLastElectionConfirmsNothing() {
        assertThat(preset("2031-03-09", "preset: zug, confirmed: 2027-02-01").confirmed())
                .isNull();
        assertThat(warnings(election("2031-03-09", "preset: zug, confirmed: 2027-02-01")))
                .hasSize(2);
        assertThat(folder.read(election("2027-03-07", "confirmed: 2027-02-01")).value())
                .isEmpty();
    }

    @Test
    void zurichRanksEqualCandidatesByListOrderButARecordedLotHolds() {
        var tied = election("2026-03-08", "preset: zurich-city")
                .replace(
                        "{Alder: 1800}",
                        "{Alder: 1800}, candidates: {Alder: [{name: N, votes: 20}, {name: O, votes: 19}, {name: P, votes: 9},  {name: Q, votes: 9}]}");
        var drawn = folder.election(tied + "lots: [{district: South, party: Alder, candidate: Q}]");

        assertThat(folder.election(tied).rules().candidateTies()).isEqualTo(Rules.CandidateTies.LIST_ORDER);
        assertThat(folder.read(tied + "lots: [{district: South, party: Alder, candidate: Q}]")
                        .problems())
                .filteredOn(Problem::stops)
                .extracting(Problem::token)
                .containsExactly("candidate-lots");
        assertThat(drawn.rules().preset().overridden()).isTrue();
        assertThat(Elections.proved(drawn)
                        .result()
                        .cells()
                        .get(2)
                        .candidates()
                        .get(2)
                        .name())
                .isEqualTo("Q");
    }

    @Test
    void populationIsInDoubtWhereTheLawSharesSeatsOtherwise() {
        UnaryOperator<String> byPopulation =
                id -> election("2026-03-08", "preset: " + id).replace("seats:", "population:") + "seats: 7";

        assertThat(warnings(byPopulation.apply("aargau"))).isEmpty();
        assertThat(warnings(byPopulation.apply("schaffhausen"))).isEmpty();
        assertThat(severities(byPopulation.apply("valais"))).containsExactly(Problem.Severity.DOUBT);
        assertThat(warnings(byPopulation.apply("valais")))
                .singleElement()
                .asString()
                .contains("largest remainders");
    }
}

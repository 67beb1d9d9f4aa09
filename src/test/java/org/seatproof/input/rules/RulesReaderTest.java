package org.seatproof.input.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.PLAIN;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Rules;
import org.seatproof.election.Rules.Quorum;
import org.seatproof.input.Folder;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.problem.Problem;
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
            aargau           | 2024-10-20 | quorum: {district: 5%, total: 3%}, candidateTies: listOrder
            basel-landschaft | 2026-03-08 | quorum: {district: 5%, total: 3%}
            graubuenden      | 2026-03-08 | quorum: {total: 3%}, winnerTakesOne: true
            grisons          | 2026-03-08 | quorum: {total: 3%}, winnerTakesOne: true
            nidwalden        | 2026-03-08 | candidateTies: listOrder
            schaffhausen     | 2026-03-08 | winnerTakesOne: true
            schwyz           | 2026-03-08 | quorum: {total: 1%}, candidateTies: listOrder
            uri              | 2020-03-08 | candidateTies: listOrder
            valais           | 2026-03-08 | quorum: {district: 8%}, support: rounded
            zug              | 2026-03-08 | quorum: {district: 5%, total: 3%}, winnerTakesOne: true, candidateTies: listOrder
            zurich-canton    | 2019-03-24 | quorum: {district: 5%}, support: rounded
            zurich-canton    | 2023-02-12 | quorum: {district: 5%, total: 3%, base: votes}
            zurich-city      | 2006-02-12 | quorum: {district: 5%}, support: rounded
            zurich-city      | 2022-02-13 | quorum: {district: 5%}
            fair-majority    | 1900-01-01 | support: votes, rounding: {super: down}
            """)
    void aPresetGivesItsLawsRulesOnTheDate(String id, String date, String spelledOut) {
        assertThat(rules(date, "preset: " + id))
                .usingRecursiveComparison()
                .ignoringFields("preset")
                .isEqualTo(rules(date, spelledOut));
        var preset = preset(date, "preset: " + id);
        assertThat(preset.coversDate()).isTrue();
        assertThat(preset.verified()).isEqualTo(!id.startsWith("zurich"));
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

    @Test
    void outsideWhatWasReadTheNearestRulesApplyWithAWarning() {
        assertThat(warnings(election("2026-01-01", "preset: zug"))).isEmpty();
        assertThat(warnings(election("2025-12-31", "preset: zug")))
                .containsExactly(
                        "the preset \"zug\" gives the rules from 2026-01-01 to 2026-12-31, but the election is on 2025-12-31");
        assertThat(preset("2040-01-01", "preset: zurich-city").coversDate()).isFalse();
        assertThat(rules("2040-01-01", "preset: zurich-city").support()).isEqualTo(Rules.Support.EXACT);
        assertThat(rules("2002-01-01", "preset: zurich-city").support()).isEqualTo(Rules.Support.ROUNDED);
    }

    @Test
    void anUnverifiedPresetSaysSo() {
        assertThat(warnings(election("2006-02-12", "preset: zurich-city")))
                .singleElement()
                .asString()
                .contains("is unverified");
    }

    @Test
    void populationIsWarnedOfWhereTheLawSharesSeatsOtherwise() {
        UnaryOperator<String> byPopulation =
                id -> election("2026-03-08", "preset: " + id).replace("seats:", "population:") + "seats: 7";

        assertThat(warnings(byPopulation.apply("aargau"))).isEmpty();
        assertThat(warnings(byPopulation.apply("valais")))
                .singleElement()
                .asString()
                .contains("largest remainders");
    }
}

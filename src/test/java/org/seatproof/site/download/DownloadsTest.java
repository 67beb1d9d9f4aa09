package org.seatproof.site.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.seatproof.settings.SiteSettings;

class DownloadsTest {
    @Test
    void aListsRowHasItsVotesSeatsAndBothDivisors() {
        assertThat(csv("zurich", "lists.csv"))
                .hasSize(1 + 72)
                .startsWith(
                        "\uFEFFelection,status,kind,district,district_name,party,party_name,votes,seats,magnitude,"
                                + "district_divisor,party_divisor,tie,guaranteed,vacant,fully_counted",
                        "zurich,provisional,real,1+2,1+2,SP,SP,28518,4,12,7000,1.006,,false,0,true");
    }

    @Test
    void aPartysRowHasItsSupportRoundedAndExact() {
        assertThat(csv("full", "parties.csv"))
                .anyMatch(row -> row.startsWith("full,interim,what-if,A,Lake council (fictional),900,350,350,true,2,"))
                .anyMatch(row ->
                        row.startsWith("full,interim,what-if,B,B,900,383.333333,1150/3,true,3,") && row.endsWith(",2"));
    }

    @Test
    void seatsThatAreNotKnownAreEmptyRatherThanZero() {
        assertThat(csv("pending", "lists.csv")).contains("pending,interim,fictional,D1,D1,A,A,60,,2,,,,false,,true");
        assertThat(csv("pending", "candidates.csv"))
                .contains("pending,interim,fictional,D1,D1,A,A,Candidate 1,1,30,1,,");
    }

    @Test
    void thereIsNoTableOfCandidatesWithoutCandidates() {
        assertThat(SampleResults.downloads(SampleResults.named("zurich"), "en").keySet())
                .containsExactly("results.json", "lists.csv", "parties.csv", "results.xlsx");
    }

    @Test
    void textThatBeginsLikeAFormulaStaysText() throws IOException {
        assertThat(String.join("\n", csv("hostile", "parties.csv")))
                .contains(",'=1+1,'=1+1,", ",''@x,''@x,", ",\"<b>M & \"\"S\"\", *</b>\",");
        var cells = cells(workbook("hostile", "en"));
        assertThat(cells)
                .filteredOn(cell -> cell.getFormula() == null)
                .extracting(Cell::getText)
                .contains("=1+1", "'@x");
        assertThat(cells).extracting(Cell::getFormula).noneMatch(formula -> formula != null && formula.contains("1+1"));
    }

    @Test
    void formulasReadBackAsWritten() throws IOException {
        assertThat(cells(workbook("guarantee", "en")))
                .extracting(Cell::getFormula)
                .contains("IF(COUNT(D5,E5)=2,C5/(D5*E5),0)")
                .anyMatch(formula -> formula != null && formula.contains("\">\"&"));
    }

    @Test
    void everySheetSaysThatAResultIsInterimAndNotOfficial() throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(workbook("full", "en")))) {
            assertThat(workbook.getSheets()).hasSize(5).allSatisfy(sheet -> {
                var top = sheet.read().stream().limit(2).map(row -> row.getCellText(0));
                assertThat(top).anyMatch(text -> text.startsWith("Interim result · What-if calculation"));
            });
        }
    }

    @Test
    void everyLanguageHasEveryWord() {
        var samples = SampleResults.all().values();
        for (var language : SiteSettings.LANGUAGES) {
            assertThat(SampleResults.words(language).keySet())
                    .isEqualTo(SampleResults.words("en").keySet());
        }
        samples.forEach(
                sample -> assertThat(SampleResults.downloads(sample, "it")).containsKey("results.xlsx"));
    }

    @Test
    void theBytesDependOnNeitherClockNorZoneNorLocale() throws IOException {
        var here = SampleResults.downloads(SampleResults.named("full"), "de");
        var zone = TimeZone.getDefault();
        var locale = Locale.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            SampleResults.downloads(SampleResults.named("full"), "de")
                    .forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(here.get(name)));
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
        try (var zip = new ZipInputStream(new ByteArrayInputStream(workbook("full", "de")))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getTimeLocal()).hasYear(2000);
            }
        }
    }

    private static List<String> csv(String sample, String name) {
        var bytes = SampleResults.downloads(SampleResults.named(sample), "en").get(name);
        return new String(bytes, StandardCharsets.UTF_8).lines().toList();
    }

    private static byte[] workbook(String sample, String language) {
        return Objects.requireNonNull(
                SampleResults.downloads(SampleResults.named(sample), language).get("results.xlsx"));
    }

    private static List<Cell> cells(byte[] bytes) throws IOException {
        var cells = new ArrayList<Cell>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (var sheet : workbook.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
        }
        return cells;
    }
}

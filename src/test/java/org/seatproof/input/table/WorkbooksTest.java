package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.table.Saved.MEANT;
import static org.seatproof.input.table.Saved.TABLE;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.read;
import static org.seatproof.input.table.Saved.readAlone;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.sheet;
import static org.seatproof.input.table.Saved.value;
import static org.seatproof.input.table.Saved.votes;
import static org.seatproof.input.table.Saved.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Limits;

class WorkbooksTest {
    private static byte[] changed(Consumer<Worksheet> change) {
        return workbook(book -> change.accept(sheet(book, "Tabelle1", TABLE)));
    }

    @Test
    void aWorkbookGivesTheSameVotesAsText() {
        assertThat(votes(read(changed(sheet -> sheet.value(1, 1, "28'518"))))).isEqualTo(MEANT);
    }

    @Test
    void binaryNoiseIsNoFraction() {
        assertThat(votes(read(changed(sheet -> sheet.value(1, 1, 28518.000000000004)))))
                .isEqualTo(MEANT);
    }

    @Test
    void aStoredFractionIsNeverThousands() {
        assertThat(refusal(readAlone(workbook(book -> sheet(book, "S", "district,A,B,C\nN,28.518,12.401,950")))))
                .contains("\"28.518\" is not a whole number", "cell B2");
    }

    @Test
    void aFormulaWithoutItsResultIsNotAnEmptyCell() {
        assertThat(refusal(read(changed(sheet -> sheet.formula(1, 1, "28000+518")))))
                .contains("\"=28000+518\" was saved without its result");
    }

    @Test
    void aCalculatedEmptyTextIsNoList() throws IOException {
        var parts = Saved.unzip(changed(sheet -> sheet.formula(1, 1, "IF(1,A9,5)")));
        parts.replaceAll((name, xml) -> xml.replace("</f>", "</f><v></v>"));
        assertThat(refusal(read(Saved.zip(parts)))).contains("without its result");
        parts.replaceAll((name, xml) -> xml.replace("<c r=\"B2\"", "<c r=\"B2\" t=\"str\""));
        assertThat(votes(read(Saved.zip(parts)))).hasSize(3).doesNotContainKey("Höngg/SP");
    }

    @Test
    void aDistrictThatBecameADateIsRefused() {
        var bytes = changed(sheet -> {
            sheet.value(2, 0, LocalDate.of(2026, 2, 1));
            sheet.style(2, 0).format("dd. mmm").set();
        });
        assertThat(refusal(readAlone(bytes))).contains("\"2026-02-01\" is a date");
    }

    @Test
    void aFormatOfZerosKeepsAnIdAsShown() {
        var bytes = changed(sheet -> {
            sheet.value(2, 0, 10);
            sheet.style(2, 0).format("000").set();
        });
        assertThat(votes(readAlone(bytes))).containsKey("010/SP");
    }

    @Test
    void aHiddenRowOrColumnCountsAndIsInDoubt() {
        var reading = read(changed(sheet -> {
            sheet.hideRow(2);
            sheet.hideColumn(2);
        }));
        assertThat(votes(reading)).isEqualTo(MEANT);
        assertThat(messages(reading)).contains("votes.csv:3: this row is hidden", "the column \"Grüne\" is hidden");
        assertThat(Saved.doubts(reading)).containsExactly("source-hidden:enge", "source-hidden:grune");
    }

    @Test
    void whatIsHiddenAndNotReadIsNoDoubt() {
        var bytes = workbook(book -> {
            var notes = sheet(book, "Info", "Wahl,2026");
            notes.hideRow(0);
            notes.hideColumn(1);
            var votes = sheet(
                    book, "Stimmen", "Wahl 2026\ndistrict,SP,SP %,Grüne\nHöngg,28518,69.7,12401\nEnge,9741,36,17319");
            votes.hideRow(0);
            votes.hideColumn(2);
        });
        assertThat(votes(read(bytes))).isEqualTo(MEANT);
        assertThat(read(bytes).problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "12)", "(1)", "1,2"})
    void aRaisedFootnoteMarkIsNoDigit(String mark) throws IOException {
        var parts = Saved.unzip(changed(sheet -> sheet.value(1, 1, "marked")));
        var runs = "<r><t>28518</t></r><r><rPr><b/><vertAlign val=\"superscript\"/><sz val=\"11\"/></rPr>"
                + "<t xml:space=\"preserve\">" + mark + "</t></r>";
        parts.replaceAll((name, xml) -> xml.replaceAll("<t[^<>]*>marked</t>", runs));
        assertThat(votes(read(Saved.zip(parts)))).isEqualTo(MEANT);
    }

    @Test
    void strictOpenXmlAndItsEscapesAreRead() throws IOException {
        var parts = Saved.unzip(changed(sheet -> sheet.value(2, 0, "Enge?")));
        parts.replaceAll((name, xml) -> xml.replace("Enge?", "Enge_x000D_")
                .replace("schemas.openxmlformats.org/spreadsheetml/2006/", "purl.oclc.org/ooxml/spreadsheetml/")
                .replace("schemas.openxmlformats.org/officeDocument/2006/", "purl.oclc.org/ooxml/officeDocument/"));
        assertThat(parts.get("xl/workbook.xml")).contains("purl.oclc.org");
        assertThat(votes(read(Saved.zip(parts)))).isEqualTo(MEANT);
    }

    @Test
    void oneWorkbookServesVotesAndCandidates() {
        var bytes = workbook(book -> {
            sheet(book, "Info", "Wahl,2026");
            sheet(book, "A", "district,party,name,votes\nEnge,SP,Kim,5\nEnge,SP,Lee,6");
            sheet(book, "B", TABLE);
        });
        assertThat(votes(read(bytes))).isEqualTo(MEANT);
        assertThat(value(Saved.readCandidates(bytes))).hasSize(2);
    }

    @Test
    void twoSheetsOfVotesNeedAName() {
        Function<String, byte[]> named = name -> workbook(book -> {
            sheet(book, "2022", TABLE.replace("28518", "1"));
            sheet(book, name, TABLE);
        });
        assertThat(refusal(read(named.apply("2026")))).contains("which sheet holds the votes");
        assertThat(votes(read(named.apply("Stimmen")))).isEqualTo(MEANT);
    }

    @Test
    void anArchiveThatUnpacksPastTheLimitIsRefused() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabytes = 0; megabytes <= Limits.UNPACKED_BYTES >> 20; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(refusal(read(bytes.toByteArray()))).contains("unpacks to more than the limit of 64 MB");
    }

    @Test
    void anOldExcelFileIsNamed() {
        assertThat(refusal(read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))).contains(".xls");
    }
}

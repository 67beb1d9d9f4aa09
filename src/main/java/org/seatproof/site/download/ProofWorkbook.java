package org.seatproof.site.download;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.base.Keywords;
import org.seatproof.base.ReproducibleXlsx;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.results.ResultFingerprint;
import org.seatproof.site.view.ElectionView;

/** results.xlsx: a first sheet with the verdict and the rules, then the tables that it rests on. */
final class ProofWorkbook {
    // The names by which formulas on other sheets refer to the two divisors on the first.
    static final String DIVISOR = "overall_divisor";
    static final String POPULATION_DIVISOR = "population_divisor";

    private static final int VERDICT = 3;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);

    private final Worksheet sheet;
    private final ResultRows rows;
    private final UnaryOperator<String> label;
    private final ProofSheets tables;
    private int row = VERDICT + 2;

    private ProofWorkbook(Workbook workbook, ResultRows rows, ElectionView view, UnaryOperator<String> label) {
        this.sheet = FormulaSheet.worksheet(workbook, label.apply("sheet.summary"));
        this.rows = rows;
        this.label = label;
        this.tables = new ProofSheets(workbook, rows, view, label);
    }

    static byte[] of(ResultRows rows, ElectionView view, UnaryOperator<String> label) {
        var bytes = new ByteArrayOutputStream(1 << 17);
        try {
            try (var workbook = new Workbook(bytes, "seatproof", "1.0")) {
                workbook.setCompressionLevel(Deflater.NO_COMPRESSION);
                new ProofWorkbook(workbook, rows, view, label).write();
            }
            return ReproducibleXlsx.repack(
                    bytes.toByteArray(), rows.election().about().date());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write() {
        var about = rows.election().about();
        var title = about.title().in(rows.language());
        var statusLine = statusLine(about);
        sheet.getWorkbook().properties().setTitle(title + " · " + statusLine);
        sheet.hideGridLines();
        sheet.width(0, 44);
        for (int column = 1; column <= 3; column++) {
            sheet.width(column, column == 2 ? 32 : 17);
        }
        paragraph(0, title, 16).bold().fontColor(FormulaSheet.HEADING_COLOR).set();
        paragraph(1, statusLine, 12).bold().set();
        rules();
        checks();
        heading("notes");
        for (var note : List.of("formulas", "digits", "stated", "blank")) {
            paragraph(row++, label.apply("note." + note), 11)
                    .fontColor(FormulaSheet.NOTE_COLOR)
                    .set();
        }
        // The status comes first, because a long title may run out of sight.
        tables.write(statusLine + " · " + title);
    }

    private String statusLine(ElectionInfo about) {
        var parts = new ArrayList<String>();
        boolean interim = about.status() == ElectionInfo.Status.INTERIM;
        // A study is neither provisional nor final.
        if (interim || about.kind() != ElectionInfo.Kind.WHAT_IF) {
            parts.add(label.apply("status." + Keywords.of(about.status())));
        }
        if (about.kind() != ElectionInfo.Kind.REAL) {
            parts.add(label.apply("kind." + Keywords.of(about.kind())));
        }
        if (interim) {
            parts.add(label.apply("progress")
                    .replace("{0}", Integer.toString(rows.districtsCounted()))
                    .replace("{1}", Integer.toString(rows.districts().size())));
            if (about.countedAt() != null) {
                var zone = rows.timeZone() == null ? "" : " (" + rows.timeZone().getId() + ")";
                parts.add(label.apply("asOf").replace("{0}", TIME.format(about.countedAt()) + zone));
            }
        }
        if (about.validated() != null) {
            parts.add(label.apply("validated")
                    .replace("{0}", DAY.format(about.validated().date()))
                    .replace("{1}", about.validated().by().in(rows.language())));
        }
        var outcome = rows.result().outcome();
        if (outcome == Result.Outcome.TIE || outcome == Result.Outcome.PENDING) {
            parts.add(label.apply("outcome." + Keywords.of(outcome)));
        }
        return String.join(" · ", parts);
    }

    private void rules() {
        var result = rows.result();
        var about = rows.election().about();
        heading("election");
        fact("date", "dd.mm.yyyy");
        sheet.value(row++, 1, about.date());
        if (about.countedAt() != null) {
            fact("countedAt", "dd.mm.yyyy hh:mm");
            sheet.value(row++, 1, about.countedAt());
        }
        fact("seats", FormulaSheet.WHOLE);
        sheet.value(row, 1, result.size());
        name("seats_to_fill");
        divisor("divisor", DIVISOR, result.divisor());
        divisor(
                "populationDivisor",
                POPULATION_DIVISOR,
                result.magnitudes() == null ? null : result.magnitudes().divisor());
        choice("support", "support." + Keywords.of(result.rules().support()));
        choice(
                "super",
                result.seatsGiven()
                        ? "given"
                        : "rounding." + Keywords.of(result.rules().superRounding()));
        choice("sub", "rounding." + Keywords.of(result.rules().subRounding()));
        ResultFingerprint.of(rows.election(), result).ifPresent(fingerprint -> {
            fact("fingerprint", FormulaSheet.GENERAL);
            FormulaSheet.text(sheet, row++, 1, fingerprint);
        });
        for (var correction : about.corrections()) {
            var note = label.apply("correction") + ", " + DAY.format(correction.date()) + ": "
                    + correction.note().in(rows.language());
            paragraph(row++, note, 11).set();
        }
        row++;
    }

    private void checks() {
        heading("checks", "check.agrees", "check.undecided", "check.differs");
        int first = row + 1;
        for (var table : tables.checked()) {
            FormulaSheet.text(sheet, row, 0, label.apply("sheet." + table));
            int column = 1;
            for (var mark : List.of(Formulas.AGREES, Formulas.TOO_CLOSE, Formulas.DIFFERS)) {
                var count = "SUMPRODUCT(--(LEFT({" + table + ".check},1)=" + Formulas.quoted(mark) + "))";
                formula(row, column++, count);
            }
            row++;
        }
        var full = tables.fills("districts", "seats_to_fill");
        if (rows.hasPartySeats()) {
            full = "AND(" + full + "," + tables.fills("parties", "seats_to_fill") + ")";
        }
        FormulaSheet.text(sheet, row, 0, label.apply("allSeats"));
        formula(row, 1, "IF(" + full + ",1,0)");
        sheet.value(row, 2, 0);
        formula(row, 3, "1-B" + (row + 1));
        row++;
        sheet.range(first - 1, 1, row - 1, 3)
                .style()
                .format(FormulaSheet.WHOLE)
                .horizontalAlignment("left")
                .set();
        verdict("SUM(D" + first + ":D" + row + ")>0", "SUM(C" + first + ":C" + row + ")>0");
        row++;
    }

    private void verdict(String differs, String tooClose) {
        var agrees = verdictText(Formulas.AGREES, rows.hasListSeats() ? "agrees" : "agreesSoFar");
        var box = sheet.range(VERDICT, 0, VERDICT, 3);
        formula(
                VERDICT,
                0,
                "IF(" + differs + "," + verdictText(Formulas.DIFFERS, "differs") + ",IF(" + tooClose + ","
                        + verdictText(Formulas.TOO_CLOSE, "tooClose") + "," + agrees + "))");
        box.style()
                .merge()
                .bold()
                .fontSize(13)
                .wrapText(true)
                .verticalAlignment("center")
                .indent(1)
                .horizontalAlignment("left")
                .set();
        sheet.rowHeight(VERDICT, 44);
        FormulaSheet.colourByMark(box, "$A$" + (VERDICT + 1));
    }

    private void formula(int at, int column, String formula) {
        sheet.formula(at, column, Formulas.forXml(tables.resolve(formula)));
    }

    private String verdictText(String mark, String key) {
        return Formulas.quoted(mark + " " + label.apply("verdict." + key));
    }

    private void heading(String... keys) {
        for (int column = 0; column < keys.length; column++) {
            FormulaSheet.text(sheet, row, column, label.apply(keys[column]));
        }
        sheet.range(row, 0, row, 3)
                .style()
                .bold()
                .fontColor(FormulaSheet.HEADING_COLOR)
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
        row++;
    }

    private void fact(String key, String format) {
        FormulaSheet.text(sheet, row, 0, label.apply("fact." + key));
        sheet.style(row, 1).format(format).horizontalAlignment("left").set();
    }

    private void choice(String key, String chosen) {
        fact(key, FormulaSheet.GENERAL);
        FormulaSheet.text(sheet, row++, 1, label.apply(chosen));
    }

    private void divisor(String key, String name, @Nullable Divisor divisor) {
        if (divisor != null) {
            fact(key, FormulaSheet.GENERAL);
            Formulas.write(sheet, row, 1, divisor);
            name(name);
        }
    }

    /** Names the current row's value for the whole workbook, and moves on. */
    private void name(String name) {
        var cell = sheet.range(row, 1, row, 1);
        cell.setFolderScope(true);
        cell.setName(name);
        row++;
    }

    /** Writes text across the sheet. Merged cells do not grow with their text, so the height is estimated. */
    private StyleSetter paragraph(int at, String text, int points) {
        int linesNeeded = 1 + text.length() * points / 1200;
        FormulaSheet.text(sheet, at, 0, text);
        sheet.rowHeight(at, Math.min(400, linesNeeded * points * 1.35 + 4));
        return sheet.range(at, 0, at, 3)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top")
                .fontSize(points);
    }
}

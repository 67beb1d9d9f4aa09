package org.seatproof.input.table.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Reads the visible sheets of an XLSX workbook. */
final class XlsxReader {
    /** A spreadsheet shows no more digits; those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);
    /** Cells that are only formatted cost time but no memory. */
    private static final long MOST_VISITED = 10L * Sheet.MOST_CELLS;

    /** Fewer than in a text table, since each takes several times as long to reach. */
    private static final int MOST_CELLS = 600_000;

    private static final int MOST_SHEETS = 200;
    /** How a workbook writes a character that XML lacks, such as the carriage return _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final RowBuilder builder;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private long visited;
    private final XlsxArchive archive;

    private XlsxReader(String file, XlsxArchive archive, Problems problems) {
        this.file = file;
        this.archive = archive;
        builder = new RowBuilder(file, MOST_CELLS, problems);
    }

    static List<Sheet> read(String file, byte[] bytes, Problems problems) {
        try {
            return new XlsxReader(file, new XlsxArchive(file, bytes, problems), problems).sheets();
        } catch (Problems.Stop stop) {
            throw stop;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The library reports damage by any exception, and allocates whatever a damaged cell address asks for.
            throw problems.fatal(
                    Location.of(file),
                    "this is not a workbook that can be read: it is damaged, or another kind of archive",
                    "Open it in a spreadsheet program and save it again as .xlsx or CSV.");
        }
    }

    private List<Sheet> sheets() throws IOException {
        try (var workbook = new ReadableWorkbook(archive.open(), new ReadingOptions(archive.hasStyles, true))) {
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (visible.size() > MOST_SHEETS) {
                throw archive.tooLarge("has more than the limit of " + MOST_SHEETS + " sheets");
            }
            var sheets = new ArrayList<Sheet>();
            for (var sheet : visible) {
                var prefix = visible.size() > 1 ? "sheet " + English.quoted(sheet.getName()) + ", " : "";
                var read = new ArrayList<Row>();
                var hidden = new HashSet<Integer>();
                try (var stream = sheet.openStream()) {
                    stream.forEach(row -> convert(row, prefix).ifPresent(converted -> {
                        read.add(converted);
                        if (row.isHidden()) {
                            hidden.add(converted.line());
                        }
                    }));
                }
                var name = Cell.tidy(sheet.getName());
                var columns = archive.hiddenColumns(sheet.getId());
                sheets.add(new Sheet(
                        file, name, Sheet.Format.WORKBOOK, (char) 0, HeaderRows.joined(read), hidden, columns, null));
            }
            return sheets;
        }
    }

    private Optional<Row> convert(org.dhatim.fastexcel.reader.Row row, String prefix) {
        visited += row.getCellCount() + 1;
        if (visited > MOST_VISITED) {
            throw archive.tooLarge("has more than the limit of " + MOST_VISITED + " formatted cells");
        }
        for (var cell : row) {
            if (cell != null) {
                var kind = kindOf(cell);
                builder.put(row.getRowNum(), cell.getColumnIndex(), textOf(cell, kind), kind);
            }
        }
        return builder.end(Sheet.Format.WORKBOOK, row.getRowNum(), prefix, new int[0]);
    }

    private Cell.Kind kindOf(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell) && number.abs().compareTo(BigDecimal.valueOf(3_000_000)) < 0
                    ? Cell.Kind.DATE
                    : Cell.Kind.NUMBER;
        }
        boolean hasResult = cell.getValue() != null || (archive.storesTextResults && cell.getRawValue() != null);
        return cell.getFormula() == null || hasResult ? Cell.Kind.TEXT : Cell.Kind.FORMULA;
    }

    private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        var id = cell.getDataFormatId();
        var format = cell.getDataFormatString();
        if (format == null) {
            return id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47));
        }
        return dateFormats.computeIfAbsent(
                format,
                f -> f.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard", "")
                        .matches("(?is).*[dmyh].*"));
    }

    private static String textOf(org.dhatim.fastexcel.reader.Cell cell, Cell.Kind kind) {
        return switch (kind) {
            case FORMULA -> "=" + cell.getFormula();
            case DATE -> cell.asDate().toLocalDate().toString();
            case NUMBER -> digits(((BigDecimal) cell.getValue()).round(SHOWN), cell.getDataFormatString());
            case TEXT ->
                ESCAPE.matcher(Objects.toString(cell.getValue() != null ? cell.getValue() : cell.getRawValue(), ""))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        };
    }

    /** A format of zeros, such as {@code 000}, is how a spreadsheet keeps the id 010. */
    private static String digits(BigDecimal number, @Nullable String format) {
        if (Math.abs((long) number.scale()) > 2L * SHOWN.getPrecision()) {
            return number.toString();
        }
        var plain = number.stripTrailingZeros().toPlainString();
        return format != null && format.length() > plain.length() && (format + " " + plain).matches("0+ [0-9]+")
                ? format.substring(plain.length()) + plain
                : plain;
    }
}

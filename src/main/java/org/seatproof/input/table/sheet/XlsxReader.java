package org.seatproof.input.table.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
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

    private final String file;
    private final Problems problems;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private int rows;
    private long cells;
    private long visited;
    /**
     * An empty result is the text "" if a spreadsheet calculated it, and no result at all if a script wrote the file.
     * Only the first marks formulas as text, and the library does not pass that mark on.
     */
    private boolean storesTextResults;

    /** Some programs write no styles, and the library fails if it is asked for formats then. */
    private boolean hasStyles;

    private XlsxReader(String file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    static List<Sheet> read(String file, byte[] bytes, Problems problems) {
        try {
            var workbook = new XlsxReader(file, problems);
            workbook.checkArchive(bytes);
            return workbook.sheets(bytes);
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

    /** Unpacks and counts, since the sizes that an archive states may be false. */
    private void checkArchive(byte[] bytes) throws IOException {
        try (var zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("content.xml") != null) {
                throw problems.fatal(Location.of(file), "this is an OpenDocument file", "Save it as .xlsx or CSV.");
            }
            long size = 0;
            var buffer = new byte[1 << 16];
            for (var entry : Collections.list(zip.getEntries())) {
                hasStyles |= entry.getName().endsWith("styles.xml");
                long before = size;
                var checksum = new CRC32();
                try (var in = zip.getInputStream(entry)) {
                    for (int n; size <= Limits.UNPACKED_BYTES && (n = in.read(buffer)) >= 0; size += n) {
                        checksum.update(buffer, 0, n);
                        storesTextResults |=
                                new String(buffer, 0, n, StandardCharsets.ISO_8859_1).contains("t=\"str\"");
                    }
                }
                if (size > Limits.UNPACKED_BYTES) {
                    throw tooLarge("unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB");
                }
                if (entry.getName().contains("sharedStrings") && size - before > Limits.FILE_BYTES) {
                    throw tooLarge("has more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB of text");
                }
                if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException("wrong checksum");
                }
            }
        }
    }

    private List<Sheet> sheets(byte[] bytes) throws IOException {
        try (var workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, true))) {
            var visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (visible.size() > MOST_SHEETS) {
                throw tooLarge("has more than the limit of " + MOST_SHEETS + " sheets");
            }
            var sheets = new ArrayList<Sheet>();
            for (var sheet : visible) {
                var prefix = visible.size() > 1 ? "sheet " + English.quoted(sheet.getName()) + ", " : "";
                var read = new ArrayList<Row>();
                try (var stream = sheet.openStream()) {
                    stream.forEach(row -> convert(row, prefix).ifPresent(read::add));
                }
                sheets.add(new Sheet(file, Cell.tidy(sheet.getName()), Sheet.Format.WORKBOOK, (char) 0, read));
            }
            return sheets;
        }
    }

    private Optional<Row> convert(org.dhatim.fastexcel.reader.Row row, String prefix) {
        visited += row.getCellCount() + 1;
        if (visited > MOST_VISITED) {
            throw tooLarge("has more than the limit of " + MOST_VISITED + " formatted cells");
        }
        var texts = new ArrayList<String>();
        var kinds = new ArrayList<Cell.Kind>();
        for (var cell : row) {
            var kind = cell == null ? Cell.Kind.TEXT : kindOf(cell);
            var raw = cell == null ? "" : textOf(cell, kind);
            Sheet.checkLength(raw, file, row.getRowNum(), problems);
            var text = Cell.tidy(raw);
            if (!text.isEmpty()) {
                int gap = cell.getColumnIndex() - texts.size();
                texts.addAll(Collections.nCopies(gap, ""));
                kinds.addAll(Collections.nCopies(gap, Cell.Kind.TEXT));
                texts.add(text);
                kinds.add(kind);
            }
        }
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        cells += texts.size();
        Sheet.checkSize(file, ++rows, cells, MOST_CELLS, problems);
        var converted = Row.ofWorksheet(file, row.getRowNum(), prefix, texts, kinds);
        if (row.isHidden()) {
            problems.warning(
                    converted.location(),
                    "this row is hidden or filtered out, and is read all the same",
                    "Show it, or delete it if it does not belong to the result.");
        }
        return Optional.of(converted);
    }

    private Cell.Kind kindOf(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell) && number.abs().compareTo(BigDecimal.valueOf(3_000_000)) < 0
                    ? Cell.Kind.DATE
                    : Cell.Kind.NUMBER;
        }
        boolean hasResult = cell.getValue() != null || (storesTextResults && cell.getRawValue() != null);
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
            case TEXT -> Objects.toString(cell.getValue() != null ? cell.getValue() : cell.getRawValue(), "");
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

    private Problems.Stop tooLarge(String how) {
        return problems.fatal(
                Location.of(file),
                "the workbook " + how,
                "Copy the table alone into a new workbook, or save it as CSV.");
    }
}

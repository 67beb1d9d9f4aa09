package org.seatproof.input.table.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/**
 * The rows of a text table, a worksheet or a JSON array, without the empty ones.
 *
 * @param name of the worksheet, or the keys that lead to the array; empty for a text table
 * @param separator between the fields of a text table; otherwise 0
 * @param hiddenLines the numbers of a worksheet's rows that are hidden or filtered out
 * @param openEnd the last field of a text table, if neither a line break nor a quote shows that it is whole
 */
public record Sheet(
        String file,
        String name,
        Format format,
        char separator,
        List<Row> rows,
        Set<Integer> hiddenLines,
        BitSet hiddenColumns,
        @Nullable Cell openEnd) {
    /** The kind of file that a sheet comes from. */
    public enum Format {
        TEXT,
        WORKBOOK,
        JSON
    }

    /** Rows that hold anything. */
    public static final int MOST_ROWS = 250_000;
    /** Cells, counting each row up to its last filled one. */
    static final int MOST_CELLS = 2_000_000;
    /** With nothing but its rows. */
    Sheet(String file, String name, Format format, List<Row> rows) {
        this(file, name, format, (char) 0, rows, Set.of(), new BitSet(), null);
    }

    /** Whether this is the heading of a field in JSON that is not the row's own: an enclosing object's, or a nested one's. */
    public static boolean isPath(String heading) {
        return heading.startsWith(JsonTableReader.ROOT + ".");
    }

    /** Its first rows, which need not line up. */
    public Sheet top(int count) {
        return new Sheet(file, name, format, rows.stream().limit(count).toList());
    }

    /** Tells the format by the content, whatever the file's name. A workbook gives its visible, filled sheets, and JSON its arrays of objects, the outermost and longest first. */
    public static List<Sheet> read(String file, byte[] bytes, Problems problems) {
        var whole = Location.of(file);
        if (bytes.length > Limits.FILE_BYTES) {
            throw problems.fatal(
                    whole,
                    "the table is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB",
                    "Keep only the rows and columns that hold the results.");
        }
        if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw problems.fatal(
                    whole,
                    "this is an old Excel file (.xls), or a workbook with a password",
                    "Save it as .xlsx without a password, or as CSV.");
        }
        var sheets = isWorkbook(bytes)
                ? XlsxReader.read(file, bytes, problems)
                : readText(file, problems.require(Decoding.decode(file, bytes)), problems);
        var filled = sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw problems.fatal(whole, "the table is empty", "Save or export it again.");
        }
        return filled;
    }

    private static List<Sheet> readText(String file, String text, Problems problems) {
        return JsonTableReader.isJson(text)
                ? JsonTableReader.read(file, text, problems)
                : List.of(CsvReader.read(file, text, problems));
    }

    /** Whether these bytes start as a ZIP archive does. */
    public static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    /**
     * Reports the rows that do not line up with their header, where a figure may have slipped into the wrong column.
     *
     * @return the rows that do
     */
    public List<Row> linedUp(Row header, List<Row> body, Problems problems) {
        boolean even = body.stream().allMatch(row -> row.fields() == body.get(0).fields());
        var aligned = new ArrayList<Row>();
        for (var row : body) {
            var counts = " (" + row.fields() + ", not " + header.fields() + ")";
            if (separator == 0) {
                aligned.add(row);
            } else if (row.fields() > header.fields()
                    && (row.width() > header.fields() || !even || hasSplitThousands(row))) {
                problems.error(
                        row.cell(header.fields()).location(),
                        "this row has more fields than its header" + counts,
                        "Look for a separator within a number or a name: write 28518 for 28,518, and put such a name"
                                + " in quotes.");
            } else if (row.fields() < header.width()) {
                problems.error(
                        row.location(),
                        "this row has fewer fields than its header" + counts,
                        "Give it one field for each column, with a dash where there is no list. If the file was cut"
                                + " off, export it again.");
            } else {
                aligned.add(row);
            }
        }
        return aligned;
    }

    private boolean hasSplitThousands(Row row) {
        return separator == ','
                && IntStream.range(1, row.width())
                        .anyMatch(i -> row.text(i).matches("[0-9]{3}")
                                && row.text(i - 1).matches("[0-9]{1,3}"));
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xff) == start[i]);
    }
}

package org.seatproof.input.table.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.seatproof.base.ReproducibleXlsx;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/** Writes tables in a format that {@link Sheet#read} reads back to the same cells. Equal tables give equal bytes. */
public final class SheetWriter {
    /** What a spreadsheet keeps digit for digit, and JSON allows. */
    private static final String PLAIN_NUMBER = "(?=.{1,15}$)(0|[1-9][0-9]*)(\\.[0-9]*[1-9])?";

    /** A cell's text, and whether it is stored as a number. */
    public record Content(String text, boolean numeric) {
        boolean isNumber() {
            return numeric && text.matches(PLAIN_NUMBER);
        }
    }

    /** New rows for a sheet. The first is the header, and all have its length. */
    public record Table(Sheet like, List<List<Content>> rows) {}

    private SheetWriter() {}

    /** The tables of one file, in that file's format. */
    public static byte[] write(List<Table> tables) {
        return switch (tables.get(0).like().format()) {
            case TEXT -> csv(tables.get(0)).getBytes(StandardCharsets.UTF_8);
            case JSON -> json(tables).getBytes(StandardCharsets.UTF_8);
            case WORKBOOK -> workbook(tables);
        };
    }

    private static String csv(Table table) {
        char separator =
                "\t;".indexOf(table.like().separator()) >= 0 ? table.like().separator() : ',';
        // The byte order mark makes Excel read UTF-8.
        var out = new StringBuilder("\uFEFF");
        for (var row : table.rows()) {
            out.append(row.stream()
                            .map(cell -> csvField(cell.text()))
                            .collect(Collectors.joining(String.valueOf(separator))))
                    .append('\n');
        }
        return out.toString();
    }

    private static String csvField(String text) {
        return text.chars().anyMatch(c -> ",;\"{[".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String json(List<Table> tables) {
        var root = JsonMapper.shared().createObjectNode();
        for (var table : tables) {
            var header = table.rows().get(0);
            var objects = root.putArray(table.like().name());
            for (var row : table.rows().subList(1, table.rows().size())) {
                var members = objects.addObject();
                for (int i = 0; i < row.size(); i++) {
                    var cell = row.get(i);
                    members.putPOJO(header.get(i).text(), cell.isNumber() ? new RawValue(cell.text()) : cell.text());
                }
            }
        }
        return root + "\n";
    }

    private static byte[] workbook(List<Table> tables) {
        try {
            var bytes = new ByteArrayOutputStream();
            try (var workbook = new Workbook(bytes, "seatproof", null)) {
                tables.forEach(table -> addWorksheet(workbook, table));
            }
            return ReproducibleXlsx.repack(bytes.toByteArray(), LocalDate.EPOCH);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addWorksheet(Workbook workbook, Table table) {
        var sheet = workbook.newWorksheet(table.like().name());
        for (int row = 0; row < table.rows().size(); row++) {
            var cells = table.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                var cell = cells.get(column);
                if (cell.isNumber()) {
                    sheet.value(row, column, new BigDecimal(cell.text()));
                } else if (!cell.text().isEmpty()) {
                    sheet.value(row, column, cell.text());
                }
            }
        }
    }
}

package org.seatproof.audit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;

/** Compares a CSV download with the data, one row at a time. Columns that it does not know are passed over. */
final class CsvAudit {
    private static final CsvFactory CSV = new CsvFactory();

    private CsvAudit() {}

    static List<AuditRemark> of(SiteFiles site, String folder, ExpectedCsvRows.Table table) {
        var path = folder + table.name();
        if (!site.has(path)) {
            return table.rows().get().findAny().isEmpty()
                    ? List.of()
                    : List.of(AuditRemark.on(path, "is missing from the election's downloads"));
        }
        return site.read(path).map(csv -> of(path, csv, table)).orElse(List.of(SiteFiles.tooLarge(path)));
    }

    static List<AuditRemark> of(String path, byte[] csv, ExpectedCsvRows.Table table) {
        try (var in = CSV.createParser(ObjectReadContext.empty(), csv)) {
            var header = Objects.requireNonNullElse(nextRow(in), List.<String>of());
            if (Set.copyOf(header).size() < header.size()) {
                return List.of(new AuditRemark(path, 1, "names a column twice"));
            }
            return compare(path, in, header, table.rows().get().iterator());
        } catch (JacksonException e) {
            return List.of(AuditRemark.on(path, "is not a sound CSV table"));
        }
    }

    private static List<AuditRemark> compare(
            String path, JsonParser in, List<String> header, Iterator<ExpectedCsvRows.ExpectedRow> due) {
        var mismatches = new ArrayList<AuditRemark>();
        int line = 1 + lines(header);
        for (var row = nextRow(in); row != null || due.hasNext(); row = nextRow(in)) {
            if (row == null || !due.hasNext()) {
                return List.of(AuditRemark.on(path, "has " + (row == null ? "fewer" : "more") + " rows than the data"));
            }
            for (var field : due.next().fields().entrySet()) {
                int column = header.indexOf(field.getKey());
                if (column < 0 && ExpectedCsvRows.LATER_COLUMNS.contains(field.getKey())) {
                    continue;
                }
                if (column < 0) {
                    return List.of(new AuditRemark(path, 1, "has no column " + field.getKey()));
                }
                var found = column < row.size() ? row.get(column) : "";
                // An apostrophe in front keeps text from being taken for a formula.
                if (!field.getValue().contains(found.startsWith("'") ? found.substring(1) : found)) {
                    var text = "has \"" + found + "\" under " + field.getKey() + ", but the data has \""
                            + field.getValue().get(0) + "\"";
                    mismatches.add(new AuditRemark(path, line, text));
                }
            }
            line += lines(row);
        }
        return mismatches;
    }

    private static @Nullable List<String> nextRow(JsonParser in) {
        if (in.nextToken() != JsonToken.START_ARRAY) {
            return null;
        }
        var fields = new ArrayList<String>();
        while (in.nextToken() == JsonToken.VALUE_STRING) {
            fields.add(in.getString());
        }
        return fields;
    }

    private static int lines(List<String> row) {
        return (int) (String.join(",", row) + ".").lines().count();
    }
}

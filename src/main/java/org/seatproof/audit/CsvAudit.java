package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;

/** Compares a CSV download with the data, row by row. Columns that it does not know are passed over. */
final class CsvAudit {
    private static final CsvFactory CSV = new CsvFactory();

    private record Line(int number, List<String> fields) {}

    private CsvAudit() {}

    static List<AuditRemark> of(String path, byte[] csv, List<ExpectedCsvRows.Row> due) {
        List<Line> lines;
        try {
            lines = parse(csv);
        } catch (JacksonException e) {
            return List.of(AuditRemark.on(path, "is not a sound CSV table"));
        }
        if (lines.size() != due.size() + 1) {
            int rows = Math.max(0, lines.size() - 1);
            return List.of(AuditRemark.on(path, "has " + rows + " rows, but the data has " + due.size()));
        }
        var header = lines.get(0).fields();
        if (Set.copyOf(header).size() < header.size()) {
            return List.of(new AuditRemark(path, 1, "names a column twice"));
        }
        var mismatches = new ArrayList<AuditRemark>();
        for (int i = 0; i < due.size(); i++) {
            var line = lines.get(i + 1);
            for (var field : due.get(i).fields().entrySet()) {
                int column = header.indexOf(field.getKey());
                if (column < 0) {
                    return List.of(new AuditRemark(path, 1, "has no column " + field.getKey()));
                }
                var found = column < line.fields().size() ? line.fields().get(column) : "";
                // An apostrophe in front keeps text from being taken for a formula.
                if (!field.getValue().contains(found.startsWith("'") ? found.substring(1) : found)) {
                    var text = "has \"" + found + "\" under " + field.getKey() + ", but the data has \""
                            + field.getValue().get(0) + "\"";
                    mismatches.add(new AuditRemark(path, line.number(), text));
                }
            }
        }
        return mismatches;
    }

    private static List<Line> parse(byte[] csv) {
        var lines = new ArrayList<Line>();
        try (var in = CSV.createParser(ObjectReadContext.empty(), csv)) {
            int next = 1;
            while (in.nextToken() == JsonToken.START_ARRAY) {
                var fields = new ArrayList<String>();
                while (in.nextToken() == JsonToken.VALUE_STRING) {
                    fields.add(in.getString());
                }
                lines.add(new Line(next, fields));
                next += (int) (String.join(",", fields) + ".").lines().count();
            }
        }
        return lines;
    }
}

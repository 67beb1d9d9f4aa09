package org.seatproof.input.table.sheet;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Reads a text table whose fields are separated by commas, semicolons or tabs. */
final class CsvReader {
    private static final int SAMPLED_LINES = 200;

    private final String file;
    private final String text;
    private final Problems problems;
    private final List<Row> rows = new ArrayList<>();
    private final RowBuilder builder;
    private int line = 1;
    private int lineStart;

    private CsvReader(String file, String text, Problems problems) {
        this.file = file;
        this.text = text;
        this.problems = problems;
        builder = new RowBuilder(file, Sheet.MOST_CELLS, problems);
    }

    static Sheet read(String file, String text, Problems problems) {
        char separator = separatorOf(text);
        var rows = new CsvReader(file, text, problems).rows(separator);
        var lastLine = text.substring(text.lastIndexOf('\n') + 1);
        var last = rows.isEmpty() || !lastLine.chars().anyMatch(Character::isLetterOrDigit) || lastLine.endsWith("\"")
                ? null
                : rows.get(rows.size() - 1);
        var openEnd = last == null ? null : last.cell(last.fields() - 1);
        return new Sheet(
                file, "", Sheet.Format.TEXT, separator, HeaderRows.joined(rows), Set.of(), new BitSet(), openEnd);
    }

    /** A comma also occurs in names and numbers, so it separates only where neither of the others is common. */
    private static char separatorOf(String text) {
        if (text.regionMatches(true, 0, "sep=", 0, 4) && text.indexOf('\n') == 5) {
            return text.charAt(4);
        }
        var separators = "\t;,";
        var lines = new int[separators.length()];
        text.lines().limit(SAMPLED_LINES).forEach(line -> {
            var bare = line.strip().replaceAll("\"[^\"]*+\"?", "");
            Arrays.setAll(lines, i -> lines[i] + (bare.indexOf(separators.charAt(i)) < 0 ? 0 : 1));
        });
        int most = Arrays.stream(lines).max().orElseThrow();
        return 2 * lines[0] > most ? '\t' : 2 * lines[1] > most ? ';' : ',';
    }

    private List<Row> rows(char separator) {
        var schema = CsvSchema.emptySchema().withColumnSeparator(separator);
        var context = new ObjectReadContext.Base() {
            @Override
            public FormatSchema getSchema() {
                return schema;
            }
        };
        var factory = CsvFactory.builder().enable(CsvReadFeature.TRIM_SPACES).build();
        try (var parser = factory.createParser(context, new StringReader(text))) {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                readRow(parser, separator);
                moveTo(parser.currentLocation().getLineNr());
            }
        } catch (JacksonException e) {
            throw strayQuote();
        }
        return rows;
    }

    private void readRow(JsonParser parser, char separator) {
        var starts = IntStream.builder();
        for (int column = 0; parser.nextToken() == JsonToken.VALUE_STRING; column++) {
            var raw = parser.getString();
            boolean filled = builder.put(line, column, raw, Cell.Kind.TEXT);
            if (filled && spansRows(raw, separator)) {
                throw strayQuote();
            }
            var at = parser.currentTokenLocation();
            starts.add(filled && at.getLineNr() == line ? at.getColumnNr() : 0);
        }
        builder.end(Sheet.Format.TEXT, line, excerpt(), starts.build().toArray())
                .ifPresent(rows::add);
    }

    /** Two stray quotes make one field of the rows between them: its first line then ends as a row of figures does. */
    private static boolean spansRows(String field, char separator) {
        int end = field.indexOf('\n');
        int last = field.lastIndexOf(separator, end);
        return last >= 0 && field.substring(last + 1, end).matches(" *[0-9][0-9'’ ]*");
    }

    private void moveTo(int later) {
        for (int end; line < later && (end = text.indexOf('\n', lineStart)) >= 0; line++) {
            lineStart = end + 1;
        }
    }

    private String excerpt() {
        int end = text.indexOf('\n', lineStart);
        return text.substring(lineStart, end < 0 ? text.length() : end);
    }

    private Problems.Stop strayQuote() {
        return problems.fatal(
                new Location(file, line, 0, 0, excerpt()),
                "a quotation mark in this row is not closed, or text follows it within the field",
                "Put quotes round a whole field or leave them out, and double a quote within a quoted field.");
    }
}

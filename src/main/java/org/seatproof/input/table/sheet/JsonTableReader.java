package org.seatproof.input.table.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.document.LenientJson;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads each array of objects in a JSON file as a table, whose header is the objects' keys. Nested values are skipped. */
final class JsonTableReader {
    private static final Pattern START =
            Pattern.compile("\\s*+((//|```).*+\\s*+){0,9}(\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]])");
    private static final int MOST_DECIMALS = 30;

    private final String file;
    private final JsonParser parser;
    private final Problems problems;
    private final List<Sheet> sheets = new ArrayList<>();
    private final RowBuilder builder;

    private JsonTableReader(String file, JsonParser parser, Problems problems) {
        this.file = file;
        this.parser = parser;
        this.problems = problems;
        builder = new RowBuilder(file, Sheet.MOST_CELLS, problems);
    }

    static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    /** The tables, the longest first. */
    static List<Sheet> read(String file, String text, Problems problems) {
        try (var parser = LenientJson.parser(text)) {
            var reader = new JsonTableReader(file, parser, problems);
            reader.findTables("", parser.nextToken(), 0);
            if (parser.nextToken() != null) {
                throw problems.fatal(reader.here(), "more follows the end of the JSON", "Put all rows into one array.");
            }
            if (reader.sheets.isEmpty()) {
                throw problems.fatal(
                        Location.of(file),
                        "this JSON holds no array of objects",
                        "A table in JSON looks like [{\"district\": \"North\", \"party\": \"A\", \"votes\": 5200}].");
            }
            reader.sheets.sort(Comparator.comparingInt(sheet -> -sheet.rows().size()));
            return reader.sheets;
        } catch (JacksonException | NumberFormatException e) {
            int line = e instanceof JacksonException at && at.getLocation() != null
                    ? at.getLocation().getLineNr()
                    : 0;
            throw problems.fatal(
                    new Location(file, Math.max(0, line), 0, 0, ""),
                    "this JSON is damaged or cut off",
                    "Look for anything here that is not JSON, such as NaN, or download it again.");
        }
    }

    private void findTables(String path, JsonToken token, int depth) {
        if (token == JsonToken.START_ARRAY) {
            readArray(path);
        } else if (token == JsonToken.START_OBJECT && depth < Limits.NESTING) {
            while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                var key = Cell.tidy(parser.currentName());
                var inner = path.isEmpty() ? key : path + "." + key;
                findTables(
                        inner.substring(0, Math.min(inner.length(), Limits.ID_LENGTH)), parser.nextToken(), depth + 1);
            }
        } else {
            parser.skipChildren();
        }
    }

    private void readArray(String path) {
        var columns = new LinkedHashMap<String, Integer>();
        var read = new ArrayList<Row>();
        int line = here().line();
        for (var token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                readObject(columns).ifPresent(read::add);
            } else {
                parser.skipChildren();
            }
        }
        if (!read.isEmpty()) {
            read.add(
                    0,
                    new Row(file, Sheet.Format.JSON, line, "", List.copyOf(columns.keySet()), List.of(), new int[0]));
            sheets.add(new Sheet(file, path, Sheet.Format.JSON, read));
        }
    }

    private Optional<Row> readObject(Map<String, Integer> columns) {
        int line = here().line();

        var keys = new HashSet<String>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            var key = Cell.tidy(parser.currentName());
            if (!keys.add(key)) {
                throw problems.fatal(here(), "this object has the key " + English.quoted(key) + " twice", "Keep one.");
            }
            var token = parser.nextToken();
            if (token.isStructStart()) {
                parser.skipChildren();
                continue;
            }
            int column = columns.computeIfAbsent(key, unused -> columns.size());
            builder.put(line, column, textOf(token), token.isNumeric() ? Cell.Kind.NUMBER : Cell.Kind.TEXT);
        }
        return builder.end(Sheet.Format.JSON, line, "", new int[0]);
    }

    private String textOf(JsonToken token) {
        var raw = token == JsonToken.VALUE_NULL ? "" : parser.getString();
        if (token != JsonToken.VALUE_NUMBER_FLOAT) {
            return raw;
        }
        var number = new BigDecimal(raw);
        return Math.abs((long) number.scale()) > MOST_DECIMALS
                ? raw
                : number.stripTrailingZeros().toPlainString();
    }

    private Location here() {
        return new Location(file, parser.currentTokenLocation().getLineNr(), 0, 0, "");
    }
}

package org.seatproof.input.table.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.document.LenientJson;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads the objects of a JSON file's arrays as tables, one for each path, whose header is their keys. A row also has the
 * fields of the objects within it and around it, under headings such as {@code $.districts.name}.
 */
final class JsonTableReader {
    private static final Pattern START =
            Pattern.compile("\\s*+((//|```).*+\\s*+){0,9}(\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]])");
    private static final int MOST_DECIMALS = 30;
    /** An object with more is a look-up table, such as of names by id, and would give each row as many columns. */
    private static final int MOST_FIELDS = 200;

    static final String ROOT = "$";

    /** The objects at one path, such as {@code $.districts.lists}. */
    private record Table(
            String path, @Nullable Table parent, int line, Map<String, Integer> columns, List<Item> items) {
        int depth() {
            return parent == null ? 0 : parent.depth() + 1;
        }

        /** The headings as a table within this one has them. */
        Stream<String> paths() {
            return Stream.concat(
                    columns.keySet().stream().map(key -> Sheet.isPath(key) ? key : path + "." + key), inherited());
        }

        Stream<String> inherited() {
            return parent == null ? Stream.empty() : parent.paths();
        }
    }

    /** An object, whose row is known only once those within it have been read. */
    private static final class Item {
        final @Nullable Item parent;
        final Map<Integer, String> texts = new HashMap<>();
        final Set<Integer> numbers = new HashSet<>();

        @Nullable
        Row row;

        Item(@Nullable Item parent) {
            this.parent = parent;
        }
    }

    private final String file;
    private final JsonParser parser;
    private final Problems problems;
    private final Map<String, Table> tables = new LinkedHashMap<>();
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

    /** The tables, the outermost first, and of those the longest. */
    static List<Sheet> read(String file, String text, Problems problems) {
        try (var parser = LenientJson.parser(text)) {
            var reader = new JsonTableReader(file, parser, problems);
            reader.readRoot();
            if (parser.nextToken() != null) {
                throw problems.fatal(reader.here(), "more follows the end of the JSON", "Put all rows into one array.");
            }
            var sheets = reader.sheets();
            if (sheets.isEmpty()) {
                throw problems.fatal(
                        Location.of(file),
                        "this JSON holds no array of objects",
                        "A table in JSON looks like [{\"district\": \"North\", \"party\": \"A\", \"votes\": 5200}].");
            }
            return sheets;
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

    private void readRoot() {
        var root = new Table(ROOT, null, 1, new LinkedHashMap<>(), List.of());
        var item = new Item(null);
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            readArray(ROOT, root, item, 0);
        } else {
            readFields(ROOT, root, item, 0);
        }
        finish(item, 1);
    }

    private void readArray(String path, Table parent, Item enclosing, int depth) {
        for (var token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                int line = here().line();
                var table = tables.computeIfAbsent(
                        path, unused -> new Table(path, parent, line, new LinkedHashMap<>(), new ArrayList<>()));
                if (table.parent == null || !table.parent.path.equals(parent.path)) {
                    throw problems.fatal(
                            here(), "two different arrays have the path " + English.quoted(path), "Rename one.");
                }
                var item = new Item(enclosing);
                table.items.add(item);
                readFields(path, table, item, depth + 1);
                finish(item, line);
            } else if (token == JsonToken.START_ARRAY && depth < Limits.NESTING) {
                readArray(path, parent, enclosing, depth + 1);
            } else {
                parser.skipChildren();
            }
        }
    }

    /** The fields of the item itself, or of an object within it. */
    private void readFields(String path, Table table, Item item, int depth) {
        var keys = new HashSet<String>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            var key = Cell.tidy(parser.currentName());
            if (!keys.add(key)) {
                throw problems.fatal(here(), "this object has the key " + English.quoted(key) + " twice", "Keep one.");
            }
            var token = parser.nextToken();
            var inner = path + "." + key;
            if (!token.isStructStart()) {
                var heading = path.equals(table.path) ? key : inner;
                boolean isOwn = table.parent != null && path.equals(table.path);
                if (!isOwn && table.columns.size() >= MOST_FIELDS && !table.columns.containsKey(heading)) {
                    continue;
                }
                int column = table.columns.computeIfAbsent(heading, unused -> table.columns.size());
                item.texts.put(column, textOf(token));
                if (token.isNumeric()) {
                    item.numbers.add(column);
                }
            } else if (depth >= Limits.NESTING || inner.length() > 2 * Limits.ID_LENGTH) {
                parser.skipChildren();
            } else if (token == JsonToken.START_ARRAY) {
                readArray(inner, table, item, depth + 1);
            } else {
                readFields(inner, table, item, depth + 1);
            }
        }
    }

    private void finish(Item item, int line) {
        item.texts.forEach((column, text) ->
                builder.put(line, column, text, item.numbers.contains(column) ? Cell.Kind.NUMBER : Cell.Kind.TEXT));
        item.texts.clear();
        item.row = builder.end(Sheet.Format.JSON, line, "", new int[0])
                .orElseGet(() -> new Row(file, Sheet.Format.JSON, line, "", List.of(), List.of(), new int[0]));
    }

    private List<Sheet> sheets() {
        var sheets = new ArrayList<Sheet>();
        var outermostFirst = Comparator.comparingInt(Table::depth).thenComparingInt(table -> -table.items.size());
        for (var table : tables.values().stream().sorted(outermostFirst).toList()) {
            var rows = new ArrayList<Row>();
            for (var item : table.items) {
                var row = Objects.requireNonNull(item.row);
                if (row.width() > 0) {
                    rows.add(row);
                }
                row.inherit(Objects.requireNonNull(Objects.requireNonNull(item.parent).row), table.columns.size());
            }
            if (!rows.isEmpty()) {
                var headings = Stream.concat(table.columns.keySet().stream(), table.inherited())
                        .toList();
                for (int column = 0; column < headings.size(); column++) {
                    builder.put(table.line, column, headings.get(column), Cell.Kind.TEXT);
                }
                builder.end(Sheet.Format.JSON, table.line, "", new int[0]).ifPresent(header -> rows.add(0, header));
                var name = table.path.substring(Math.min(table.path.length(), ROOT.length() + 1));
                sheets.add(new Sheet(file, name, Sheet.Format.JSON, rows));
            }
        }
        return sheets;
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

package org.seatproof.site.download;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.seatproof.site.document.Document;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/**
 * A CSV download. Once released, its columns never change, and new ones go to the very end.
 *
 * @param name of its file, without {@code .csv}
 * @param description in English, for datapackage.json
 * @param later the columns that came after its first release, and so stand behind those of the status
 */
public record CsvTable<T>(
        String name, String description, List<T> rows, List<CsvColumn<T>> columns, List<CsvColumn<T>> later) {
    private static final CsvFactory CSV = CsvFactory.builder()
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .build();

    /** Before the count these are empty, where a 0 or a rank would claim a figure. */
    private static final Set<String> OF_THE_COUNT = Set.of("votes", "support", "support_exact", "rank", "tie");

    public CsvTable(String name, String description, List<T> rows, List<CsvColumn<T>> columns) {
        this(name, description, rows, columns, List.of());
    }

    /** Of the copy without a byte order mark, which Frictionless' JavaScript library would take for a part of a name. */
    String plainPath() {
        return "plain/" + name + ".csv";
    }

    /** With the columns by which each row, wherever it is copied to, says what it belongs to and how far the count is. */
    CsvTable<T> withStatus(ResultRows result) {
        var election = result.election();
        var about = election.about();
        var all = new ArrayList<CsvColumn<T>>();
        all.add(CsvColumn.text("election", "The election's id.", row -> election.id()));
        all.add(CsvColumn.keyword("status", "upcoming, interim, provisional or final.", row -> about.status()));
        all.add(CsvColumn.keyword("kind", "real, fictional or what-if.", row -> about.kind()));
        for (var column : columns) {
            boolean unknown = result.isUpcoming() && OF_THE_COUNT.contains(column.header());
            all.add(
                    unknown
                            ? new CsvColumn<>(column.header(), column.type(), column.description(), row -> "")
                            : column);
        }
        var time = countedAt(result);
        all.add(new CsvColumn<>("counted_at", "string", "The time of the count, in ISO 8601.", row -> time));
        all.add(CsvColumn.whole(
                "districts_counted", "How many districts are fully counted.", row -> result.districtsCounted()));
        all.add(CsvColumn.whole(
                "districts_total",
                "How many districts there are.",
                row -> result.districts().size()));
        var validated =
                about.validated() == null ? "" : about.validated().date().toString();
        all.add(new CsvColumn<>("validated_on", "date", "When the final result became binding.", row -> validated));
        all.addAll(later);
        return new CsvTable<>(name, description, rows, all);
    }

    private static String countedAt(ResultRows result) {
        var time = result.election().about().countedAt();
        if (time == null) {
            return "";
        }
        return result.timeZone() == null
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(result.timeZone()));
    }

    List<Document> documents() {
        var bytes = new ByteArrayOutputStream();
        try (var out = CSV.createGenerator(ObjectWriteContext.empty(), bytes)) {
            out.writeStartArray();
            columns.forEach(column -> out.writeString(column.header()));
            out.writeEndArray();
            for (var row : rows) {
                out.writeStartArray();
                columns.forEach(column -> out.writeString(column.field().apply(row)));
                out.writeEndArray();
            }
        }
        // Without a byte order mark, Excel garbles every accent.
        var marked = Document.of(name + ".csv", "\uFEFF" + bytes.toString(StandardCharsets.UTF_8));
        return List.of(marked, new Document(plainPath(), bytes.toByteArray()));
    }
}

package org.seatproof.site.download;

import java.io.ByteArrayOutputStream;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.site.document.Document;
import org.seatproof.site.download.ResultRows.CandidateRow;
import org.seatproof.site.download.ResultRows.ListRow;
import org.seatproof.site.download.ResultRows.PartyRow;
import org.seatproof.text.Keywords;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** The tidy tables: one row for each list, party or candidate. Columns may be added at the end, and never change. */
final class CsvTables {
    private static final CsvFactory CSV = CsvFactory.builder()
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .build();

    // The apostrophe is among them so that taking one off always gives back the text.
    private static final String FORMULA_STARTS = "=+-@'\t\r\n";

    private record Column<T>(String header, Function<T, String> field) {}

    private CsvTables() {}

    static List<Document> of(ResultRows rows) {
        var tables = new ArrayList<Document>();
        tables.add(table("lists.csv", rows, rows.lists(), listColumns(rows)));
        tables.add(table("parties.csv", rows, rows.parties(), partyColumns(rows)));
        if (!rows.candidates().isEmpty()) {
            tables.add(table("candidates.csv", rows, rows.candidates(), candidateColumns(rows)));
        }
        return tables;
    }

    private static List<Column<ListRow>> listColumns(ResultRows rows) {
        return List.of(
                new Column<>("district", list -> text(list.result().district())),
                new Column<>("district_name", list -> text(list.district().name())),
                new Column<>("party", list -> text(list.result().party())),
                new Column<>("party_name", list -> text(list.party().name())),
                new Column<>("votes", list -> Long.toString(list.result().votes())),
                new Column<>(
                        "seats",
                        list -> seats(rows.hasListSeats(), list.result().seats())),
                new Column<>(
                        "magnitude",
                        list -> Integer.toString(list.district().result().seats())),
                new Column<>(
                        "district_divisor",
                        list -> divisor(list.district().result().divisor())),
                new Column<>(
                        "party_divisor", list -> divisor(list.party().result().divisor())),
                new Column<>("tie", list -> word(list.result().tie())),
                new Column<>(
                        "guaranteed", list -> Boolean.toString(list.result().guaranteed())),
                new Column<>(
                        "vacant",
                        list -> seats(rows.hasListSeats(), list.result().vacant())),
                new Column<>(
                        "fully_counted",
                        list -> Boolean.toString(list.district().fullyCounted())));
    }

    private static List<Column<PartyRow>> partyColumns(ResultRows rows) {
        return List.of(
                new Column<>("party", party -> text(party.result().id())),
                new Column<>("party_name", party -> text(party.name())),
                new Column<>("votes", party -> Long.toString(party.votes())),
                new Column<>("support", party -> decimal(party.result().support())),
                new Column<>("support_exact", party -> party.result().support().toString()),
                new Column<>(
                        "eligible", party -> Boolean.toString(party.result().eligible())),
                new Column<>(
                        "seats",
                        party -> seats(rows.hasPartySeats(), party.result().seats())),
                new Column<>("party_divisor", party -> divisor(party.result().divisor())),
                new Column<>("tie", party -> word(party.result().tie())),
                new Column<>(
                        "other_seats", party -> otherSeats(rows, party.result().id())));
    }

    private static List<Column<CandidateRow>> candidateColumns(ResultRows rows) {
        return List.of(
                new Column<>("district", row -> text(row.list().result().district())),
                new Column<>("district_name", row -> text(row.list().district().name())),
                new Column<>("party", row -> text(row.list().result().party())),
                new Column<>("party_name", row -> text(row.list().party().name())),
                new Column<>("candidate", row -> text(row.result().name())),
                new Column<>("position", row -> Integer.toString(row.result().position())),
                new Column<>("votes", row -> Long.toString(row.result().votes())),
                new Column<>("rank", row -> Integer.toString(row.result().rank())),
                new Column<>(
                        "mandate",
                        row -> rows.hasListSeats() ? word(row.result().mandate()) : ""),
                new Column<>("tie", row -> word(row.result().tie())));
    }

    private static <T> Document table(String path, ResultRows rows, List<T> items, List<Column<T>> own) {
        var election = rows.election();
        var columns = new ArrayList<Column<T>>();
        columns.add(new Column<>("election", row -> text(election.id())));
        columns.add(new Column<>("status", row -> word(election.about().status())));
        columns.add(new Column<>("kind", row -> word(election.about().kind())));
        columns.addAll(own);
        var bytes = new ByteArrayOutputStream();
        // Without a byte order mark, Excel garbles every accent.
        bytes.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
        try (var out = CSV.createGenerator(ObjectWriteContext.empty(), bytes)) {
            out.writeStartArray();
            columns.forEach(column -> out.writeString(column.header()));
            out.writeEndArray();
            for (var row : items) {
                out.writeStartArray();
                columns.forEach(column -> out.writeString(column.field().apply(row)));
                out.writeEndArray();
            }
        }
        return new Document(path, bytes.toByteArray());
    }

    private static String text(String text) {
        return startsLikeFormula(text) || startsLikeFormula(text.stripLeading()) ? "'" + text : text;
    }

    private static boolean startsLikeFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }

    private static String decimal(Fraction value) {
        return value.rounded(6, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    private static String otherSeats(ResultRows rows, String party) {
        return Integer.toString(rows.election().otherSeats().stream()
                .mapToInt(other -> other.byParty().getOrDefault(party, 0))
                .sum());
    }

    private static String seats(boolean known, int seats) {
        return known ? Integer.toString(seats) : "";
    }

    private static String divisor(@Nullable Divisor divisor) {
        return divisor == null ? "" : divisor.toString();
    }

    private static String word(@Nullable Enum<?> choice) {
        return choice == null ? "" : Keywords.of(choice);
    }
}

package org.seatproof.input.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.About;
import org.seatproof.election.Text;
import org.seatproof.input.WholeNumber;
import org.seatproof.input.exchange.delivery.Contest;
import org.seatproof.input.exchange.delivery.Dates;
import org.seatproof.input.exchange.delivery.Delivery;
import org.seatproof.input.exchange.delivery.Slate;
import org.seatproof.input.exchange.delivery.Texts;
import org.seatproof.input.table.Count;
import org.seatproof.input.table.Counts;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Faults;
import org.seatproof.input.table.sheet.Row;
import org.seatproof.input.table.sheet.Sheet;

/** Reads OneGov's export of proportional elections: one row for each municipality and candidate, all else repeated. */
final class OneGov {
    private static final String BLANK_BALLOT = "999";
    private static final List<String> LANGUAGES = List.of("de", "fr", "it", "rm");
    private static final int LATEST_HEADER = 20;

    private final Delivery delivery;
    private final Faults faults;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Counts counts;

    private OneGov(Row header, List<Row> rows, Delivery delivery, Faults faults) {
        this.delivery = delivery;
        this.faults = faults;
        for (var cell : header.filled()) {
            if (columns.putIfAbsent(columnName(cell), cell.column()) != null) {
                throw faults.refuse(cell.location(), "the column " + cell.quoted() + " occurs twice", "Remove one.");
            }
        }
        counts = new Counts(
                rows.stream()
                        .flatMap(row -> Stream.of(cell(row, "list_votes"), cell(row, "candidate_votes")))
                        .toList(),
                faults);
    }

    private static String columnName(Cell cell) {
        return cell.text().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** The header, if the sheet has one of OneGov's. */
    static Optional<Row> headerOf(Sheet sheet) {
        return sheet.rows().stream()
                .limit(LATEST_HEADER)
                .filter(row ->
                        row.filled().stream().anyMatch(cell -> columnName(cell).equals("entity_id")))
                .findFirst();
    }

    static void read(Sheet sheet, Row header, Delivery delivery, Faults faults) {
        var body = sheet.rows()
                .subList(sheet.rows().indexOf(header) + 1, sheet.rows().size());
        var rows = sheet.linedUp(header, body, faults);
        faults.stopAtErrors();
        var reader = new OneGov(header, rows, delivery, faults);
        reader.checkColumns(header);
        var districts = new LinkedHashMap<String, List<Row>>();
        for (var row : rows) {
            var title = reader.translated(row, "election_title");
            if (title == null) {
                throw faults.refuse(row.location(), "this row has no election_title", "Remove it, or export again.");
            }
            var key = reader.text(row, "compound_title_de_ch") + "\n" + title.in("");
            districts.computeIfAbsent(key, none -> new ArrayList<>()).add(row);
        }
        districts.forEach(reader::readDistrict);
    }

    private void checkColumns(Row header) {
        if (!columns.containsKey("list_votes") && columns.containsKey("election_absolute_majority")) {
            throw faults.refuse(
                    header.location(),
                    "this OneGov file has no list_votes, so it is not a proportional election",
                    "Export the parliament's election, or the compound of its districts.");
        }
        var missing = Stream.of(
                        "election_mandates", "entity_id", "entity_counted", "list_id", "list_name", "list_votes")
                .filter(name -> !columns.containsKey(name))
                .collect(Collectors.toCollection(ArrayList::new));
        if (columns.keySet().stream().noneMatch(name -> name.startsWith("election_title"))) {
            missing.add(0, "election_title_de_CH");
        }
        if (!missing.isEmpty()) {
            throw faults.refuse(
                    header.location(),
                    "this OneGov file lacks the columns " + String.join(", ", missing),
                    "OneGov's template for uploads names neither the district nor its seats, so it cannot be imported"
                            + " alone. Use the CSV that the election's page offers for download.");
        }
    }

    private void readDistrict(String key, List<Row> rows) {
        var first = rows.get(0);
        var title = Objects.requireNonNull(translated(first, "election_title"));
        if (same(rows, "election_type").text().equalsIgnoreCase("majorz")) {
            delivery.leaveOut(Faults.quote(title.in("")));
            return;
        }
        var contest = new Contest(first.location());
        if (delivery.contests.putIfAbsent(key, contest) != null) {
            throw faults.refuse(
                    first.location(),
                    "the election " + Faults.quote(title.in("")) + " is in an earlier file too",
                    "Give each result once: of two exports, only the later one.");
        }
        contest.title = title;
        contest.seats = count(same(rows, "election_mandates"));
        contest.names.add(shortName(rows, title));
        contest.names.add(title);
        var day = same(rows, columns.containsKey("election_date") ? "election_date" : "compound_date");
        // A spreadsheet may have rewritten it as 3/8/26; --date is then asked for.
        contest.date = Dates.in(day.text()).orElse(null);
        var body = translated(first, "compound_title");
        contest.body = new Contest.Body(
                body == null ? "" : body.in(""), body, optionalCount(same(rows, "compound_mandates")), null);
        contest.status = switch (same(rows, "election_status").text().toLowerCase(Locale.ROOT)) {
            case "final" -> About.Status.FINAL;
            case "interim" -> About.Status.INTERIM;
            default -> About.Status.PROVISIONAL;
        };
        by(rows, "list_id").forEach((id, listRows) -> describeList(id, listRows, contest));
        by(rows, "entity_id").forEach((id, entityRows) -> readEntity(id, entityRows, contest));
    }

    /** The title is the only key, but often a whole phrase; the district's or the one municipality's name is better. */
    private Text shortName(List<Row> rows, Text title) {
        for (var column : List.of("entity_district", "entity_name")) {
            var names = by(rows, column).keySet();
            var name = names.iterator().next();
            if (names.size() == 1 && !name.isEmpty()) {
                return name.equals(title.in("")) ? title : Text.of(name);
            }
        }
        return title;
    }

    private void describeList(String id, List<Row> rows, Contest contest) {
        if (id.equals(BLANK_BALLOT)) {
            return;
        }
        if (id.isEmpty()) {
            rows.stream()
                    .filter(row -> isTrue(cell(row, "entity_counted")))
                    .forEach(row -> faults.error(row.location(), "this row has no list_id", "Export the file again."));
            return;
        }
        var slate = new Slate(
                cell(rows.get(0), "list_name").location(),
                id,
                same(rows, "list_name").text());
        contest.slates.put(id, slate);
        slate.seats = optionalCount(same(rows, "list_number_of_mandates"));
        var color = text(rows.get(0), "list_color").toLowerCase(Locale.ROOT);
        slate.color = color.matches("#[0-9a-f]{6}") ? color : null;
        var union = cell(rows.get(0), "list_connection");
        if (contest.union == null && !union.isEmpty()) {
            contest.union = union.location();
        }
        var candidates = by(rows, "candidate_id");
        candidates.remove("");
        var order = new ArrayList<>(candidates.keySet());
        if (order.stream().allMatch(number -> number.matches("[0-9]+([.-][0-9]+)?"))) {
            order.sort(Comparator.comparingInt(String::length).thenComparing(number -> number));
        } else {
            delivery.notes.add("Some candidates have no numbers. Put them in the order of the ballot.");
        }
        for (var number : order) {
            var own = Objects.requireNonNull(candidates.get(number));
            var name = (same(own, "candidate_first_name").text() + " "
                            + same(own, "candidate_family_name").text())
                    .strip();
            slate.candidates.put(id + "\n" + number, name.isEmpty() ? number : name);
            var elected = same(own, "candidate_elected");
            if (!elected.isEmpty() && isTrue(elected)) {
                contest.elected.add(id + "\n" + number);
            }
            delivery.notes.add("OneGov has no place on the ballot, so candidates stand in the order of their numbers.");
        }
    }

    private void readEntity(String id, List<Row> rows, Contest contest) {
        var first = rows.get(0);
        if (id.isEmpty()) {
            throw faults.refuse(first.location(), "this row has no entity_id", "Remove it, or export again.");
        }
        contest.circles.put(id, text(first, "entity_name").isEmpty() ? id : text(first, "entity_name"));
        if (!isTrue(same(rows, "entity_counted"))) {
            return;
        }
        var votes = new LinkedHashMap<String, Long>();
        var candidateVotes = new HashMap<String, Long>();
        by(rows, "list_id").forEach((list, listRows) -> {
            if (contest.slates.containsKey(list)) {
                votes.put(list, count(same(listRows, "list_votes")));
                listRows.forEach(row -> readCandidate(row, list, candidateVotes));
            }
        });
        var electorate = optionalCount(same(rows, "entity_eligible_voters"));
        var ballots = optionalCount(same(rows, "entity_received_ballots"));
        contest.count(id, new Contest.Counted(first.location(), electorate, ballots, votes, candidateVotes), faults);
        var total = same(rows, "entity_accounted_votes");
        long sum = votes.values().stream().mapToLong(Long::longValue).sum();
        if (!total.isEmpty() && !faults.hasErrors() && count(total) != sum) {
            faults.warn(
                    total.location(),
                    "the lists have " + sum + " votes in " + contest.circles.get(id)
                            + ", but entity_accounted_votes is " + total.text(),
                    "Rows may be missing, or a figure may be wrong. Check this before you publish.");
        }
    }

    private void readCandidate(Row row, String list, Map<String, Long> votes) {
        var number = cell(row, "candidate_id");
        if (!number.isEmpty()
                && columns.containsKey("candidate_votes")
                && votes.put(list + "\n" + number.text(), count(cell(row, "candidate_votes"))) != null) {
            faults.error(
                    number.location(),
                    "the candidate " + number.quoted() + " has two rows for one municipality",
                    "Export the file again.");
        }
    }

    private Map<String, List<Row>> by(List<Row> rows, String column) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> text(row, column), LinkedHashMap::new, Collectors.toList()));
    }

    /** A value that is repeated on all these rows. It is taken once, so they must agree. */
    private Cell same(List<Row> rows, String column) {
        var first = cell(rows.get(0), column);
        for (var row : rows) {
            var other = row.cell(first.column());
            if (!other.text().equalsIgnoreCase(first.text()) && !isSameFigure(first, other)) {
                faults.error(
                        other.location(),
                        column + " is " + other.quoted() + " here, but " + first.quoted() + " in line "
                                + first.row().line(),
                        "OneGov repeats this value on several rows, and they must agree. Export the file again.");
                break;
            }
        }
        return first;
    }

    private static boolean isSameFigure(Cell one, Cell other) {
        return WholeNumber.parse(one.text()) instanceof WholeNumber.Value figure
                && figure.equals(WholeNumber.parse(other.text()));
    }

    /** A spreadsheet that saves the file again writes the words of its own language. */
    private boolean isTrue(Cell cell) {
        return switch (cell.text().toLowerCase(Locale.ROOT)) {
            case "true", "wahr", "vrai", "vero", "1" -> true;
            case "false", "falsch", "faux", "falso", "0" -> false;
            default ->
                throw faults.refuse(
                        cell.location(), cell.quoted() + " is neither True nor False", "Export the file again.");
        };
    }

    private @Nullable Text translated(Row row, String column) {
        var texts = new LinkedHashMap<String, String>();
        texts.put("", text(row, column));
        LANGUAGES.forEach(language -> texts.put(language, text(row, column + "_" + language + "_ch")));
        texts.values().removeIf(String::isEmpty);
        return Texts.of(texts);
    }

    private long count(Cell cell) {
        return counts.read(cell).map(Count::value).orElse(0L);
    }

    private @Nullable Long optionalCount(Cell cell) {
        return cell.isEmpty() ? null : count(cell);
    }

    private Cell cell(Row row, String column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    private String text(Row row, String column) {
        return cell(row, column).text();
    }
}

package org.seatproof.input.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Reading;
import org.seatproof.text.Keywords;

/** Reads results.json. Keys that it does not know are passed over, since later versions may add some. */
public final class ResultsReader {
    /** Above what an election at every limit at once would write. */
    public static final int MAX_BYTES = 128 << 20;

    private static final String REMEDY =
            "Get the file again from its publisher, or write it anew with seatproof build.";

    private final String file;
    private final JsonValue root;
    private final Stage stage;
    private final List<Problem> contradictions = new ArrayList<>();

    private ResultsReader(String file, JsonValue root) {
        this.file = file;
        this.root = root;
        this.stage = root.get("stage").word(Stage.class);
    }

    /**
     * Gives an error for the first fault in the file's shape, and a warning wherever a summary (the outcome, the number
     * of seats, vacancies) contradicts the lines that it sums up.
     *
     * @param file the name to use in messages
     */
    public static Reading<StatedResults> read(String file, byte[] bytes) {
        try {
            var reader = new ResultsReader(file, envelope(bytes));
            return Reading.of(reader.results(), reader.contradictions);
        } catch (MalformedResults fault) {
            var at = new Location(file, fault.line(), 0, 0, "");
            return Reading.failed(List.of(Problem.error(at, String.valueOf(fault.getMessage()), REMEDY)));
        }
    }

    /** Whether this is meant to be a results.json of a known format, however faulty its content. */
    public static boolean recognises(byte[] bytes) {
        try {
            envelope(bytes);
            return true;
        } catch (MalformedResults fault) {
            return false;
        }
    }

    private static JsonValue envelope(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new MalformedResults(0, "the file is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        var root = JsonValue.parse(bytes);
        if (!root.members().containsKey("cells") && !root.members().containsKey("outcome")) {
            throw new MalformedResults(0, "this is not a results.json: it has neither \"outcome\" nor \"cells\"");
        }
        var format = root.get("format");
        format.need(format.count() == 1, "1 for this version of seatproof");
        return root;
    }

    private StatedResults results() {
        int size = root.get("seats").seats();
        var parties = root.get("parties").list(this::party);
        var districts = root.get("districts").list(ResultsReader::district);
        var partyIds = ids(root.get("parties"), Limits.PARTIES);
        var districtIds = ids(root.get("districts"), Limits.DISTRICTS);
        var seen = new HashSet<List<String>>();
        var cells = root.get("cells").list(line -> {
            var cell = cell(line);
            line.get("district").need(districtIds.contains(cell.district()), "the id of a district");
            line.get("party").need(partyIds.contains(cell.party()), "the id of a party");
            line.get("party").need(seen.add(List.of(cell.district(), cell.party())), "listed once in a district");
            return cell;
        });
        var result = new Result(
                ResultsHeaderReader.rules(root.get("rules")),
                stage,
                root.optional(
                        "magnitudes",
                        step -> new Result.Magnitudes(size, step.get("divisor").divisor(), range(step.get("range")))),
                root.get("partySeatsGiven").flag(),
                root.optional("divisor", JsonValue::divisor),
                root.optional("range", ResultsReader::range),
                parties,
                districts,
                cells,
                root.get("waived").list(JsonValue::string),
                root.get("publishedDivisors").flag());
        compare(root.get("seats"), size, result.size());
        var outcome = root.get("outcome");
        compare(outcome, outcome.string(), Keywords.of(result.outcome()));
        return new StatedResults(RestatedElection.election(root, result), result);
    }

    private static Set<String> ids(JsonValue lines, int most) {
        lines.need(lines.items().size() <= most, "at most " + most + " long");
        var ids = new HashSet<String>();
        for (var line : lines.items()) {
            line.get("id").need(ids.add(line.get("id").string()), "unique");
        }
        return ids;
    }

    private Result.PartyResult party(JsonValue line) {
        return new Result.PartyResult(
                line.get("id").string(),
                line.get("eligible").flag(),
                line.get("support").parsed(Fraction::parse, "a decimal or p/q"),
                seats(line, stage != Stage.VOTES),
                tie(line),
                line.optional("divisor", JsonValue::divisor),
                line.optional("range", ResultsReader::range));
    }

    private static Result.DistrictResult district(JsonValue line) {
        return new Result.DistrictResult(
                line.get("id").string(),
                line.get("seats").seats(),
                line.optional("population", JsonValue::count),
                tie(line),
                line.optional("divisor", JsonValue::divisor),
                line.optional("range", ResultsReader::range));
    }

    private Result.Cell cell(JsonValue line) {
        var cell = new Result.Cell(
                line.get("district").string(),
                line.get("party").string(),
                line.get("votes").count(),
                seats(line, stage == Stage.LISTS),
                tie(line),
                Boolean.TRUE.equals(line.optional("guaranteed", JsonValue::flag)),
                Objects.requireNonNullElse(line.optional("candidates", all -> all.list(this::candidate)), List.of()));
        int vacant = Objects.requireNonNullElse(line.optional("vacant", JsonValue::seats), 0);
        if (vacant != cell.vacant()) {
            contradict(line, "vacant", vacant, cell.vacant());
        }
        return cell;
    }

    private Result.Standing candidate(JsonValue line) {
        return new Result.Standing(
                line.get("name").string(),
                line.get("position").ordinal(),
                line.get("votes").count(),
                line.get("rank").ordinal(),
                stage == Stage.LISTS
                        ? line.get("mandate").word(Result.Mandate.class)
                        : absent(line, "mandate", Result.Mandate.UNDECIDED),
                tie(line));
    }

    private static int seats(JsonValue line, boolean known) {
        return known ? line.get("seats").seats() : absent(line, "seats", 0);
    }

    /** What stands in for a key that the file must not have at its stage. */
    private static <T> T absent(JsonValue line, String key, T standIn) {
        if (line.object().containsKey(key)) {
            line.get(key).need(false, "absent at this stage");
        }
        return standIn;
    }

    private static Result.@Nullable Tie tie(JsonValue line) {
        return line.optional("tie", tie -> tie.word(Result.Tie.class));
    }

    private static DivisorRange range(JsonValue range) {
        return new DivisorRange(range.optional("low", JsonValue::divisor), range.optional("high", JsonValue::divisor));
    }

    private <T> void compare(JsonValue summary, T stated, T due) {
        if (!stated.equals(due)) {
            contradict(summary, summary.key(), stated, due);
        }
    }

    private <T> void contradict(JsonValue at, String key, T stated, T due) {
        var cause = "\"" + key + "\" is " + stated + ", but the rest of the file makes it " + due;
        contradictions.add(Problem.warning(new Location(file, at.line(), 0, 0, ""), cause, REMEDY));
    }
}

package org.seatproof.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.seatproof.base.Keywords;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Reading;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;

/** Reads results.json. Keys that it does not know are passed over, since later versions may add some. */
public final class ResultsReader {
    /** Above what an election at every limit at once would write. */
    public static final int MAX_BYTES = 128 << 20;

    /** Each takes a pass through the file to find its line. */
    private static final int MOST_CONTRADICTIONS = 20;

    private static final String REMEDY =
            "Get the file again from its publisher, or write it anew with seatproof build.";

    private ResultsReader() {}

    /**
     * Gives an error for the first fault in the file's shape, and a warning wherever a summary (the outcome, the number
     * of seats, vacancies) contradicts the lines that it sums up.
     *
     * @param file the name to use in messages
     */
    public static Reading<StatedResults> read(String file, byte[] bytes) {
        try {
            checkFormat(bytes);
            var json = ResultsBinding.bind(bytes);
            var root = JsonPlace.root(bytes);
            var result = RestatedResult.of(json, root);
            var results = new StatedResults(RestatedElection.of(json, root, result), result, json);
            return Reading.of(results, contradictions(file, root, results));
        } catch (MalformedResults fault) {
            var at = new Location(file, fault.line(), 0, 0, "");
            return Reading.failed(List.of(Problem.error(at, String.valueOf(fault.getMessage()), REMEDY)));
        }
    }

    /** Whether this is meant to be a results.json of a known format, however faulty its content. */
    public static boolean recognises(byte[] bytes) {
        try {
            checkFormat(bytes);
            return true;
        } catch (MalformedResults fault) {
            return false;
        }
    }

    /** Checks the syntax of the whole file, and that it is a results.json of our format. */
    private static void checkFormat(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new MalformedResults(0, "the file is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        var keys = new HashSet<String>();
        boolean knownFormat = false;
        try (var in = JsonPlace.JSON.createParser(ObjectReadContext.empty(), bytes)) {
            if (in.nextToken() == null) {
                throw new MalformedResults(0, "the file is empty");
            }
            while (!in.streamReadContext().inRoot()) {
                var token = in.nextValue();
                // Strings are decoded only when they are asked for.
                in.finishToken();
                if (token.isScalarValue() && in.streamReadContext().getNestingDepth() == 1) {
                    keys.add(in.currentName());
                    knownFormat |= "format".equals(in.currentName())
                            && token == JsonToken.VALUE_NUMBER_INT
                            && in.getString().equals("" + ResultsFile.FORMAT);
                } else if (token.isStructStart() && in.streamReadContext().getNestingDepth() == 2) {
                    keys.add(in.currentName());
                }
            }
            if (in.nextToken() != null) {
                throw new MalformedResults(
                        in.currentTokenLocation().getLineNr(), "there is more text after the results");
            }
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            var reason =
                    String.valueOf(e.getOriginalMessage()).split("[:(\n]", 2)[0].strip();
            throw new MalformedResults(line, "this is not sound JSON (" + reason + ")");
        }
        if (!keys.contains("cells") && !keys.contains("outcome")) {
            throw new MalformedResults(0, "this is not a results.json: it has neither \"outcome\" nor \"cells\"");
        }
        JsonPlace.root(bytes).at("format").need(knownFormat, ResultsFile.FORMAT + " for this version of seatproof");
    }

    private static List<Problem> contradictions(String file, JsonPlace root, StatedResults results) {
        var json = results.json();
        var result = results.result();
        boolean study = results.election().hasActual();
        var found = new ArrayList<Problem>();
        for (int index = 0; index < json.cells().size() && found.size() < MOST_CONTRADICTIONS; index++) {
            int stated = Objects.requireNonNullElse(json.cells().get(index).vacant(), 0);
            int due = result.cells().get(index).vacant();
            if (stated != due) {
                found.add(contradiction(file, root.at("cells").at(index).at("vacant"), stated, due));
            }
        }
        for (int index = 0; index < json.parties().size() && found.size() < MOST_CONTRADICTIONS; index++) {
            var party = json.parties().get(index);
            Integer due = study ? results.election().actualSeats(party.id()) : null;
            if (!Objects.equals(party.actual(), due)) {
                found.add(contradiction(
                        file,
                        root.at("parties").at(index).at("actual"),
                        Objects.toString(party.actual(), "absent"),
                        Objects.toString(due, "absent")));
            }
        }
        if (json.seats() != result.size()) {
            found.add(contradiction(file, root.at("seats"), json.seats(), result.size()));
        }
        if (json.outcome() != result.outcome()) {
            found.add(contradiction(
                    file, root.at("outcome"), Keywords.of(json.outcome()), Keywords.of(result.outcome())));
        }
        return found;
    }

    private static Problem contradiction(String file, JsonPlace at, Object stated, Object due) {
        var cause = "\"" + at.key() + "\" is " + stated + ", but the rest of the file makes it " + due;
        return Problem.warning(new Location(file, at.line(), 0, 0, ""), cause, REMEDY);
    }
}

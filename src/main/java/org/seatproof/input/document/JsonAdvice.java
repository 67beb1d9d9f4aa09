package org.seatproof.input.document;

import java.util.List;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;

/** Puts the JSON parser's complaints into plain words. */
final class JsonAdvice {
    private record Advice(String complaint, String cause, String remedy) {}

    private static final String PLAIN_DIGITS = "Write a number in plain digits, or put it in double quotes.";
    private static final List<Advice> BY_COMPLAINT = List.of(
            new Advice("end-of-input", "the file ends too early", "Add the missing closing quote or bracket."),
            new Advice(
                    "close marker",
                    "this bracket closes nothing that is open",
                    "Match each { with } and each [ with ]."),
            new Advice("Leading zero", "a JSON number cannot begin with 0", PLAIN_DIGITS),
            new Advice("numeric value", "this is not a number as JSON writes it", PLAIN_DIGITS),
            new Advice("expecting comma", "a comma is missing before this", "Separate the entries with commas."),
            new Advice("colon", "a colon is missing before this", "Write \"key\": value."),
            new Advice("escape", "a backslash starts an escape, and this is none", "Write \"/\" in file names."),
            new Advice("property name", "a key in double quotes is expected here", "Write \"key\": value."));

    private JsonAdvice() {}

    static RuntimeException explain(JacksonException failure, SourceText source, Problems problems) {
        var place = failure.getLocation();
        if (place == null || failure instanceof StreamConstraintsException) {
            return problems.fatal(
                    Location.of(source.file()),
                    "a key or a number is thousands of characters long",
                    "Check that this is the right file.");
        }
        int at = (int) place.getCharOffset();
        var advice = advice(String.valueOf(failure.getOriginalMessage()), source, at);
        return problems.fatal(
                source.at(Math.min(at, source.text().stripTrailing().length()), 1), advice.cause(), advice.remedy());
    }

    private static Advice advice(String complaint, SourceText source, int at) {
        char found = source.charAt(at);
        char before = source.charAt(at - 1);
        if (complaint.contains("Illegal unquoted")) {
            return new Advice(
                    "", "this text is not closed on its line", "Add the closing quote. Write a line break as \\n.");
        }
        if ((Character.isDigit(before) && "'’%./-".indexOf(found) >= 0)
                || (Character.isDigit(found)
                        && ", ".indexOf(before) >= 0
                        && Character.isDigit(source.charAt(at - 2)))) {
            return new Advice("", "a JSON number cannot have separators or signs in it", PLAIN_DIGITS);
        }
        if ("“”„‘’«»'".indexOf(found) >= 0) {
            return new Advice("", "JSON knows only straight double quotes", "Replace this quote with \".");
        }
        return BY_COMPLAINT.stream()
                .filter(advice -> complaint.contains(advice.complaint()))
                .findFirst()
                .orElse(new Advice(
                        "",
                        "a value is expected here",
                        "Put a text in double quotes. If the file is YAML, let its name end in .yaml."));
    }
}

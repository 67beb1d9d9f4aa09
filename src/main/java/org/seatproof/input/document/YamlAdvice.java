package org.seatproof.input.document;

import java.util.regex.Pattern;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import tools.jackson.core.JacksonException;

/** Puts the YAML parser's complaints into plain words, at the place where the slip most likely is. */
final class YamlAdvice {
    private static final Pattern UNQUOTED_COLOUR = Pattern.compile(": (#\\p{XDigit}{3,6}) ?[,}]");
    private static final Pattern CURLY_QUOTE = Pattern.compile("[:\\[{,-] ?([“”„«‘])");
    private static final Pattern TIGHT_COLON = Pattern.compile("^[ -]*\\w+(:)\\S");
    private static final Pattern ODD_INDENT = Pattern.compile("^ *([\\h&&[^ \u00a0]]+)");
    private static final String INDENT =
            "Indent it exactly like the other lines of its level, with spaces. Each item of a list starts with \"- \".";

    private final SourceText source;
    private final Problems problems;

    private YamlAdvice(SourceText source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    static RuntimeException explain(JacksonException failure, SourceText source, Problems problems) {
        var advice = new YamlAdvice(source, problems);
        if (failure.getCause() instanceof MarkedYamlEngineException marked) {
            int at = advice.offset(marked.getProblemMark().map(Mark::getIndex).orElse(0));
            int from = marked.getContextMark()
                    .map(mark -> advice.offset(mark.getIndex()))
                    .orElse(at);
            return advice.explain(marked.getContext() + ": " + marked.getProblem(), Math.min(from, at), at);
        }
        if (failure.getCause() instanceof ReaderException unreadable) {
            return problems.fatal(
                    source.at(source.text().indexOf(unreadable.getCodePoint()), 1),
                    "there is an invisible control character here, " + English.codeOf(unreadable.getCodePoint()),
                    "Delete it, or type the line again.");
        }
        var place = failure.getLocation();
        return problems.fatal(
                place == null ? Location.of(source.file()) : source.at(advice.offset((int) place.getCharOffset()), 1),
                "this cannot be read as a key with its value",
                "Write \"key: value\". Put a text that contains brackets or begins with a sign in quotes.");
    }

    private RuntimeException explain(String complaint, int from, int at) {
        var place = source.at(at, 1);
        int lineStart = at - place.column() + 1;
        var indent = ODD_INDENT.matcher(place.excerpt());
        if (indent.find() || source.charAt(at) == '\t') {
            return problems.fatal(
                    indent.find(0) ? source.at(lineStart + indent.start(1), 1) : place,
                    "YAML does not allow a tab or a typographic space here",
                    "Replace it with ordinary spaces.");
        }
        var colour = UNQUOTED_COLOUR.matcher(source.text()).region(0, at);
        if (complaint.contains("flow") && colour.find()) {
            return TextValues.unquotedColour(
                    source.at(colour.start(1), colour.group(1).length()), colour.group(1), problems);
        }
        var curly = CURLY_QUOTE.matcher(place.excerpt());
        if (curly.find()) {
            return problems.fatal(
                    source.at(lineStart + curly.start(1), 1),
                    "curly quotes do not enclose a text",
                    "Use straight quotes (\") around the whole text.");
        }
        return complaint.contains("flow") || complaint.contains("quoted")
                ? explainEnclosed(complaint, source.at(from, 1), place)
                : explainLayout(complaint, from, at);
    }

    private RuntimeException explainEnclosed(String complaint, Location opening, Location place) {
        if (complaint.contains("escape")) {
            return problems.fatal(
                    place,
                    "between double quotes, a backslash starts an escape, and this is none",
                    "Write \"/\" in file names, or use single quotes around the text.");
        }
        if (complaint.contains("quoted")) {
            return problems.fatal(
                    opening, "this quote is never closed", "Add the closing quote at the end of the text.");
        }
        if (complaint.contains("flow node")) {
            return problems.fatal(
                    place,
                    "a value is missing here, or a bracket above is never closed",
                    "Remove a doubled comma, or add the closing bracket.");
        }
        var closing = complaint.contains("sequence") ? "]" : "}";
        return opening.line() == place.line()
                ? problems.fatal(
                        place,
                        "a comma or \"" + closing + "\" is missing before this",
                        "Separate the entries with commas. Put a text that contains a colon, a bracket or a quote in quotes.")
                : problems.fatal(
                        opening,
                        "this bracket is still open on line " + place.line(),
                        "Add the closing \"" + closing + "\", or the comma that is missing between two entries.");
    }

    private RuntimeException explainLayout(String complaint, int from, int at) {
        var place = source.at(at, 1);
        if (complaint.contains("could not find expected ':'")) {
            return problems.fatal(
                    source.at(from, 1),
                    "this line has no \"key: value\"",
                    "Put a colon and a space after the key. If the line continues a text, indent it further.");
        }
        if (complaint.contains("mapping values are not allowed")) {
            return explainColon(place, at);
        }
        if (complaint.contains("cannot start any token")
                || complaint.contains("scanning a")
                || complaint.contains("tag handle")) {
            return problems.fatal(
                    source.at(from, 1), "a text cannot begin with this sign", "Put the whole text in quotes.");
        }
        return place.excerpt().substring(0, place.column() - 1).isBlank()
                ? problems.fatal(place, "this line does not fit under the lines above", INDENT)
                : problems.fatal(
                        place,
                        "this does not belong to the value before it",
                        "Remove a stray comma or bracket, or put the whole text in quotes.");
    }

    private RuntimeException explainColon(Location place, int at) {
        if (place.excerpt().indexOf(": ") < place.column() - 1
                && place.excerpt().contains(": ")) {
            return problems.fatal(
                    place,
                    "this is the second colon on its line",
                    "Put a text that contains a colon in quotes, and each key on a line of its own.");
        }
        var above = source.at(at - place.column(), 0);
        var tight = TIGHT_COLON.matcher(above.excerpt());
        return tight.find()
                ? problems.fatal(
                        new Location(above.file(), above.line(), tight.start(1) + 1, 1, above.excerpt()),
                        "there is no space after this colon",
                        "Put a space between the colon and the value.")
                : problems.fatal(place, "this line does not fit under the line above", INDENT);
    }

    private int offset(int codePoints) {
        var text = source.text();
        return text.offsetByCodePoints(0, Math.max(0, Math.min(codePoints, text.codePointCount(0, text.length()))));
    }
}

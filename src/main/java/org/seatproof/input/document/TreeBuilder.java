package org.seatproof.input.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.document.Node.Mapping;
import org.seatproof.input.document.Node.Member;
import org.seatproof.input.document.Node.Scalar;
import org.seatproof.input.document.Node.Sequence;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Builds nodes from a parser's tokens, within the limits and without letting a repeated key win. */
final class TreeBuilder {
    private static final int CHARACTERS_A_VALUE = 32;

    private final SourceText source;
    private final JsonParser parser;
    private final @Nullable YamlTokens yaml;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int lastCodePoint;
    private int lastOffset;

    private record Anchored(Node node, int values) {}

    private TreeBuilder(SourceText source, JsonParser parser, @Nullable YamlTokens yaml, Problems problems) {
        this.source = source;
        this.parser = parser;
        this.yaml = yaml;
        this.problems = problems;
    }

    static Node yaml(SourceText source, Problems problems) {
        try (var tokens = YamlTokens.of(source.text())) {
            return new TreeBuilder(source, tokens, tokens, problems).document();
        } catch (JacksonException e) {
            throw YamlAdvice.explain(e, source, problems);
        }
    }

    static Node json(SourceText source, Problems problems) {
        try (var tokens = LenientJson.parser(source.text())) {
            return new TreeBuilder(source, tokens, null, problems).document();
        } catch (JacksonException e) {
            throw JsonAdvice.explain(e, source, problems);
        }
    }

    private Node document() {
        var root = parser.nextToken() == null ? new Scalar(0, 0, "", true) : node(1);
        while (parser.nextToken() != null) {
            if (parser.currentToken() != JsonToken.VALUE_NULL) {
                throw problems.fatal(
                        here(),
                        "a second document starts here",
                        yaml != null
                                ? "Remove the \"---\" above, or give each election a file of its own."
                                : "Look above for a closing bracket too many, or give each election a file of its own.");
            }
        }
        return root;
    }

    private Node node(int depth) {
        if (yaml != null && yaml.isCurrentAlias()) {
            return alias();
        }
        if (depth > Limits.NESTING) {
            throw problems.fatal(
                    here(),
                    "this is nested deeper than the limit of " + Limits.NESTING + " levels",
                    "Look for brackets that are opened and never closed.");
        }
        var anchor = yaml == null ? Optional.<String>empty() : yaml.anchor();
        int before = values;
        count(1);
        var node = parser.isExpectedStartObjectToken()
                ? mapping(depth)
                : parser.isExpectedStartArrayToken() ? sequence(depth) : scalar();
        if (anchor.isPresent()) {
            anchors.put(anchor.get(), new Anchored(node, values - before));
        }
        return node;
    }

    private Node alias() {
        var anchored = anchors.get(parser.getString());
        if (anchored == null) {
            throw problems.fatal(
                    here(),
                    "\"*\" starts an alias, but nothing above is marked " + English.quoted("&" + parser.getString()),
                    "Put a text that begins with \"*\" in quotes.");
        }
        count(anchored.values());
        return anchored.node();
    }

    private Node sequence(int depth) {
        var sequence = new Sequence(offset(), new ArrayList<>());
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            sequence.items().add(node(depth + 1));
        }
        return sequence;
    }

    private Node mapping(int depth) {
        var mapping = new Mapping(offset(), new LinkedHashMap<>());
        Member last = null;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            count(1);
            var key = scalar();
            parser.nextToken();
            var member = new Member(key, node(depth + 1));
            if (lacksColon(member)) {
                last = joinValueSplitAtComma(last, key, mapping);
                continue;
            }
            var first = mapping.members().putIfAbsent(key.stripped(), member);
            if (first != null) {
                problems.error(
                        source.at(key),
                        English.quoted(key.text()) + " is given twice",
                        "It is first given on line " + source.at(first.key()).line()
                                + (key.stripped().equals("id") && !source.isJson()
                                        ? ". If a new item begins here, start the line with \"- \"."
                                        : ". Remove or rename one of the two."));
            }
            last = first == null ? member : null;
        }
        return mapping;
    }

    private boolean lacksColon(Member member) {
        return member.value() instanceof Scalar value
                && value.nothing()
                && value.text().isEmpty()
                && source.charAt(value.offset() - 1) != ':'
                && value.offset() == member.key().offset() + member.key().length();
    }

    /** Between braces a comma ends the value, so {@code {total: 2,5%}} arrives as "2" and a stray key "5%". */
    private @Nullable Member joinValueSplitAtComma(@Nullable Member last, Scalar stray, Mapping mapping) {
        if (last != null
                && last.value() instanceof Scalar head
                && head.offset() + head.length() + 1 == stray.offset()
                && Character.isDigit(source.charAt(stray.offset() - 2))
                && Character.isDigit(source.charAt(stray.offset()))
                && stray.text().indexOf(':') < 0
                && head.length() < Limits.ID_LENGTH) {
            var whole = head.text() + "," + stray.text();
            var joined = new Member(last.key(), new Scalar(head.offset(), whole.length(), whole, false));
            mapping.members().put(last.key().stripped(), joined);
            return joined;
        }
        problems.error(
                source.at(stray),
                English.quoted(stray.text()) + " stands alone, where a key and its value are expected",
                stray.text().contains(":")
                        ? "Put a space after the colon."
                        : "Write \"key: value\". Between braces, a text that contains a comma needs quotes around it.");
        return null;
    }

    private Scalar scalar() {
        int offset = offset();
        var text = parser.getString();
        // Long texts count as several values, so that aliases cannot multiply one past the limit.
        count(text.length() / CHARACTERS_A_VALUE);
        boolean inQuotes = source.charAt(offset) == '"' || source.charAt(offset) == '\'';
        return new Scalar(
                offset,
                text.length() + (inQuotes ? 2 : 0),
                Decoding.composed(text),
                parser.currentToken() == JsonToken.VALUE_NULL);
    }

    private void count(int more) {
        values += more;
        if (values > Limits.VALUES) {
            throw problems.fatal(
                    here(),
                    "the file holds more than the limit of " + Limits.VALUES + " keys and values"
                            + (anchors.isEmpty() ? "" : ", counting all that its aliases stand for"),
                    "Move votes and candidates into tables. If this is a map, simplify its outlines.");
        }
    }

    private Location here() {
        return source.at(offset(), 1);
    }

    private int offset() {
        int reported = (int) parser.currentTokenLocation().getCharOffset();
        if (yaml == null) {
            return reported;
        }
        // The YAML parser counts code points.
        lastOffset = source.text().offsetByCodePoints(lastOffset, reported - lastCodePoint);
        lastCodePoint = reported;
        return lastOffset;
    }
}

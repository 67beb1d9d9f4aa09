package org.seatproof.input.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.document.Node.Mapping;
import org.seatproof.input.document.Node.Scalar;
import org.seatproof.input.document.Node.Sequence;

/** A value in a YAML or JSON file. Reading it as something that it is not reports an error at its location. */
public final class Value {
    private final String name;
    private final Node node;
    private final @Nullable Scalar key;
    private final SourceText source;
    private final Problems problems;

    Value(String name, Node node, @Nullable Scalar key, SourceText source, Problems problems) {
        this.name = name;
        this.node = node;
        this.key = key;
        this.source = source;
        this.problems = problems;
    }

    /** A file's whole content: JSON if its name ends in "json", else YAML. A syntax error ends the reading. */
    public static Value parse(String file, String text, Problems problems) {
        var source = new SourceText(file, text);
        if (text.startsWith("```")) {
            throw problems.fatal(
                    source.at(0, 3),
                    "this line belongs to the page that the file was copied from",
                    "Remove it, and the same line at the end.");
        }
        var root = source.isJson() ? TreeBuilder.json(source, problems) : TreeBuilder.yaml(source, problems);
        return new Value("", root, null, source, problems);
    }

    /** The key under which this value, or the list that holds it, stands. */
    public String name() {
        return name;
    }

    /** The key itself, as a value with its own place; this value where it has none. */
    public Value key() {
        return key == null ? this : new Value(name, key, null, source, problems);
    }

    /** A single value's own place; that of the key for anything longer or empty. */
    public Location at() {
        return source.at(key != null && typed().orElse("").isEmpty() ? key : node);
    }

    public Problems problems() {
        return problems;
    }

    public void error(String cause, String remedy) {
        problems.error(at(), cause, remedy);
    }

    public void doubt(String cause, String remedy, String token) {
        problems.doubt(at(), cause, remedy, token);
    }

    public void warning(String cause, String remedy, String token) {
        problems.warning(at(), cause, remedy, token);
    }

    /** Reports an error and gives no value. */
    public <T> Optional<T> refuse(String cause, String remedy) {
        error(cause, remedy);
        return Optional.empty();
    }

    /** Whether it is left empty or says {@code null}. */
    public boolean isNothing() {
        return node instanceof Scalar scalar && scalar.nothing();
    }

    public boolean isMapping() {
        return node instanceof Mapping;
    }

    public boolean isList() {
        return node instanceof Sequence;
    }

    /** A single value without the space around it. Reports nothing. */
    public Optional<String> typed() {
        return node instanceof Scalar scalar ? Optional.of(scalar.stripped()) : Optional.empty();
    }

    /** Whether YAML has joined several lines into this single value. */
    boolean spansLines() {
        int end = Math.min(source.text().length(), node.offset() + node.length());
        return source.text().substring(node.offset(), end).indexOf('\n') >= 0;
    }

    /** What follows a single value on its line, as far as one would look for a comment. */
    String rest() {
        var text = source.text();
        int from = Math.min(text.length(), node.offset() + node.length());
        return text.substring(from, Math.min(text.length(), from + 12));
    }

    /**
     * A single value that is not empty.
     *
     * @param expected what belongs here, such as "a date"
     */
    public Optional<String> single(String expected) {
        var typed = typed();
        if (typed.isEmpty()) {
            return refuse(
                    subject() + " must be " + expected + ", not " + shape(),
                    "Give one value. A text that begins with a bracket or contains a colon needs quotes around it.");
        }
        // In YAML, null may be an id like any other word.
        return typed.get().isEmpty() || (isNothing() && source.isJson())
                ? refuse(subject() + " is empty", "Write " + expected + " here.")
                : typed;
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Value> items() {
        if (node instanceof Sequence sequence) {
            var items = new ArrayList<Value>();
            for (var item : sequence.items()) {
                items.add(new Value(name, item, null, source, problems));
            }
            return items;
        }
        if (isMapping()) {
            error(subject() + " must be a list", "Start each item on a new line with \"- \", or enclose all in [ ].");
        }
        return isMapping() || isNothing() ? List.of() : List.of(this);
    }

    /**
     * The values of a mapping, each named by its key.
     *
     * @param example of a mapping that would fit here
     */
    public List<Value> members(String example) {
        if (!(node instanceof Mapping mapping)) {
            error(subject() + " must be keys with values, not " + shape(), "Write it like " + example + ".");
            return List.of();
        }
        var members = new ArrayList<Value>();
        for (var member : mapping.members().entrySet()) {
            members.add(of(member.getKey(), member.getValue()));
        }
        return members;
    }

    /** The value under a key, if this is a mapping that has it. Reports nothing. */
    public Optional<Value> member(String wanted) {
        return node instanceof Mapping mapping
                ? Optional.ofNullable(mapping.members().get(wanted)).map(member -> of(wanted, member))
                : Optional.empty();
    }

    private Value of(String memberName, Node.Member member) {
        return new Value(memberName, member.value(), member.key(), source, problems);
    }

    private String subject() {
        return name.isEmpty() ? "the file" : (key == null ? "this item of " : "") + English.quoted(name);
    }

    private String shape() {
        return isList() ? "a list" : isMapping() ? "keys with values" : English.quoted(typed().orElse(""));
    }
}

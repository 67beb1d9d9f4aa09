package org.seatproof.exchange.update;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;
import org.seatproof.input.document.Value;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** Carries the comments of a section of YAML into its new text, each to the key or the item at which it stood. */
final class Comments {
    private Comments() {}

    /**
     * @param old the section's value in its file
     * @param typed the section's text, from its key on
     * @param fresh the same section anew, without comments
     */
    static String carry(Value old, String typed, String fresh) {
        var comments = commentsOf(typed);
        if (comments.isEmpty()) {
            return fresh;
        }
        var pathByLine = new TreeMap<Integer, List<String>>();
        int first = old.key().at().line();
        visit(old, List.of(), (path, line) -> pathByLine.putIfAbsent(line - first, path));
        var lineByPath = new HashMap<List<String>, Integer>();
        Problems.gather(problems -> Value.parse("", fresh, problems))
                .value()
                .flatMap(root -> root.member(old.name()))
                .ifPresent(section -> visit(section, List.of(), (path, line) -> lineByPath.put(path, line - 1)));
        var lines = new ArrayList<>(fresh.lines().toList());
        var above = new ArrayList<>(Collections.nCopies(lines.size(), ""));
        var taken = new HashSet<Integer>();
        for (var comment : comments) {
            int line = comment.getStartMark().orElseThrow().getLine();
            boolean trailing = comment.getCommentType() == CommentType.IN_LINE;
            var next = trailing ? null : pathByLine.ceilingEntry(line);
            var path = (next != null ? next : Objects.requireNonNull(pathByLine.floorEntry(line))).getValue();
            var nearest = path;
            while (!nearest.isEmpty() && !lineByPath.containsKey(nearest)) {
                nearest = nearest.subList(0, nearest.size() - 1);
            }
            int to = lineByPath.getOrDefault(nearest, 0);
            var target = lines.get(to);
            if (trailing && nearest.equals(path) && taken.add(to)) {
                lines.set(to, target + "  #" + comment.getValue());
            } else {
                var indent = " ".repeat(target.length() - target.stripLeading().length());
                above.set(to, above.get(to) + indent + "#" + comment.getValue() + "\n");
            }
        }
        return IntStream.range(0, lines.size())
                .mapToObj(index -> above.get(index) + lines.get(index) + "\n")
                .collect(Collectors.joining());
    }

    private static List<CommentToken> commentsOf(String yaml) {
        var settings = LoadSettings.builder()
                .setParseComments(true)
                .setBufferSize(yaml.length() + 2)
                .setCodePointLimit(Limits.FILE_BYTES)
                .build();
        // Text that was copied from a web page has non-breaking spaces where YAML needs plain ones.
        var scanner = new ScannerImpl(settings, new StreamReader(settings, yaml.replace('\u00a0', ' ')));
        var comments = new ArrayList<CommentToken>();
        while (scanner.hasNext()) {
            if (scanner.next() instanceof CommentToken comment && comment.getCommentType() != CommentType.BLANK_LINE) {
                comments.add(comment);
            }
        }
        return comments;
    }

    /** Gives each value's path and line, outer ones first. An item goes by its id, its name or its text. */
    private static void visit(Value value, List<String> path, BiConsumer<List<String>, Integer> visitor) {
        visitor.accept(path, value.key().at().line());
        for (var child : value.isMapping() ? value.members("") : value.isList() ? value.items() : List.<Value>of()) {
            var step = value.isMapping()
                    ? child.name()
                    : child.member("id")
                            .filter(id -> !path.contains("candidates"))
                            .or(() -> child.member("name"))
                            .orElse(child)
                            .typed()
                            .orElse("");
            visit(child, Stream.concat(path.stream(), Stream.of(step)).toList(), visitor);
        }
    }
}

package org.seatproof.site.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A text with gaps. {@code {0}} or {@code {name}} is an argument, {@code {0|seat|seats}} chooses by that argument's
 * number, and {@code [words]({1})} links to the address in an argument.
 */
final class MessagePattern {
    private static final Pattern GAP =
            Pattern.compile("\\{(\\w+)(?:\\|([^|{}]*)\\|([^|{}]*))?}|\\[([^\\[\\]{}]+)]\\(\\{(\\w+)}\\)");

    /** What fills a gap: its HTML, and whether it is a number that takes the singular. */
    record Argument(String html, boolean singular) {}

    private sealed interface Piece {}

    private record Words(String html) implements Piece {}

    private record Gap(String name) implements Piece {}

    private record Plural(String name, String one, String other) implements Piece {}

    private final List<Piece> pieces = new ArrayList<>();

    /** From HTML that is already escaped or sanitised. */
    MessagePattern(String html) {
        var gap = GAP.matcher(html);
        int from = 0;
        while (gap.find()) {
            pieces.add(new Words(html.substring(from, gap.start())));
            if (gap.group(4) != null) {
                pieces.add(new Words("<a href=\""));
                pieces.add(new Gap(gap.group(5)));
                pieces.add(new Words("\">" + gap.group(4) + "</a>"));
            } else if (gap.group(2) != null) {
                pieces.add(new Plural(gap.group(1), gap.group(2), gap.group(3)));
            } else {
                pieces.add(new Gap(gap.group(1)));
            }
            from = gap.end();
        }
        pieces.add(new Words(html.substring(from)));
    }

    String fill(Function<String, Argument> arguments) {
        if (pieces.size() == 1 && pieces.get(0) instanceof Words only) {
            return only.html();
        }
        var html = new StringBuilder(128);
        for (var piece : pieces) {
            if (piece instanceof Words words) {
                html.append(words.html());
            } else if (piece instanceof Gap gap) {
                html.append(arguments.apply(gap.name()).html());
            } else if (piece instanceof Plural plural) {
                html.append(arguments.apply(plural.name()).singular() ? plural.one() : plural.other());
            }
        }
        return html.toString();
    }
}

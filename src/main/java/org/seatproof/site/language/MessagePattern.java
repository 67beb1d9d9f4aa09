package org.seatproof.site.language;

import freemarker.template.TemplateModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text with placeholders. {@code {0}} or {@code {name}} is an argument, {@code {0|seat|seats}} chooses among two or
 * more forms by that argument's number, and {@code [words]({1})} links to the address in an argument.
 */
public final class MessagePattern {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{(\\w+)(?:\\|([^|{}]*\\|[^{}]*))?}|\\[([^\\[\\]{}]+)]\\(\\{(\\w+)}\\)");

    /** The value for a placeholder: its HTML and, if it is a number, its plain notation. */
    public record Argument(String html, @Nullable String number) {}

    /** Gives the value for a placeholder. */
    public interface Arguments {
        Argument get(String placeholder) throws TemplateModelException;
    }

    private sealed interface Piece {}

    private record Literal(String html) implements Piece {}

    private record Placeholder(String name) implements Piece {}

    private record Plural(String name, List<String> forms) implements Piece {}

    private final Piece[] pieces;
    private final PluralRule plural;

    /** From HTML that is already escaped or sanitised, with the rule of the language that it is written in. */
    MessagePattern(String html, PluralRule plural) {
        this.plural = plural;
        var pieces = new ArrayList<Piece>();
        var match = PLACEHOLDER.matcher(html);
        int from = 0;
        while (match.find()) {
            pieces.add(new Literal(html.substring(from, match.start())));
            if (match.group(3) != null) {
                pieces.add(new Literal("<a href=\""));
                pieces.add(new Placeholder(match.group(4)));
                pieces.add(new Literal("\">" + match.group(3) + "</a>"));
            } else if (match.group(2) != null) {
                pieces.add(new Plural(match.group(1), List.of(match.group(2).split("\\|", -1))));
            } else {
                pieces.add(new Placeholder(match.group(1)));
            }
            from = match.end();
        }
        pieces.add(new Literal(html.substring(from)));
        pieces.removeIf(
                piece -> piece instanceof Literal literal && literal.html().isEmpty());
        this.pieces = pieces.toArray(Piece[]::new);
    }

    /** The HTML with each placeholder filled. */
    public String fill(Arguments arguments) throws TemplateModelException {
        var html = new StringBuilder();
        for (var piece : pieces) {
            if (piece instanceof Literal literal) {
                html.append(literal.html());
            } else if (piece instanceof Placeholder placeholder) {
                html.append(arguments.get(placeholder.name()).html());
            } else if (piece instanceof Plural choice) {
                var number = arguments.get(choice.name()).number();
                int forms = choice.forms().size();
                html.append(choice.forms().get(number == null ? forms - 1 : plural.form(number, forms)));
            }
        }
        return html.toString();
    }
}

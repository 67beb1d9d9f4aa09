package org.seatproof.input.document;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Keywords;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Suggestions;
import org.seatproof.election.Text;

/** Ids, texts, choices, colours and addresses, as people type them. Each gives a value or reports why not. */
public final class TextValues {
    private TextValues() {}

    /** An id or a name: one short line, as typed. */
    public static Optional<String> id(Value value) {
        var id = value.single("an id or a name").flatMap(text -> printable(value, text, ""));
        return id.isPresent() && id.get().length() > Limits.ID_LENGTH
                ? value.refuse(
                        English.quoted(id.get()) + " is longer than the limit of " + Limits.ID_LENGTH + " characters",
                        "Shorten it.")
                : id;
    }

    /** A text for readers: one for all languages, or one for each. */
    public static Optional<Text> text(Value value) {
        return text(value, TextValues::words);
    }

    /** A text whose single versions are read in a way of their own. */
    public static Optional<Text> text(Value value, Function<Value, Optional<String>> version) {
        if (!value.isMapping()) {
            return version.apply(value).map(Text::of);
        }
        var versions = value.members("");
        if (versions.isEmpty()) {
            return value.refuse(English.quoted(value.name()) + " is empty", "Write a text here.");
        }
        var byLanguage = new LinkedHashMap<String, String>();
        for (var one : versions) {
            LanguageTags.read(one.key())
                    .ifPresent(code -> version.apply(one).ifPresent(text -> {
                        if (byLanguage.put(code, text) != null) {
                            one.key().error("the language \"" + code + "\" is given twice", "Remove one of the two.");
                        }
                    }));
        }
        return byLanguage.isEmpty() ? Optional.empty() : Optional.of(new Text(byLanguage));
    }

    /** A text in one language, of any length. */
    public static Optional<String> words(Value value) {
        var rest = value.rest();
        if (rest.length() > 2 && rest.startsWith(" #") && Character.isDigit(rest.charAt(2))) {
            value.doubt(
                    "the text ends at \"#\", which starts a comment",
                    "Put the whole text in quotes.",
                    Acceptance.token("cut-text", value.typed().orElse("")));
        }
        return value.isNothing()
                ? value.refuse(English.quoted(value.name()) + " is empty", "Write a text here.")
                : value.single("a text").flatMap(text -> printable(value, text, "\n\t"));
    }

    /** One of an enum's constants, by its {@link Keywords keyword} in any letter case. */
    public static <E extends Enum<E>> Optional<E> choice(Value value, E[] constants) {
        var words = Arrays.stream(constants).map(Keywords::of).toList();
        return oneOf(value, "a choice for " + English.quoted(value.name()), words)
                .map(word -> constants[words.indexOf(word)]);
    }

    /** One of some words, in any letter case. */
    public static Optional<String> oneOf(Value value, String what, List<String> words) {
        return value.single(English.either(words))
                .flatMap(typed -> words.stream()
                        .filter(typed::equalsIgnoreCase)
                        .findFirst()
                        .or(() -> value.refuse(
                                English.quoted(typed) + " is not " + what,
                                Suggestions.didYouMean(typed, words) + "Write " + English.either(words) + ".")));
    }

    public static Optional<Boolean> flag(Value value) {
        return value.single("true or false")
                .flatMap(typed -> flag(typed)
                        .or(() -> value.refuse(
                                English.quoted(typed) + " is neither true nor false", "Write true or false.")));
    }

    /** What a word means as an answer, if anything. */
    public static Optional<Boolean> flag(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "ja", "oui", "sì" -> Optional.of(true);
            case "false", "no", "nein", "non" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** {@code #rrggbb}, from three or six digits. A value that is left empty gives none. */
    public static Optional<String> colour(Value value) {
        if (value.isNothing()) {
            if (value.rest().matches("(?s) +#\\p{XDigit}{3}.*")) {
                value.error(
                        "\"#\" starts a comment here, so the colour is lost",
                        "Put the colour in quotes, like \"#c8102e\".");
            }
            return Optional.empty();
        }
        return value.single("a colour").flatMap(typed -> {
            var digits = (typed.startsWith("#") ? typed.substring(1) : typed).toLowerCase(Locale.ROOT);
            if (digits.chars().allMatch(HexFormat::isHexDigit) && digits.length() == 6) {
                return Optional.of("#" + digits);
            }
            return typed.matches("#\\p{XDigit}{3}")
                    ? Optional.of("#" + digits.replaceAll("[0-9a-f]", "$0$0"))
                    : value.refuse(
                            English.quoted(typed) + " is not a colour",
                            "Write six hexadecimal digits in straight quotes, like \"#c8102e\".");
        });
    }

    static RuntimeException unquotedColour(Location at, String colour, Problems problems) {
        return problems.fatal(
                at,
                "\"#\" starts a comment here, so the rest of the line is lost",
                "Put the colour in quotes: \"" + colour + "\".");
    }

    /** An http or https address. */
    public static Optional<String> address(Value value) {
        return value.single("a web address")
                .flatMap(typed -> isAddress(typed)
                        ? Optional.of(typed)
                        : value.refuse(
                                English.quoted(typed) + " is not a web address",
                                "Write it in full and without spaces, like https://example.org/elections/."));
    }

    private static boolean isAddress(String typed) {
        try {
            return (typed.startsWith("https://") || typed.startsWith("http://"))
                    && new URI(typed).getAuthority() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static Optional<String> printable(Value value, String text, String allowed) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if ((Character.isISOControl(c) && allowed.indexOf(c) < 0)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xfffe
                    || c == 0xffff) {
                return value.refuse(
                        "this contains "
                                + (c == '\n' ? "a line break" : "the invisible character " + English.codeOf(c)),
                        "Remove it, or type the text again.");
            }
        }
        return Optional.of(text);
    }

    /** The tokens under a file's {@code accept}: one, or a list. */
    public static List<Acceptance.Given> acceptedTokens(Value root) {
        return root.member("accept").stream()
                .filter(value -> !value.isNothing())
                .flatMap(value -> (value.isList() ? value.items() : List.of(value)).stream())
                .flatMap(item -> item.single("a token").map(token -> new Acceptance.Given(token, item.at())).stream())
                .toList();
    }
}

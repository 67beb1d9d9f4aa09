package org.seatproof.input.document;

import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.settings.SiteSettings;

/** BCP 47 language tags, such as {@code rm} or {@code pt-BR}. */
public final class LanguageTags {
    private static final int LONGEST = 35;

    private LanguageTags() {}

    /** The tag in its canonical letter case; an error if the value is none. */
    public static Optional<String> read(Value value) {
        return value.single("a language").flatMap(typed -> {
            var tag = parse(typed);
            var shorter = tag.flatMap(LanguageTags::twoLetterForm);
            if (tag.isPresent() && shorter.isEmpty()) {
                return tag;
            }
            return value.refuse(
                    English.quoted(typed) + " is not a language tag",
                    shorter.map(code -> "Did you mean \"" + code + "\"? ").orElse("")
                            + "Write a BCP 47 tag, like de, rm or pt-BR.");
        });
    }

    /** The tag in its canonical letter case, if it is well-formed and begins with the code of a language. */
    public static Optional<String> parse(String typed) {
        if (SiteSettings.LANGUAGES.contains(typed)) {
            return Optional.of(typed);
        }
        if (typed.length() > LONGEST || !typed.matches("[a-zA-Z]{2,3}([-_].+)?")) {
            return Optional.empty();
        }
        try {
            var locale =
                    new Locale.Builder().setLanguageTag(typed.replace('_', '-')).build();
            var code = locale.getLanguage();
            return code.length() == 3 || List.of(Locale.getISOLanguages()).contains(code)
                    ? Optional.of(locale.toLanguageTag())
                    : Optional.empty();
        } catch (IllformedLocaleException e) {
            return Optional.empty();
        }
    }

    /** BCP 47 has no three-letter code for a language that has one of two letters. */
    private static Optional<String> twoLetterForm(String tag) {
        var code = tag.split("-", -1)[0];
        return code.length() == 2
                ? Optional.empty()
                : Stream.of(Locale.getISOLanguages())
                        .filter(known ->
                                Locale.forLanguageTag(known).getISO3Language().equals(code))
                        .findFirst();
    }
}

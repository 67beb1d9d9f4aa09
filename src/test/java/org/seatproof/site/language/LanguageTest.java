package org.seatproof.site.language;

import static org.assertj.core.api.Assertions.assertThat;

import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.site.Gallery;
import org.seatproof.site.theme.Theme;

/** Every language is complete, and writes numbers and dates the Swiss way. */
class LanguageTest {
    private static final Theme THEME = new Theme(Map.of());
    private static final Path TEMPLATES = Path.of("templates");

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each message's key, with the arguments that it prints. */
    private static Map<String, Set<String>> messages(String language) throws IOException {
        var placeholders = new TreeMap<String, Set<String>>();
        for (var file : Gallery.files(TEMPLATES.resolve("messages"), language + ".properties")) {
            var properties = new Properties();
            properties.load(new StringReader(Files.readString(file)));
            properties
                    .stringPropertyNames()
                    .forEach(key -> placeholders.put(key, matches("\\{(\\w+)}", properties.getProperty(key))));
        }
        return placeholders;
    }

    /** Each file's parts, arguments and links. */
    private static Map<Path, Set<String>> prose(String language) throws IOException {
        var outlines = new TreeMap<Path, Set<String>>();
        for (var file : Gallery.files(TEMPLATES.resolve("prose").resolve(language), ".md")) {
            outlines.put(file.getFileName(), matches("(<!--.*-->|\\{\\w+}|]\\([^)]*\\))", Files.readString(file)));
        }
        return outlines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "it"})
    void aTranslationHasEveryMessageAndPartWithTheSamePlaceholders(String language) throws IOException {
        assertThat(messages(language)).isNotEmpty().containsExactlyEntriesOf(messages("en"));
        assertThat(prose(language)).isNotEmpty().isEqualTo(prose("en"));
    }

    @Test
    void everyKeyThatATemplateNamesExists() throws IOException {
        var named = new TreeSet<String>();
        for (var file : Gallery.files(TEMPLATES, ".ftlh")) {
            named.addAll(matches("\\bt\\(\"([\\w.]+)\"[,)]", Files.readString(file)));
        }

        assertThat(named)
                .hasSizeGreaterThan(200)
                .isSubsetOf(new Languages(THEME, List.of()).get("en").keys());
    }

    @Test
    void swissGermanHasNoSharpS() throws IOException {
        var files = new ArrayList<>(Gallery.files(TEMPLATES, "de.properties"));
        files.addAll(Gallery.files(TEMPLATES.resolve("prose/de"), ".md"));
        for (var file : files) {
            assertThat(Files.readString(file)).doesNotContain("ß");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | 7000        | 7000
            de | 1234567.891 | 1’234’567.891
            fr | 28518.5     | 28\u202f518,5
            it | -123456     | −123’456
            en | +0.4        | +0.4
            fr | sqrt(7/3)   | √(7/3)
            """)
    void numbersAreGroupedFromFiveDigits(String language, String plain, String shown) {
        assertThat(new Languages(THEME, List.of()).get(language).number(plain)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"de, 1. März 2026", "fr, 1er mars 2026", "it, 1° marzo 2026", "en, 1 March 2026"})
    void datesAreWrittenOut(String language, String shown) {
        assertThat(new Languages(THEME, List.of()).get(language).date(LocalDate.of(2026, 3, 1)))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "fr, 0, siège",
        "fr, +0.4, siège",
        "fr, -1.9, siège",
        "en, 1.0, seats",
        "en, -1, seat",
        "fr, 2, sièges",
        "de, 0, Sitze",
        "de, 1, Sitz",
        "it, 0, seggi",
        "en, 1, seat"
    })
    void everyNumberBelowTwoTakesTheSingularOnlyInFrench(String code, String number, String word)
            throws TemplateModelException {
        var language = new Languages(THEME, List.of()).get(code);

        assertThat(language.pattern("label.seatsOf").fill(name -> new MessagePattern.Argument("", number)))
                .isEqualTo(word);
    }
}

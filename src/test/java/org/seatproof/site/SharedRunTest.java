package org.seatproof.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.Elections;
import org.seatproof.base.SourceFile;
import org.seatproof.cli.Builds;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.TemplateFault;

/** One run of a default template for all languages, with reused fragments, gives the same bytes as a run for each. */
class SharedRunTest {
    /** No page uses this template, but with any of the office's own no run or fragment is shared. */
    private static final String UNUSED = "parts/unused.ftlh";

    private static SiteSettings separately(SiteSettings shared) {
        var templates = new HashMap<>(shared.templates());
        templates.put(UNUSED, new SourceFile(UNUSED, new byte[0]));
        return shared.with(settings -> settings.templates = templates);
    }

    @Test
    void inEveryStateOfTheCount() {
        var settings = GalleryOfStates.settings("fr").with(it -> {
            it.languages = List.of("fr", "en");
        });
        var shared = new GalleryOfStates(settings);
        var separate = new GalleryOfStates(separately(settings));

        assertThat(shared.byPath().keySet()).isEqualTo(separate.byPath().keySet());
        shared.byPath()
                .forEach((path, text) ->
                        assertThat(text).as(path).isEqualTo(separate.byPath().get(path)));
        assertThat(shared.handoutFingerprints()).isNotEmpty().isEqualTo(separate.handoutFingerprints());
        // Charts, and the pages with a map, fit their labels by length.
        assertThat(shared.templatesRunSeparately())
                .isNotEmpty()
                .allMatch(name -> name.matches("pages/(chart-.*|overview|districts|party)\\.ftlh"));
    }

    @Test
    void inTheExamples(@TempDir Path folder) throws IOException {
        copy(Path.of("elections"), folder.resolve("elections"));
        copy(Path.of("templates"), folder.resolve("templates"));
        assertSamePages(Gallery.examples(), folder);
    }

    @Test
    void inTheEdgeCases(@TempDir Path folder) throws IOException {
        copy(Path.of("src/test/resources/org/seatproof/site/gallery"), folder);
        assertSamePages(Gallery.edgeCases(), folder);
    }

    private static void copy(Path from, Path to) throws IOException {
        for (var file : Gallery.files(from, "")) {
            if (Files.isRegularFile(file)) {
                var copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private static void assertSamePages(Path shared, Path sources) throws IOException {
        var unused = sources.resolve("templates/" + UNUSED);
        Files.createDirectories(unused.getParent());
        Files.createFile(unused);
        var separate = Builds.site(sources, sources.resolve("site"));

        for (var ending : List.of(".html", ".svg")) {
            assertThat(Gallery.files(separate, ending))
                    .isNotEmpty()
                    .allSatisfy(page -> assertThat(shared.resolve(separate.relativize(page)))
                            .hasSameBinaryContentAs(page));
        }
    }

    private static Rendered render(SiteSettings settings) {
        return Rendered.of(
                new SiteRenderer(settings, false),
                Elections.of("52000 3100 / 1800 4100").seats(4, 3));
    }

    private static SiteSettings withMessages(String language, String messages) {
        return Rendered.english(Map.of("messages/" + language + ".properties", messages))
                .with(settings -> settings.languages = List.of("en", language));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site.promise =",
                "site.promise = a\\u0011b",
                "count.seats = \\u0012{0}",
                "percent = {0}\\u0013",
                "format.group = <\nformat.groupFrom = 4"
            })
    void withTheOfficesOwnMessages(String messages) {
        var settings = withMessages("de", messages);

        assertThat(render(settings)).isEqualTo(render(separately(settings)));
    }

    @Test
    void withALanguageThatBorrowsMostOfItsMessages() {
        var settings = withMessages("pl", "label.seats = Mandaty");
        var shared = render(settings);

        assertThat(shared).isEqualTo(render(separately(settings)));
        assertThat(shared.page("pl/test/index.html").select("bdi[lang=en]")).isNotEmpty();
    }

    @Test
    void aFaultInOneLanguagesMessageNamesThatLanguage() {
        assertThatExceptionOfType(TemplateFault.class)
                .isThrownBy(() -> render(withMessages("de", "site.promise = {0}")))
                .withMessageContaining("nothing fills {0} in \"site.promise\" (de)");
    }

    /** Freemarker refuses every other use of a differing text as a string. These would take it for something else. */
    @Test
    void noDefaultTemplateLooksIntoMarkup() throws IOException {
        for (var template : Gallery.files(Path.of("templates"), ".ftlh")) {
            assertThat(Files.readString(template).replace("?esc?markup_string}", ""))
                    .as(template.toString())
                    .doesNotContainPattern("\\?(markup_string|no_esc|is_string|is_markup_output)")
                    .doesNotContainPattern("<#(compress|attempt|noautoesc|outputformat)|<@compress");
        }
    }
}

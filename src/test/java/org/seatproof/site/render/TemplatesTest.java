package org.seatproof.site.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;

class TemplatesTest {
    private sealed interface Prospect {}

    private record NotYetCounted() implements Prospect {}

    private record Substitute(int inLine) implements Prospect {}

    private record Model(List<Prospect> prospects) {}

    private record Repeated(int count) {}

    private static Templates with(String template) {
        var theme = new Theme(Map.of("x.ftlh", new SourceFile("x.ftlh", template.getBytes(StandardCharsets.UTF_8))));
        return new Templates(theme, new Assets(theme, SiteSettings.DEFAULT), List.of());
    }

    @Test
    void aTypedCaseTellsItsName() {
        var templates = with("<#list prospects as p>${p.case}${p.inLine!} </#list>");

        assertThat(OneLanguage.render(
                        templates, "x.ftlh", "en", new Model(List.of(new NotYetCounted(), new Substitute(2)))))
                .isEqualTo("not_yet_counted substitute2 ");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32_768, 32_769, 100_000})
    void aDocumentOfAnyLengthIsWholeAndLeavesNothingForTheNext(int pieces) {
        var templates = with("<#list 1..count as i>→${'🦊'}a</#list>");

        assertThat(OneLanguage.render(templates, "x.ftlh", "en", new Repeated(pieces)))
                .isEqualTo("→🦊a".repeat(pieces));
        assertThat(OneLanguage.render(templates, "x.ftlh", "en", new Repeated(1)))
                .isEqualTo("→🦊a");
    }

    @Test
    void anOfficesTemplateRunsAFragmentEachTime() {
        var pages =
                with("<#list 1..2 as i><@once>${i}</@once></#list>").render("x.ftlh", List.of("en"), new Fragments());

        assertThat(pages.get(0)).asString(StandardCharsets.UTF_8).isEqualTo("12");
    }

    @Test
    void onlyTheMessagesThatWereAskedForCountAsUsed() {
        var templates = with("${t('label.seats')}<#if false>${t('label.party')}</#if>");
        OneLanguage.render(templates, "x.ftlh", "en");

        assertThat(templates.languages().usedKeys()).contains("label.seats").doesNotContain("label.party");
    }

    @Test
    void aScriptGetsItsMessagesUnfilled() {
        assertThat(OneLanguage.render(
                        with("${scriptMessages('format.month.1', 'count.seats')?no_esc}"), "x.ftlh", "en"))
                .isEqualTo("""
                        [{"language":"en","direction":"ltr","plural":"i = 1 and v = 0","messages":\
                        {"format.month.1":"January","count.seats":"{0}\u00a0{0|seat|seats}"}}]""");
    }

    @Test
    void everyFileOfTheDefaultThemeIsFound() throws IOException {
        var root = Path.of("templates");
        try (var files = Files.walk(root)) {
            assertThat(DefaultFiles.PATHS)
                    .containsAll(files.filter(Files::isRegularFile)
                            .map(file -> root.relativize(file).toString().replace('\\', '/'))
                            .toList());
        }
    }
}

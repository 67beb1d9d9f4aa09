package org.seatproof.site.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.theme.Assets;
import org.seatproof.site.theme.DefaultFiles;
import org.seatproof.site.theme.Theme;

class TemplatesTest {
    private sealed interface Prospect {}

    private record NotYetCounted() implements Prospect {}

    private record Substitute(int inLine) implements Prospect {}

    private record Model(List<Prospect> prospects) {}

    private static Templates with(String template) {
        var theme = new Theme(Map.of("x.ftlh", new SourceFile("x.ftlh", template.getBytes(StandardCharsets.UTF_8))));
        return new Templates(theme, new Assets(theme, SiteSettings.DEFAULT), List.of());
    }

    @Test
    void aTypedCaseTellsItsName() {
        var templates = with("<#list prospects as p>${p.case}${p.inLine!} </#list>");

        assertThat(templates.render("x.ftlh", "en", new Model(List.of(new NotYetCounted(), new Substitute(2)))))
                .isEqualTo("not_yet_counted substitute2 ");
    }

    @Test
    void aScriptGetsItsMessagesUnfilled() {
        assertThat(with("${scriptMessages('format.month.1', 'count.seats')?no_esc}")
                        .render("x.ftlh", "en"))
                .isEqualTo("""
                        [{"language":"en","direction":"ltr","plural":"i = 1 and v = 0","messages":\
                        {"format.month.1":"January","count.seats":"{0}\u00a0{0|seat|seats}"}}]""");
    }

    @Test
    void everyFileOfTheDefaultThemeIsFound() throws IOException {
        var root = Path.of("templates");
        try (var files = Files.walk(root)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> root.relativize(file).toString().replace('\\', '/')))
                    .isNotEmpty()
                    .allMatch(DefaultFiles::has);
        }
    }
}

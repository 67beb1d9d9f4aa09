package org.seatproof.site.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Problem;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;

/** Only what a site uses of an office's {@code templates/} is published, and nothing is left out in silence. */
class OwnFilesTest {
    private final Map<String, SourceFile> files = new TreeMap<>();

    private void file(String path, String text) {
        files.put(path, new SourceFile("templates/" + path, text.getBytes(StandardCharsets.UTF_8)));
    }

    private void files(String paths) {
        Stream.of(paths.split(" ", -1)).forEach(path -> file(path, ""));
    }

    private SiteSettings site(String... languages) {
        return SiteSettings.DEFAULT.with(copy -> {
            copy.languages = List.of(languages);
            copy.templates = files;
            copy.sources = List.copyOf(files.values());
        });
    }

    private List<String> unused(String... languages) {
        return OwnFiles.unused(site(languages)).stream()
                .map(problem -> problem.at().file().substring("templates/".length()))
                .toList();
    }

    @Test
    void replacementsAndTheWordsOfTheSitesLanguagesAreUsed() {
        files(
                "parts/layout.ftlh assets/custom.css handouts/custom.css messages/de.properties messages/own/de_AT.properties"
                        + " prose/de/method.md messages/fr.properties prose/fr/method.md prose/de/plan.md key.pem assets/a.png");

        assertThat(unused("de-AT"))
                .containsExactly(
                        "assets/a.png", "key.pem", "messages/fr.properties", "prose/de/plan.md", "prose/fr/method.md");
        assertThat(OwnFiles.sources(site("de-AT"))).hasSize(6);
    }

    @Test
    void aFileThatSiteYamlNamesIsUsed() {
        files("assets/arms.svg");
        var site = site("en").with(copy -> copy.named = List.of("templates/assets/arms.svg"));

        assertThat(OwnFiles.unused(site)).isEmpty();
        assertThat(OwnFiles.sources(site)).hasSize(1);
    }

    @Test
    void englishIsUsedWhereALanguageMayBorrowFromIt() {
        files("messages/en.properties");

        assertThat(unused("rm")).isEmpty();
        assertThat(unused("de")).hasSize(1);
    }

    @Test
    void whatAUsedFileNamesIsUsedAndWhatOnlyAnUnusedOneNamesIsNot() {
        file("pages/index.ftlh", """
                <#import "../parts/own.ftlh" as own><a href="${name}.png">
                It's <img src="${page.root}${asset("img/seal (red).png")}">${prose('about', 'text')}""");
        file("parts/own.ftlh", "<#include '/banner.html'><link href=\"${asset('own.css')}\">");
        file("assets/own.css", "@font-face { src: url( own.woff2 ) }");
        file("pages/old.ftlh", "${asset('draft.png')}");
        file("assets/img/seal (red).png", "");
        files("banner.html assets/own.woff2 assets/draft.png prose/en/about.md");

        assertThat(unused("en")).containsExactly("assets/draft.png", "pages/old.ftlh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${asset('flag-' + party.tag.id + '.svg')}", "${asset(\"flag-${party.tag.id}.svg\")}"})
    void aNameThatIsPutTogetherStandsForEveryAssetWithItsEnding(String template) {
        file("pages/party.ftlh", template);
        files("assets/flag-a.svg assets/notes.txt plan.svg");

        assertThat(unused("en")).containsExactly("assets/notes.txt", "plan.svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pages/study.ftlh       | DOUBT   | Move it to templates/pages/studies/study.ftlh
            parts/study.ftlh       | DOUBT   | Move it to templates/parts/studies/study.ftlh
            site.css               | DOUBT   | Move it to templates/assets/site.css
            custom.css             | DOUBT   | Move it to templates/assets/custom.css
            de.properties          | DOUBT   | Move it to templates/messages/de.properties
            pages/overveiw.ftlh    | DOUBT   | Give it the path of the default
            messages/rm.properties | WARNING | its language is under "languages"
            notes.txt              | WARNING | Move it out of templates/
            """)
    void aFileThatMissesItsDefaultIsADoubtThatNamesTheRightPath(String path, Problem.Severity severity, String remedy) {
        files(path);

        assertThat(OwnFiles.unused(site("de"))).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(severity);
            assertThat(problem.render()).contains(remedy, "--accept ");
        });
    }
}

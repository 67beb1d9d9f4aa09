package org.seatproof.input.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.accepted;
import static org.seatproof.input.Folder.brief;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.base.Problem;
import org.seatproof.base.SourceFile;
import org.seatproof.election.Text;
import org.seatproof.input.Folder;
import org.seatproof.input.SourceFolder;
import org.seatproof.settings.SiteSettings;

class SiteSettingsReaderTest {
    private final Folder folder;

    SiteSettingsReaderTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void withoutSettingsTheSiteHasItsDefaults() {
        assertThat(accepted(folder.source().siteSettings())).isEqualTo(SiteSettings.DEFAULT);
        folder.write("site.yaml", "# Nothing yet.\n");
        assertThat(accepted(folder.source().siteSettings()).with(site -> {
                    site.sources = List.of();
                    site.named = List.of();
                }))
                .isEqualTo(SiteSettings.DEFAULT);
    }

    @Test
    void everySettingIsRead() {
        var settings =
                accepted(new SourceFolder(Path.of("src/test/resources/org/seatproof/input/complete")).siteSettings());

        assertThat(settings.logo()).extracting(SourceFile::name).isEqualTo("logo.svg");
        assertThat(settings).isEqualTo(SiteSettings.DEFAULT.with(site -> {
            site.name = new Text(Map.of("en", "Election office", "de", "Wahlbüro"));
            site.languages = List.of("en", "de");
            site.baseUrl = "https://example.org/elections/";
            site.logo = settings.logo();
            site.color = "#123456";
            site.sources = settings.sources();
            site.named = List.of("logo.svg", "site.yaml");
            site.timeZone = ZoneId.of("Europe/Zurich");
            site.license = new SiteSettings.DataLicense("CC-BY-4.0", "https://creativecommons.org/licenses/by/4.0/");
            site.accent = "#aa0000";
            site.imprint = Text.of("An *invented* office.");
        }));
    }

    @Test
    void aCatalogueNeedsAllItsKeysAndTheSitesAddress() {
        var catalog = "catalog: {organisation: zug, publisher: Office, email: a@example.org, terms: by-ask}\n";
        folder.write("site.yaml", catalog + "baseUrl: https://example.org/");
        assertThat(accepted(folder.source().siteSettings()).catalog())
                .isEqualTo(
                        new SiteSettings.Catalog("zug", Text.of("Office"), "a@example.org", SiteSettings.Terms.BY_ASK));

        folder.write(
                "site.yaml", catalog.replace("zug", "Zug").replace("@", " at ").replace(", terms: by-ask", ""));
        assertThat(folder.source().siteSettings().problems()).hasSize(4).allMatch(Problem::isError);
    }

    @Test
    void aPageGathersItsLanguagesAndFallsBackOnTheOneWithoutAny() {
        folder.write("pages/about.de.md", "Über uns");
        folder.write("pages/about.md", "About us");
        folder.write("pages/v1.2.md", "Version");

        var pages = accepted(folder.source().siteSettings()).pages();

        assertThat(pages).extracting(SiteSettings.OwnPage::id).containsExactly("about", "v1.2");
        assertThat(Stream.of("de", "fr").map(pages.get(0).markdown()::in)).containsExactly("Über uns", "About us");
    }

    @Test
    void aDraftIsNeitherAPageNorASourceAndACopyIsADoubt() {
        folder.write("pages/plan.md", "---\ndraft: true\n---\n# Plan");
        folder.write("pages/about.md", "# About");
        folder.write("pages/about copy.md", "# About");

        var reading = folder.source().siteSettings();

        assertThat(accepted(reading).pages())
                .extracting(SiteSettings.OwnPage::id)
                .containsExactly("about", "about copy");
        assertThat(accepted(reading).sources()).hasSize(2);
        assertThat(reading.problems()).extracting(Problem::token).containsExactly("stray-file:about-copy");
    }

    @Test
    void aVersionOfAPageThatNoLanguageShowsIsNotPublished() {
        folder.write("site.yaml", "languages: [de, fr]");
        Stream.of("a.de.md", "a.it.md", "b.md", "b.de.md", "b.fr.md", "c.it.md")
                .forEach(name -> folder.write("pages/" + name, name));

        assertThat(accepted(folder.source().siteSettings()).sources())
                .extracting(SourceFile::name)
                .containsExactly("pages/a.de.md", "pages/b.de.md", "pages/b.fr.md", "pages/c.it.md", "site.yaml");
    }

    @Test
    void noSourceKeepsAComment() {
        folder.write("site.yaml", "logo: logo.svg # Anna\nimprint: Us <!-- Anna -->\naccept: skipped-page:Anna\n");
        folder.write("logo.svg", "<svg><!-- Anna --></svg>");
        folder.write("pages/about.md", "# About\n<!-- Anna -->");
        folder.write("templates/assets/custom.css", "/* Anna */");
        folder.write("templates/messages/en.properties", "# Anna");

        var settings = accepted(folder.source().siteSettings());

        assertThat(settings.sources()).hasSize(5).noneMatch(SiteSettingsReaderTest::namesAnna);
        assertThat(settings.logo()).matches(logo -> !namesAnna(logo));
        assertThat(settings.templates().values())
                .filteredOn(SiteSettingsReaderTest::namesAnna)
                .extracting(SourceFile::name)
                .containsExactly("messages/en.properties");
    }

    @Test
    void aGarbledWordIsADoubtAtItsLineUnlessItIsInAComment() {
        folder.write("site.yaml", "# HÃ¶ngg\nlanguages: [de]\nname: Stadt ZÃ¼rich # ours\n");
        folder.write("pages/about.md", "# Über uns\n\nZürich".getBytes(Charset.forName("x-MacRoman")));

        assertThat(folder.source().siteSettings().problems())
                .allMatch(Problem::stops)
                .extracting(problem -> problem.at().file() + ":" + problem.at().line())
                .containsExactly("site.yaml:3", "pages/about.md:1", "pages/about.md:3");
    }

    private static boolean namesAnna(SourceFile file) {
        return new String(file.bytes(), StandardCharsets.UTF_8).contains("Anna");
    }

    @Test
    void templatesAreNamedByTheirPathWithoutEditorsBackups() {
        Stream.of("parts/layout.ftlh", "parts/layout.ftlh~", "assets/site.css", ".DS_Store")
                .forEach(name -> folder.write("templates/" + name, "x"));

        assertThat(accepted(folder.source().siteSettings()).templates().keySet())
                .containsExactly("assets/site.css", "parts/layout.ftlh");
    }

    @Test
    void allMistakesInTheSettingsComeInOneRun() {
        folder.write("logo.html", "<p>");
        folder.write(
                "site.yaml",
                "colours:\n  accent: #a00\nlanguages: [de, rm, de]\nbaseUrl: https://example.org/?page=1\nlogo: logo.html\n");

        assertThat(brief(folder.source().siteSettings().problems()))
                .containsExactly(
                        "site.yaml:1: site.yaml has no key \"colours\"",
                        "site.yaml:2: \"#\" starts a comment here, so the colour is lost",
                        "site.yaml:3: the language \"de\" is given twice",
                        "site.yaml:4: \"https://example.org/?page=1\" is not the address of a folder",
                        "site.yaml:5: \"logo.html\" is not an image that browsers show");
    }

    @Test
    void theSourcesAreEveryFileThatTheSettingsWereReadFrom() {
        folder.write("site.yaml", "languages: [de, rm]\npdfFonts: fonts/own.ttf\n");
        folder.write("fonts/own.ttf", new byte[] {0, 1, 0, 0});
        folder.write("pages/about.rm.md", "Davart nus");
        folder.write("templates/own.css", "");
        var settings = accepted(folder.source().siteSettings());

        assertThat(settings.sources())
                .extracting(SourceFile::name)
                .containsExactly("fonts/own.ttf", "pages/about.rm.md", "site.yaml", "templates/own.css");
        assertThat(settings.pages())
                .containsExactly(new SiteSettings.OwnPage("about", new Text(Map.of("rm", "Davart nus"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        timeZone: Zürich    | Did you mean "Europe/Zurich"?
        timeZone: +01:00    | so that summer time is known
        pdfFonts: site.yaml | Use the font's .ttf file
        license: MIT        | or any other like
        """)
    void aZoneAFontOrALicenceThatCannotBeUsedIsRefusedWithItsRemedy(String line, String remedy) {
        folder.write("site.yaml", line);

        assertThat(folder.source().siteSettings().problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.remedy()).contains(remedy));
    }
}

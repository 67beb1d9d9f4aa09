package org.seatproof.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.Elections;
import org.seatproof.election.Text;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.TemplateFault;

/** What an office may change, and what its templates cannot do. */
class ThemeTest {
    private static Rendered with(String path, String text) {
        return with(Map.of(path, text));
    }

    private static Rendered with(Map<String, String> templates, SiteSettings.OwnPage... pages) {
        return Rendered.of(
                new SiteRenderer(Rendered.english(templates, pages), false),
                Elections.of("5200 3100 / 1800 4100").seats(4, 3));
    }

    @Test
    void aTemplateOfTheSameNameReplacesTheDefault() {
        var site = with(
                "pages/calculation/method.ftlh",
                "<h1 id=\"rules\">${election.size} ${overview.about.date} ${12345.678}</h1>");

        assertThat(site.page("en/test/method.html").text()).isEqualTo("7 8 March 2026 12’345.678");
    }

    @Test
    void anOverrideNeedOnlyNameTheMessagesAndPartsThatItChanges() {
        var site = with(Map.of(
                "messages/en.properties", "\ufeffnav.result = L’issue <b>\r\n",
                "prose/en/method.md", "<!-- idea -->\r\nAll of {seats} {seats|seat|seats}."));

        assertThat(site.page("en/test/method.html").text())
                .contains("L’issue <b>", "Districts", "All of 7 seats.", "Step 2");
    }

    @Test
    void aStyleSheetFindsItsFontUnderTheHashedName() {
        var site = with(Map.of("assets/custom.css", "@font-face{src:url('own.woff2')}", "assets/own.woff2", "font"));
        var sheet = site.page("index.html").select("link[href*=custom]").attr("href");
        var font = site.byPath().get(sheet).replaceAll(".*url\\((.*)\\).*", "assets/$1");

        assertThat(font).matches("assets/own\\.[0-9a-f]{8}\\.woff2");
        assertThat(site.byPath()).containsEntry(font, "font");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${nothing}", "<#if>", "${t('no.such.key')}", "${t('count.seats')}", "${election.size.x}"})
    void aTemplateErrorNamesItsFileAndLine(String fault) {
        assertThatExceptionOfType(TemplateFault.class)
                .isThrownBy(() -> with(
                        "parts/rules.ftlh", "<#macro quorum></#macro>\n<#macro inForce>\n" + fault + "\n</#macro>"))
                .satisfies(e -> assertThat(
                                e.problem().at().file() + ":" + e.problem().at().line())
                        .isEqualTo("templates/parts/rules.ftlh:3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${election.class.name}",
                "${election.getClass()}",
                "${election?api.toString()}",
                "${.locale_object.language}",
                "${'freemarker.template.SimpleScalar'?new('x')}",
                "<#include '../schema/site.schema.json' parse=false>",
                "<#include '/../../../META-INF/MANIFEST.MF' parse=false>",
                "<#macro loop><@loop/></#macro><@loop/>"
            })
    void aTemplateReachesNeitherJavaNorOtherFiles(String attempt) {
        assertThatExceptionOfType(TemplateFault.class)
                .isThrownBy(() -> with("pages/explanations/margins.ftlh", attempt))
                .satisfies(e ->
                        assertThat(e.problem().at().file()).isEqualTo("templates/pages/explanations/margins.ftlh"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [x](nowhere.html)                 | links to "nowhere.html", but the site has no such file
            [x](glossary.html#nothing)        | that page has no such anchor
            [x](../../outside.html)           | the site has no such file
            <p id=content>again</p>           | has the id "content" twice
            """)
    void aBrokenLinkOrARepeatedIdStopsTheBuild(String markdown, String cause) {
        assertThatExceptionOfType(TemplateFault.class)
                .isThrownBy(() -> with(Map.of(), new SiteSettings.OwnPage("help", Text.of(markdown))))
                .satisfies(e -> assertThat(e.problem().cause()).contains(cause));
    }

    @Test
    void anOwnPageTakesItsTitleFromItsFirstHeadingAndIsLinkedFromEveryPage() {
        var site = with(
                Map.of(),
                new SiteSettings.OwnPage("Über uns", Text.of("# About *us*\n\n### Hours\n<script>1</script>")));

        assertThat(site.page("en/uber-uns.html").select("main").html().replaceAll("\\s+", " "))
                .contains("<h1>About us</h1>", "<h2>Hours</h2>")
                .doesNotContain("script");
        assertThat(site.page("en/test/index.html")
                        .select("footer a[href=../uber-uns.html]")
                        .text())
                .isEqualTo("About us");
    }
}

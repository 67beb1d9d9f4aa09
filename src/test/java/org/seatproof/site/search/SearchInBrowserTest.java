package org.seatproof.site.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.seatproof.site.Browser;
import org.seatproof.site.place.PlaceSites;

class SearchInBrowserTest {
    @TempDir
    static Path root;

    private static Browser browser;

    @BeforeAll
    static void publish() throws IOException {
        write("names", PlaceSites.of(root, """
    previous: before
    parties: [{id: Grüne}, {id: B, name: "O'Neil & Mueller", short: B, formerly: [Old Guard]}]
    districts:
      - id: Zürich
        seats: 2
        candidates: {Grüne: [{name: Søren Weiß}, {name: "<b>Zoé</b>"}], B: [{name: Émile}]}
        municipalities:
          - {id: Höngg, votes: {Grüne: 900, B: 20}, candidates: {Grüne: [9, 100], B: [20]}}
          - {id: Alt-Zürich, votes: {Grüne: 100, B: 10}, candidates: {Grüne: [0, 0], B: [0]}}
    """, null));
        write(
                "mapped",
                PlaceSites.of(PlaceSites.example("gridland/election.yaml"), PlaceSites.example("gridland-2022.yaml")));
        browser = Browser.start();
    }

    private static void write(String folder, PlaceSites site) throws IOException {
        for (var file : site.files().entrySet()) {
            var path = root.resolve(folder).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void open(String page) {
        browser.open(root.resolve(page.replace("/", "/en/e/") + ".html"), 360);
    }

    private static WebElement element(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(found -> found.getText().lines().findFirst().orElse(""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "hongg, Höngg",
        "HOENGG, Höngg",
        "zurich, Zürich",
        "weiss soren, Søren Weiß",
        "zoe, <b>Zoé</b>",
        "grune, Grüne",
        "oneil, O'Neil & Mueller (B)",
        "Müller, O'Neil & Mueller (B)",
        "old guard, O'Neil & Mueller (B)"
    })
    void theBestMatchComesFirstHoweverAccentsAreTyped(String typed, String first) {
        open("names/search");
        element(".search input").sendKeys(typed);
        assertThat(texts(".matches a")).startsWith(first);
    }

    @Test
    void openedFromAFolderTheOverviewsBoxHandsOverToTheSearchPage() {
        open("names/index");
        element(".search input").sendKeys("emile");
        element(".all-matches").click();
        browser.await("location.pathname.endsWith('search.html') && document.querySelector('.matches a')");
        assertThat(texts(".matches a")).containsExactly("Émile");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void candidatesSortByNumberOrByNameAndCanBeFiltered() {
        open("names/candidates");
        element("th[data-sort=down] button").click();
        assertThat(texts("tbody th")).containsExactly("<b>Zoé</b>", "Émile", "Søren Weiß");
        element("th[data-sort=down] button").click();
        assertThat(texts("tbody th")).containsExactly("Søren Weiß", "Émile", "<b>Zoé</b>");
        element(".search input").sendKeys("grune");
        assertThat(texts("tbody th")).containsExactly("Søren Weiß", "<b>Zoé</b>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "names/search",
                "names/candidates",
                "mapped/municipalities",
                "mapped/municipalities-counted",
                "mapped/municipality-crossway"
            })
    void aPageFitsAPhoneAndIsAccessible(String page) {
        open(page);
        assertThat(browser.overflow()).isZero();
        assertThat(browser.violations()).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }
}

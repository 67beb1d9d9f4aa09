package org.seatproof.site.download;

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
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.seatproof.site.Browser;

/** The "check it yourself" page, in a real browser. */
class CheckPageTest {
    @TempDir
    static Path site;

    private static Browser browser;

    @BeforeAll
    static void publish() throws IOException {
        browser = Browser.start();
        SampleSite.publish(site, List.of("en"), SampleResults.all().values());
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void everyKindOfHonestResultHolds() {
        for (var id : SampleResults.all().keySet()) {
            browser.open(page(id), 360);
            assertThat(verdict()).as(id).startsWith("✓");
        }
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aChangedDivisorShowsWhichListAndTotalsBreakUntilItIsReset() {
        browser.open(page("zurich"), 320);
        type("3", "7100");
        assertThat(verdict()).startsWith("✗").contains("SP, 3: 45’541 ÷ (7100 × 1.006) = 6.38 gives 6, not 7.");
        assertThat(find("[data-faults]").getText()).contains("3: the seats add up to 15, not 16.", "43, not 44.");
        assertThat(browser.driver().findElements(By.cssSelector("[data-matrix] mark")))
                .hasSize(1);
        for (var scheme : List.of("dark", "light")) {
            browser.emulate("screen", scheme);
            assertThat(browser.violations()).isEmpty();
        }
        assertThat(browser.overflow()).isZero();

        find("[data-reset]").click();
        assertThat(verdict()).contains("Every rounding and every total holds.");
        assertThat(browser.driver().findElements(By.cssSelector("[data-matrix] mark")))
                .isEmpty();
    }

    @Test
    void aDivisorIsReadAsPeopleTypeIt() {
        browser.open(page("zurich"), 360);
        for (var typed : List.of("7'001", " 7 001", "7001,5", "7.001,5", "7,001.5", "14001/2", "sqrt(49000001)")) {
            type("1+2", typed);
            assertThat(verdict()).as(typed).contains("Your divisors work too");
        }
        for (var typed : List.of("0", "-7000", "7e3", "1,2,3")) {
            type("1+2", typed);
            assertThat(verdict()).as(typed).contains("Type a number above zero");
        }
        type("1+2", "7,001");
        assertThat(verdict()).contains("Thousands or decimals?");
    }

    @Test
    void aQuotientExactlyOnARoundingPointProvesNothing() {
        browser.open(page("zurich"), 360);
        type("1+2", "14636/3");
        assertThat(find("[data-faults]").getText()).contains("7318 ÷ ((14’636/3) × 1) = 1.50 lies exactly on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zurich       | <b>4</b> <small>28       | <b>5</b> <small>28       | lists
            zurich       | value="23180"            | value="23181"            | supports
            zurich       | value="44"               | value="45"               | parties
            quorum       | data-quorum-district="3" | data-quorum-district="4" | quorum
            quorum       | data-quorum-require="any" | data-quorum-require="all" | quorum
            population   | value="5200"             | value="9200"             | magnitudes
            guarantee    | data-winner-takes-one    | data-other               | lists
            standard-lot | data-tie="won"           | data-tie="lost"          | districtTotals
            """)
    void aPageWithAFalseClaimFailsTheStepThatItBelongsTo(String id, String honest, String altered, String step)
            throws IOException {
        var html = Files.readString(page(id));
        assertThat(html).contains(honest);
        browser.open(Files.writeString(page(id).resolveSibling("altered.html"), html.replace(honest, altered)), 360);
        assertThat(verdict()).contains("The proof fails.");
        assertThat(find("[data-test=" + step + "]").getText()).startsWith("✗");
    }

    private static Path page(String id) {
        return site.resolve("en/" + id + "/check.html");
    }

    private static void type(String district, String text) {
        var field = find("[data-district='" + district + "'] input");
        field.clear();
        field.sendKeys(text);
    }

    private static String verdict() {
        return find("[data-verdict]").getText();
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }
}

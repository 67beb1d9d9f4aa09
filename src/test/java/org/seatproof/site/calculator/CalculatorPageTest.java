package org.seatproof.site.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.seatproof.Elections;
import org.seatproof.base.SourceFile;
import org.seatproof.election.Election;
import org.seatproof.input.SourceFolder;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.Browser;
import org.seatproof.site.download.SampleSite;
import org.seatproof.site.template.Templates;
import org.seatproof.site.theme.Assets;
import org.seatproof.site.theme.Theme;

/** The calculator as a reader uses it: from a file, under the pages' policy, on a narrow phone. */
class CalculatorPageTest {
    private static final String ZURICH = "en/zurich-2006/calculator.html";
    private static final String OWN = "en/calculator.html";

    @TempDir
    static Path site;

    private static Browser browser;
    private static int visits;

    @BeforeAll
    static void publish() throws IOException {
        browser = Browser.start();
        var lot = Elections.of("600 600").id("lot").seats(3).lot(null, "B");
        SampleSite.publish(
                site, List.of("en", "fr"), List.of(Elections.zurich2006().proved(), lot.proved()));
    }

    @AfterEach
    void theConsoleStaysEmpty() {
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theSeatMovesWithThe496thVoteAndNotBefore() {
        open(ZURICH, "&district=11&party=EVP&votes=" + (11998 - 495));
        assertThat(text("status")).isEqualTo("No seat moves.");

        type(find("[data-slot=votes] .marked input"), "11'502");

        assertThat(text("status")).isEqualTo("Seats change in 9, 10 and 11. Every party keeps its total.");
        assertThat(text("moves")).contains("EVP in 11: 1 seat instead of 2", "EVP in 9: 2 seats instead of 1");
        assertThat(all("[data-slot=matrix] .marked")).hasSize(6).allMatch(WebElement::isDisplayed);
        assertThat(all("[data-worked=cell]")).hasSize(9 * 8);
    }

    @Test
    void aSliderMovesAShareAndComesBackToTheSameVotes() {
        open(ZURICH, "&district=1+2");
        var slider = find("[data-slot=shares] input");
        slider.sendKeys(Keys.ARROW_RIGHT);
        var votes = find("[data-slot=votes] input").getDomProperty("value");
        slider.sendKeys(Keys.PAGE_UP);

        assertThat(slider.getDomAttribute("aria-valuetext")).startsWith("45.");
        assertThat(text("chamber")).contains("SP 5");
        slider.sendKeys(Keys.PAGE_DOWN);
        assertThat(find("[data-slot=votes] input").getDomProperty("value")).isEqualTo(votes);
    }

    @Test
    void moreSeatsInADistrictBringMoreVotesFromTheSameVoters() {
        open(ZURICH, "&district=1+2");
        type(find("[name=seats]"), "24");

        assertThat(find("[data-slot=votes] input").getDomProperty("value")).isEqualTo("57036");
        assertThat(all("[data-slot=chamber] .seats circle")).hasSize(137);
    }

    @Test
    void theAddressAndTheSavedFileGiveTheSameSeats(@TempDir Path folder) throws IOException {
        open(ZURICH, "");
        type(find("[name=quorum-total]"), "3,5");
        find("[name=majority]").sendKeys(" ");
        var seats = script(
                "return [...document.querySelectorAll('[data-role=party-seats]')].map(it => it.value).join(', ')");
        var file = folder.resolve("my-election.json");
        Files.writeString(file, (String) browser.driver().executeAsyncScript("""
                URL.createObjectURL = blob => { blob.text().then(text => setTimeout(arguments[0], 400, text)); return ''; };
                HTMLAnchorElement.prototype.click = () => {};
                document.querySelector('[name=save]').click();
                """));
        var reading = new SourceFolder(folder).read(file);
        var saved = Elections.proved((Election) reading.value().orElseThrow().entry());

        assertThat(reading.problems()).isEmpty();
        assertThat(saved.result().parties().stream().map(party -> party.seats()).toList())
                .hasToString("[" + seats + ", 0]");
        open("fr/zurich-2006/calculator.html", script("return location.hash"));
        assertThat(text("moves")).contains("SD", "0 siège au lieu de 1");
    }

    @Test
    void aLotLapsesWithItsTieAndAnOpenTieIsLeftToTheReader() {
        open("en/lot/calculator.html", "");
        assertThat(text("ties")).contains("B: won a seat by the lot");
        type(find("[data-slot=votes] input"), "601");
        assertThat(text("status")).endsWith("In total: A +1 and B −1.");

        paste("District Seats A B\nNorth 3 600 600");
        assertThat(text("status")).contains("exact tie");
        assertThat(browser.violations()).isEmpty();
        find("[data-slot=ties] button").sendKeys(Keys.ENTER);
        assertThat(text("chamber")).contains("A 2");
    }

    @Test
    void anImpossibleMajorityConditionIsExplainedAndCanBeLifted() {
        paste("District Seats A B\nHill 1 60 40\nVale 1 55 45\nMoor 1 51 49");
        find("[name=majority]").sendKeys(" ");

        assertThat(text("findings")).contains("A has the strongest list in 3 districts, but only 2 seats.");
        assertThat(all("[data-worked]")).isEmpty();
        find("[data-slot=findings] button").sendKeys(Keys.ENTER);
        assertThat(text("findings")).startsWith("The majority condition is lifted in");
        assertThat(all("[data-worked=cell]")).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\tSitze\tA\tB\tTotal\r\nNorth Side\t4\t5’200\t3 100\t8300\r\nSouth\t3\t1800\t\t1800\r\nTotal\t7\t7000\t3100\t10100\r\n",
                "Kreis;A;B;Mandate;\n\nNorth Side;5200;3100;4;\nSouth;1'800;–;3;",
                "\"District\",\"Seats\",\"A\",\"B\"\n\"North Side\",4,5200.0,3100\nSouth,3,1800,\n",
                "  District  seats  A  B \n\"North Side\"  4  5200  3100\n South 3 1800 -"
            })
    void aTableIsReadAsPeoplePasteOrTypeIt(String table) {
        paste(table);

        assertThat(find("[name=table]").getDomProperty("value"))
                .isEqualTo("District; Seats; A; B\nNorth Side; 4; 5200; 3100\nSouth; 3; 1800; -");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            District A B / North 5 6              # needs a column headed “Seats”
            District Seats A B / North 3 5.200 6  # “5.200” could mean thousands or decimals
            District Seats A B / North 3 2E+04 6  # “2E+04” is not a whole number
            District Seats A B / North 3 -5 6     # “-5” is not a whole number
            District Seats A B / North 3 5        # “North” has too few cells
            District Seats A B / North 3 5 200 6  # column without a heading
            District Seats A A / North 3 5 6      # “A” occurs twice
            District Seats A B / North 5200 3 6   # too large for the calculator
            District Seats A B                    # a row for each district
            """)
    void aBadTableIsRefusedWithItsCause(String table, String cause) {
        paste(table.replace(" / ", "\n"));

        assertThat(text("status")).contains(cause);
        assertThat(find("[name=table]").getDomAttribute("aria-invalid")).isEqualTo("true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {"parties":["A"],"districts":[{"id":"N","sea                                          # cut short
            {"parties":["A"],"districts":[{"id":"N","seats":1}]}                                  # “districts[0].votes”
            {"parties":["A"],"districts":[{"id":"N","seats":1,"votes":{"B":1}}]}                  # no party or district “B”
            {"parties":["A"],"districts":[{"id":"N","seats":1,"votes":{}}],"rules":{"preset":1}}  # names a preset
            {"parties":["A"],"districts":[{"id":"N","seats":1,"votes":{}}],"rules":{"qorum":1}}   # “rules.qorum”
            {"parties":["A"],"districts":[{"id":"N","seats":1,"votes":{"A":10000000000000001}}]}  # too large a number
            """)
    void aBadAddressIsRefusedWithItsCause(String election, String cause) {
        open(OWN, address(election));

        assertThat(text("status")).contains(cause);
    }

    @Test
    void aTableOfTenThousandRowsIsRefusedUncounted() {
        paste("District;Seats;A\n" + "North;1;5\n".repeat(10_000));

        assertThat(text("status")).contains("up to 150 districts");
    }

    @Test
    void textFromTheAddressStaysText() {
        open(OWN, address("""
                {"parties": [{"id": "<img src=x>{1}", "color": "url(x)"}, "__proto__"],
                 "districts": [{"id": "</option><b>", "seats": 3, "votes": {"<img src=x>{1}": 9, "__proto__": 4}}]}
                """));

        assertThat(text("chamber")).contains("<img src=x>{1} 2", "__proto__ 1");
        assertThat(all("main img, main [fill^=url]")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"en/calculator.html, '', light", "fr/zurich-2006/calculator.html, &district=11&party=EVP&votes=1, dark"
    })
    void thePageFitsAPhoneAndPassesAxe(String page, String rest, String scheme) {
        browser.emulate("screen", scheme);
        open(page, rest);
        script("document.querySelector('[data-slot=list-sums] details').open = true");

        assertThat(browser.overflow()).isZero();
        assertThat(browser.violations()).isEmpty();
    }

    @Test
    void theScriptWordsNumbersAsThePagesDoInAnAddedLanguage(@TempDir Path folder) throws IOException {
        var theme = new Theme(Map.of("messages/pl.properties", file("""
                format.plural = one: i = 1 and v = 0; few: v = 0 and i % 10 = 2..4 and i % 100 != 12..14; n = 0..20 or t = 5
                count.seats = {0} {0|mandat|mandaty|mandatów|mandatu}
                format.group = .
                format.groupFrom = 4
                """), "test.ftlh", file("""
                <html><meta charset="utf-8"><p id="calculator" data-words="${scriptMessages('count.', 'format.')}">
                <#list ["0", "1", "-1", "2", "12", "22", "25", "1002", "1.5", "1.25", "1234567.5"] as plain>
                  <data value="${plain}">${t("count.seats", plain?number)} ${t("count.votes", plain?number)}</data>
                </#list><script src="words.js"></script>
                """)));
        var templates = new Templates(theme, new Assets(theme, SiteSettings.DEFAULT), List.of("fr", "pl"));
        Files.write(folder.resolve("words.js"), theme.bytes("assets/words.js").orElseThrow());
        browser.open(Files.writeString(folder.resolve("test.html"), templates.render("test.ftlh", "pl")), 320);

        assertThat(script("""
                return [...document.querySelectorAll("data")].map(data => {
                    const shown = document.createElement("data");
                    const [seats, votes] = ["seats", "votes"].map(key => pageWords.phrase("count." + key, {plain: data.value}));
                    shown.append(seats, " ", votes);
                    return shown.innerHTML;
                }).join("\\n");
                """))
                .isEqualTo(script("return [...document.querySelectorAll('data')].map(it => it.innerHTML).join('\\n')"))
                .contains("1.002 mandaty <bdi lang=\"fr\"", "1,5 mandatów", "25 mandatu");
    }

    @Test
    void noOtherPageLoadsTheEngine() throws IOException {
        try (var files = Files.walk(site.resolve("en"))) {
            for (var page : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(page).contains("calculator-engine"))
                        .as(page.toString())
                        .isEqualTo(page.endsWith("calculator.html"));
            }
        }
    }

    private static SourceFile file(String text) {
        return new SourceFile("", text.getBytes(StandardCharsets.UTF_8));
    }

    private static String address(String election) {
        return "#election="
                + URLEncoder.encode(election, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** {@code rest} continues the query, or is a fragment. */
    private static void open(String page, String rest) {
        browser.resize(320);
        // With another query the browser loads the page again, where it would only follow another fragment.
        browser.driver().get(site.resolve(page).toUri() + "?" + ++visits + rest);
    }

    private static void paste(String table) {
        if (all("[name=table]").isEmpty() || find("[name=majority]").isSelected()) {
            open(OWN, "");
        }
        browser.driver().executeScript("arguments[0].value = arguments[1]", find("[name=table]"), table);
        find("[name=use-table]").sendKeys(Keys.ENTER);
    }

    private static void type(WebElement field, String text) {
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static String script(String source) {
        return (String) browser.driver().executeScript(source);
    }

    private static String text(String slot) {
        return find("[data-slot=" + slot + "]").getDomProperty("textContent").replaceAll("[\u00a0\u202f]", " ");
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.driver().findElements(By.cssSelector(selector));
    }
}

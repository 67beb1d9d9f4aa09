package org.seatproof.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.seatproof.base.BundledFiles;
import org.seatproof.publish.AtomicFile;
import org.seatproof.site.download.InstalledProgram;

/**
 * Headless Chromium, for pages on disk. Without it the tests are skipped, except in CI, where they fail. Pages are set
 * in the PDFs' DejaVu Sans whatever fonts are installed; it is among the widest that a reader may have.
 */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    public static Browser start() {
        var chromium = InstalledProgram.require("chromium", "chromium-browser", "google-chrome");
        var chromedriver = InstalledProgram.require("chromedriver");
        var options = new ChromeOptions().setBinary(chromium.toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.toFile())
                .withEnvironment(Map.of("FONTCONFIG_FILE", fontConfiguration().toString()))
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    /** Gives the bundled fonts the name that the style sheet asks for first. Test runs may share the folder. */
    private static Path fontConfiguration() {
        var folder = Path.of("target", "browser-fonts").toAbsolutePath();
        try {
            for (var font : List.of("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")) {
                if (!Files.exists(folder.resolve(font))) {
                    AtomicFile.write(folder.resolve(font), BundledFiles.bytes("fonts/" + font));
                }
            }
            AtomicFile.write(folder.resolve("fonts.conf"), """
                    <fontconfig>
                      <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
                      <dir prefix="relative">.</dir>
                      <cachedir>%s</cachedir>
                      <match target="pattern">
                        <test name="family"><string>Inter</string></test>
                        <edit name="family" mode="assign_replace" binding="strong"><string>DejaVu Sans</string></edit>
                      </match>
                    </fontconfig>
                    """.formatted(folder.resolve("cache"))
                    .getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder.resolve("fonts.conf");
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(Path page, int width) {
        resize(width);
        driver.get(page.toUri().toString());
    }

    public void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    }

    /** {@code screen} or {@code print}; {@code light} or {@code dark}. */
    public void emulate(String media, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", media, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Waits until a script's expression is true in a loaded page, which may be replaced meanwhile. */
    public void await(String condition) {
        WebDriverException interrupted = null;
        for (int tries = 0; tries < 3000; tries++) {
            try {
                if (Boolean.TRUE.equals(
                        driver.executeScript("return document.readyState === 'complete' && !!(" + condition + ")"))) {
                    return;
                }
            } catch (WebDriverException e) {
                interrupted = e;
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        throw new AssertionError("never true: " + condition, interrupted);
    }

    /** How many pixels the page is wider than the window. */
    public long overflow() {
        return (Long) driver.executeScript(
                "return document.documentElement.scrollWidth - document.documentElement.clientWidth");
    }

    /** What axe-core finds against WCAG 2.2 AA and its own best practices, one line each; empty if nothing. */
    public String violations() {
        if (driver.executeScript("return window.axe && 1") == null) {
            driver.executeScript(axe());
        }
        return (String) driver.executeAsyncScript("""
                const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
                axe.run({runOnly: tags, resultTypes: ['violations'], preload: false}).then(found => arguments[0](found.violations
                    .map(rule => rule.id + ': ' + rule.nodes[0].html + ' ' + rule.nodes[0].failureSummary).join('\\n')));
                """);
    }

    /** What the console reported since the last call: script errors, files not found, breaches of the policy. */
    public List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(Object::toString)
                .toList();
    }

    private static String axe() {
        try (var script = Browser.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}

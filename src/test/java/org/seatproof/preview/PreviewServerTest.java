package org.seatproof.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.publish.Publication;

class PreviewServerTest {
    private static final String PAGE = "<html><body>Zürich</body></html>";

    @TempDir
    Path folder;

    private Path site;
    private PreviewServer preview;

    @BeforeEach
    void serve() throws IOException {
        site = folder.resolve("site");
        Files.writeString(folder.resolve("private.txt"), "not for readers");
        try (var publication = Publication.open(site, () -> {})) {
            publication.put("en/index.html", PAGE.getBytes(StandardCharsets.UTF_8));
            publication.commit(false, null);
        }
        preview = new PreviewServer(
                site, 0, path -> path.equals("a.pdf") ? Optional.of(new byte[] {'%', 'P'}) : Optional.empty());
        preview.built("", "", false);
    }

    @AfterEach
    void stop() {
        preview.close();
    }

    /** By hand, because an HTTP client would tidy the address and the host. */
    private String ask(String request, String host) {
        try (var socket =
                new Socket(InetAddress.getLoopbackAddress(), preview.address().getPort())) {
            var text = request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private String get(String address) {
        return ask("GET " + address, "localhost:8000");
    }

    @Test
    void aPageGetsTheReloadScriptAndItsFileDoesNot() {
        assertThat(get("/en/")).startsWith("HTTP/1.1 200").contains("Zürich<script type=\"module\"");
        assertThat(site.resolve("en/index.html"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(PAGE);
        assertThat(get("/en")).startsWith("HTTP/1.1 302").contains("Location: /en/");
    }

    @Test
    void nothingOutsideTheSiteIsServed() {
        for (var address : List.of(
                "/../private.txt",
                "/%2e%2e/private.txt",
                "/en/..%2f..%2fprivate.txt",
                "/%2f" + folder.resolve("private.txt").toUri().getRawPath(),
                "/.seatproof/manifest",
                "/en/%00")) {
            assertThat(get(address)).startsWith("HTTP/1.1 404");
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAreNotFollowed() throws IOException {
        Files.createSymbolicLink(site.resolve("file.txt"), folder.resolve("private.txt"));
        Files.createSymbolicLink(site.resolve("up"), folder);
        assertThat(get("/file.txt")).startsWith("HTTP/1.1 404");
        assertThat(get("/up/private.txt")).startsWith("HTTP/1.1 404");
    }

    @Test
    void onlyReadingUnderALocalNameIsAllowed() {
        assertThat(ask("GET /en/", "localhost.example")).startsWith("HTTP/1.1 403");
        assertThat(ask("DELETE /en/", "127.0.0.1")).startsWith("HTTP/1.1 405");
        assertThat(ask("HEAD /en/", "127.0.0.1")).startsWith("HTTP/1.1 200").doesNotContain("Zürich");
    }

    @Test
    void errorsStandInForThePagesAsText() {
        preview.failed("e.yaml:3: there is no party \"<b>\"");
        assertThat(get("/en/"))
                .contains("there is no party \"&lt;b>\"", "reload.js")
                .doesNotContain("Zürich");
        preview.built("", "", false);
        assertThat(get("/en/")).contains("Zürich");
    }

    @Test
    void warningsAreAddedToEachPageAsTextUntilTheyAreGone() {
        preview.built("2 warnings", "e.yaml:3: warning: <Grüne> has no votes\n\nanother", false);
        assertThat(get("/en/")).contains("Zürich", "2 warnings", "&lt;Grüne> has no votes");
        assertThat(get("/.seatproof/warnings.css")).startsWith("HTTP/1.1 200");
        preview.built("", "", false);
        assertThat(get("/en/")).doesNotContain("warning");
    }

    @Test
    void aWaitingBrowserHearsOfTheNextBuild() throws Exception {
        var id = Pattern.compile("reload\\.js\\?(\\w+)").matcher(get("/en/"));
        assertThat(id.find()).isTrue();
        var answer = CompletableFuture.supplyAsync(() -> get("/.seatproof/next/" + id.group(1)));
        Thread.sleep(100);
        assertThat(answer).isNotDone();
        preview.built("", "", false);
        assertThat(answer.get()).contains("changed = true");
    }

    @Test
    void handoutsAreMadeOnDemand() {
        assertThat(get("/a.pdf")).contains("application/pdf").endsWith("%P");
        assertThat(get("/b.pdf")).startsWith("HTTP/1.1 404");
    }
}

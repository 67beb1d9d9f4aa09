package org.seatproof.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The recipes of docs/deploying.md, taken from that page and run with the real programs. */
@Timeout(120)
class HostingTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final List<String> FILES = List.of(
            "index.html",
            "404.html",
            "assets/site-1.css",
            "data/e/results.json",
            "data/e/lists.csv",
            "data/e/input/Zürich #1, 100%25?.csv");

    @TempDir
    Path folder;

    private int port;

    private void publish(String words) throws Exception {
        try (var publication = Publication.open(folder.resolve("www/elections"), () -> {})) {
            for (var path : FILES) {
                // Both kinds of line end, which Git would each convert under one setting or another.
                var content = words + path + " ".repeat(300) + (path.endsWith(".csv") ? "\r\n" : "\n");
                publication.put(path, content.getBytes(StandardCharsets.UTF_8));
            }
            publication.commit(false, null);
        }
        Programs.shell(folder, "chmod -R a+rX .");
    }

    @BeforeEach
    void publishAndFindAPort() throws Exception {
        publish("This is ");
        try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
    }

    /** The block of code that starts like this, for the test's folder and port. */
    private String recipe(String start) throws IOException {
        var page = Files.readString(Path.of("docs/deploying.md"));
        int from = page.indexOf("\n" + start);
        assertThat(from).as(start).isPositive();
        return page.substring(from, page.indexOf("```", from))
                .replace("/var/www", folder.resolve("www").toString())
                .replace("https://example.org", "http://127.0.0.1:" + port);
    }

    @Test
    void nginxServesTheSiteAsTheManualSays() throws Exception {
        var configuration =
                Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                    access_log off; types { text/html html; }
                    client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
                    server { listen 127.0.0.1:%d; %s }
                }
                """.formatted(port, recipe("location = /elections {")));
        assertServes(
                Programs.require("nginx"), "-e", "stderr", "-p", folder.toString(), "-c", configuration.toString());
    }

    @Test
    void apacheServesTheSiteAsTheManualSays() throws Exception {
        var text = new StringBuilder();
        for (var module :
                List.of("mpm_prefork", "authz_core", "alias", "dir", "headers", "mime", "filter", "deflate")) {
            text.append("LoadModule %s_module /usr/lib/apache2/modules/mod_%s.so\n".formatted(module, module));
        }
        text.append("""
                ServerName localhost
                Listen 127.0.0.1:%d
                User #65534
                Group #65534
                PidFile apache.pid
                ErrorLog apache.log
                KeepAlive Off
                TypesConfig /dev/null
                AddType text/html .html
                SetOutputFilter DEFLATE
                %s
                """.formatted(port, recipe("Alias /elections")));
        var configuration = Files.writeString(folder.resolve("apache.conf"), text);
        assertServes(Programs.require("apache2"), "-X", "-d", folder.toString(), "-f", configuration.toString());
    }

    private void assertServes(String... command) throws Exception {
        Programs.require("curl");
        var log = folder.resolve("server.log");
        var server = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!answers()) {
                assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
                Thread.sleep(20);
            }
            assertThat(get("").body()).contains("This is index.html");
            assertThat(header("index.html", "Content-Type")).containsIgnoringCase("charset=utf-8");
            assertThat(header("index.html", "Cache-Control")).isEqualTo("no-cache");
            assertThat(header("assets/site-1.css", "Cache-Control")).contains("immutable");
            assertThat(header("data/e/results.json", "Cache-Control")).isEqualTo("no-cache");
            assertThat(header("data/e/results.json", "Access-Control-Allow-Origin"))
                    .isEqualTo("*");
            assertThat(header("data/e/lists.csv", "Content-Type")).isEqualTo("text/csv; charset=utf-8");
            assertThat(header("data/e/lists.csv", "Access-Control-Allow-Origin"))
                    .isEqualTo("*");
            assertThat(ask("/elections").headers().firstValue("Location").orElse(""))
                    .endsWith("/elections/");
            assertRevalidates();
            for (var missing : List.of("en/gone.html", "assets/gone.css", ".seatproof/manifest")) {
                assertThat(get(missing).statusCode()).isEqualTo(404);
                assertThat(get(missing).body()).contains("This is 404.html");
                assertThat(header(missing, "Cache-Control")).doesNotContain("immutable");
            }
            var copy = Files.createDirectory(folder.resolve("copy"));
            Programs.shell(copy, "export no_proxy=127.0.0.1" + recipe("base=https://example.org"));
            assertThat(Folders.contents(copy)).containsKeys(FILES.toArray(String[]::new));
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    /** An unchanged file is not sent again, and one that is replaced at once by another of its size is. */
    private void assertRevalidates() throws Exception {
        var address = "/elections/data/e/results.json";
        var tag = ask(address, "Accept-Encoding", "gzip")
                .headers()
                .firstValue("ETag")
                .orElseThrow();
        assertThat(ask(address, "Accept-Encoding", "gzip", "If-None-Match", tag).statusCode())
                .isEqualTo(304);
        publish("That is ");
        assertThat(ask(address, "Accept-Encoding", "gzip", "If-None-Match", tag).statusCode())
                .isEqualTo(200);
        publish("This is ");
    }

    private HttpResponse<String> ask(String path, String... headers) throws Exception {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private boolean answers() throws Exception {
        try {
            get("");
            return true;
        } catch (ConnectException notYet) {
            return false;
        }
    }

    private HttpResponse<String> get(String path) throws Exception {
        return ask("/elections/" + path);
    }

    private String header(String path, String name) throws Exception {
        return get(path).headers().firstValue(name).orElse("");
    }

    @Test
    void aSiteSurvivesGitsLineEnds() throws Exception {
        Programs.require("git");
        Programs.shell(folder, """
                export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
                git init -q www
                git -C www -c core.autocrlf=true add .
                git -C www -c user.name=Office -c user.email=office@example.org commit -qm Publish
                for setting in true false; do
                  git -c core.autocrlf=$setting clone -q www $setting
                  (cd $setting/elections && sha256sum --check SHA256SUMS)
                done
                """);
    }
}

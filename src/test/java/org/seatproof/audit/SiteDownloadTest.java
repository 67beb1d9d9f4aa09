package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.audit.SiteDownload.Bounds;
import org.seatproof.audit.Verification.Outcome;
import org.seatproof.base.Sha256;

/** Reads a site of one file from a server on loopback, whose answers are written out byte for byte. */
class SiteDownloadTest {
    private static final String SUMS = Sha256.of("whole".getBytes(StandardCharsets.UTF_8)) + "  en/index.html\n";
    private static final String SILENCE = "silence";

    @TempDir
    Path folder;

    private ServerSocket server;

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 OK~Content-Length: 5~~whole                        | PARTLY_VERIFIED | Partly verified
            200 OK~~whole                                          | PARTLY_VERIFIED | Partly verified
            200 OK~Content-Length: 5~~other                        | MISMATCH        | html: was altered
            404 Not Found~Content-Length: 0~~                      | MISMATCH        | but is missing
            200 OK~Content-Length: 5~~who                          | UNCHECKED       | could not read http
            200 OK~Transfer-Encoding: chunked~~3~who~              | UNCHECKED       | could not read http
            200 OK~~who                                            | UNCHECKED       | may have been cut off
            200 OK~Content-Encoding: gzip~Content-Length: 5~~other | UNCHECKED       | as gzip
            206 Partial Content~Content-Length: 3~~who             | UNCHECKED       | answers 206
            403 Forbidden~Content-Length: 0~~                      | UNCHECKED       | answers 403
            500 Error~Content-Length: 0~~                          | UNCHECKED       | answers 500
            429 Later~Retry-After: 0~Content-Length: 0~~           | UNCHECKED       | answers 429
            429 Later~Retry-After: 86400~Content-Length: 0~~       | UNCHECKED       | could not be read within
            301 Moved~Location: index.html~Content-Length: 0~~           | UNCHECKED       | answers 301
            301 Moved~Location: no address~Content-Length: 0~~     | UNCHECKED       | Illegal character
            """)
    void onlyAWholeAnswerCountsAgainstTheSite(String answer, Outcome outcome, String message) throws IOException {
        var verification = Verifier.PLAIN.live(serve(path -> path.equals("/en/index.html") ? answer : whole(SUMS)));
        assertThat(verification.outcome()).isEqualTo(outcome);
        assertThat(verification.problems().stream()
                                .map(problem -> problem.render())
                                .toList()
                        + verification.summary())
                .contains(message)
                .doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({"/login, other, UNCHECKED", "/store/1, whole, PARTLY_VERIFIED", "/en/, other, MISMATCH"})
    void anotherPageInAFilesPlaceIsNotTakenForIt(String target, String content, Outcome outcome) throws IOException {
        var address = serve(path -> path.equals("/en/index.html")
                ? "302 Found~Location: " + target + "~Content-Length: 0~~"
                : whole(path.equals(target) ? content : SUMS));
        assertThat(Verifier.PLAIN.live(address).outcome()).isEqualTo(outcome);
    }

    @Test
    void aBusyServerIsAskedAgain() throws IOException {
        var requests = new AtomicInteger();
        var address = serve(path -> requests.incrementAndGet() % 3 != 0
                ? "429 Later~Retry-After: 0~Content-Length: 4~~busy"
                : whole(path.equals("/en/index.html") ? "whole" : SUMS));
        assertThat(Verifier.PLAIN.live(address).outcome()).isEqualTo(Outcome.PARTLY_VERIFIED);
    }

    @Test
    void aSiteThatIsPublishedAnewMeanwhileIsNotJudged() throws IOException {
        var requests = new AtomicInteger();
        var address = serve(path -> whole(requests.incrementAndGet() == 1 ? SUMS : "newer\n"));
        assertThatThrownBy(() -> copy(address, Bounds.STANDARD)).hasMessageContaining("published anew");
    }

    @Test
    void aDownloadKeepsToItsLimits() throws IOException {
        var address = serve(path -> path.equals("/en/index.html") ? SILENCE : whole(SUMS));
        var minute = Duration.ofMinutes(1);
        Map.of(
                        new Bounds(0, 1000, minute, minute), "more than 0 files",
                        new Bounds(1, 10, minute, minute), "the site is larger than",
                        new Bounds(1, 1000, Duration.ZERO, minute), "could not be read within",
                        new Bounds(1, 1000, minute, Duration.ofMillis(100)), "stopped answering")
                .forEach((bounds, cause) -> assertThatThrownBy(() -> copy(address, bounds))
                        .isInstanceOf(CannotVerify.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aDownloadWritesNothingOutsideItsFolder() throws IOException {
        copy(serve(path -> whole("0".repeat(64) + "  ../outside\n")), Bounds.STANDARD);
        assertThat(folder.resolve("outside")).doesNotExist();
    }

    @Test
    void aRedirectToAnotherServerIsReportedAndNotFollowed() throws IOException {
        // The same server under another name, so that nothing else could be reached even if it were followed.
        var address = serve(
                path -> "301 Moved~Location: http://localhost:" + server.getLocalPort() + "/~Content-Length: 0~~");
        assertThatThrownBy(() -> copy(address, Bounds.STANDARD)).hasMessageContaining("has moved to http://localhost:");
    }

    private void copy(String address, Bounds bounds) throws IOException {
        SiteDownload.copy(address, folder.resolve("copy"), false, bounds);
    }

    private static String whole(String body) {
        return "200 OK~Content-Length: " + body.length() + "~~" + body;
    }

    /** Answers each path with the text after "HTTP/1.1", in which ~ ends a line, and then hangs up. */
    private String serve(UnaryOperator<String> answers) throws IOException {
        server = new ServerSocket(0, 10, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        var thread = new Thread(() -> {
            while (!server.isClosed()) {
                try (var socket = server.accept()) {
                    var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
                    var request = in.lines().takeWhile(line -> !line.isEmpty()).toList();
                    var answer = request.isEmpty()
                            ? SILENCE
                            : answers.apply(request.get(0).split(" ", -1)[1]);
                    if (answer.equals(SILENCE)) {
                        in.read();
                    } else {
                        var text = "HTTP/1.1 "
                                + answer.replaceFirst("~", "~Connection: close~")
                                        .replace("~", "\r\n");
                        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
                    }
                } catch (IOException | UncheckedIOException hungUp) {
                    // The test or its client is done.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
        return "http://127.0.0.1:" + server.getLocalPort() + "/";
    }
}

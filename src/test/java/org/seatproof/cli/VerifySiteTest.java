package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Seatproof;
import org.seatproof.base.Sha256;
import org.seatproof.publish.Programs;

/** Verifies a whole site by rebuilding it, by its signature, and from a server on loopback. */
class VerifySiteTest {
    @TempDir
    Path folder;

    private Path site;
    private HttpServer server;

    @BeforeEach
    void writeSources() {
        site = folder.resolve("site");
        Run.save(folder.resolve("site.yaml"), "name: Office\nlanguages: [en]\nbaseUrl: https://example.org/\n");
        Run.save(folder.resolve("pages/contact.md"), "# Contact\n");
        Run.save(folder.resolve("templates/messages/en.properties"), "nav.members = The new council\n");
        Run.save(folder.resolve("elections/council/votes #1 100%.csv"), "district,A,B\nNorth,600,400\nSouth,250,390\n");
        Run.save(folder.resolve("elections/council/election.yaml"), """
                format: 1
                title: Council (fictional)
                date: 2026-03-08
                kind: fictional
                parties: [{id: A}, {id: B}]
                districts: [{id: North, seats: 3}, {id: South, seats: 2}]
                votes: "votes #1 100%.csv"
                """);
        Run.save(
                folder.resolve("elections/rounded-down.yaml"),
                "extends: council\npages: false\nrules: {rounding: down}\n");
    }

    @AfterEach
    void stopServer() {
        if (server != null) {
            server.stop(0);
        }
    }

    @Test
    void aRebuildNamesTheOfficesOwnTemplates() throws IOException {
        build();
        var run =
                verify(serve(this::answerFromSite) + "/index.html", "--rebuild").expect(0);
        assertThat(run.out())
                .contains("the proof of 2 elections", "every byte", "source/templates/messages/en.properties");
    }

    @Test
    void aChangeToAnyOneFileIsCaughtAlthoughTheChecksumsAreRedone() throws IOException {
        build();
        var paths = listed();
        assertThat(paths).hasSizeGreaterThan(40).contains("source/build.json", "source/site.yaml");
        var byRebuild = new ArrayList<String>();
        for (var path : paths) {
            var honest = Files.readAllBytes(site.resolve(path));
            // A line end leaves most files meaning what they did.
            Files.writeString(site.resolve(path), "\n", StandardOpenOption.APPEND);
            if (path.matches("(source|assets)/.*|.*/(input/.*|results.json|lists.csv|parties.csv)")) {
                redoChecksums(paths);
                assertThat(verify("site").expect(1).out()).contains(path);
                Files.write(site.resolve(path), honest);
            } else {
                byRebuild.add(path + ": differs from what the site's sources give");
            }
        }
        Run.save(site.resolve("en/winner.html"), "<p>B wins");
        redoChecksums(Stream.concat(paths.stream(), Stream.of("en/winner.html")).toList());
        assertThat(verify("site").expect(0).out()).contains("Only --rebuild compares");
        assertThat(verify("site", "--rebuild").expect(1).out())
                .contains(byRebuild)
                .contains("en/winner.html: is no file that the site's sources give");
    }

    @Test
    void anyOneFileIsMissedAlthoughTheChecksumsAreRedone() throws IOException {
        build();
        var lines = Files.readAllLines(site.resolve("SHA256SUMS"));
        for (var line : lines) {
            var path = line.substring(66);
            var aside = Files.move(site.resolve(path), folder.resolve("aside"));
            Files.write(
                    site.resolve("SHA256SUMS"),
                    lines.stream().filter(other -> !other.equals(line)).toList());
            assertThat(verify("site").exit()).as(path).isEqualTo(1);
            Files.move(aside, site.resolve(path));
        }
    }

    @Test
    void aSiteOfAnotherVersionIsVerifiedInPartAndCannotBeRebuilt() throws IOException {
        build();
        var record = site.resolve("source/build.json");
        Files.writeString(record, Files.readString(record).replace('"' + Seatproof.version() + '"', "\"0.9\""));
        redoChecksums(listed());
        assertThat(verify("site").expect(0).out()).startsWith("Partly verified").contains("that takes 0.9");
        assertThat(verify("site", "--rebuild").expect(1).out()).contains("seatproof 0.9 built it");
    }

    @Test
    void aScenarioIsHeldToItsBase() throws IOException {
        build();
        var scenario = site.resolve("data/rounded-down/input/rounded-down.yaml");
        Files.writeString(scenario, "extends: council\npages: false\nrules: {rounding: down}\nshares: {A: 55%}\n");
        redoChecksums(listed());
        assertThat(verify("site").expect(1).out())
                .contains("rounded-down.yaml: the input gives the votes of party \"A\"");
    }

    @Test
    void aSignatureMustBeByAnAllowedKeyAndOfTheseChecksums() throws Exception {
        Programs.require("ssh-keygen");
        Programs.shell(
                folder,
                "for key in office other; do ssh-keygen -q -t ed25519 -N '' -f $key; echo \"$key $(cat $key.pub)\" >$key.signers; done");
        build();
        assertThat(verify("site", "--signers", "office.signers").expect(1).out())
                .contains("the site is not signed");
        build("--sign", "office");
        assertThat(verify("site", "--signers", "office.signers").expect(0).out())
                .contains("the signature of office");
        assertThat(verify(serve(this::answerFromSite), "--signers", "office.signers")
                        .expect(0)
                        .out())
                .contains("the signature of office");
        var refused = verify("site", "--signers", "other.signers", "--rebuild").expect(1);
        assertThat(refused.out()).contains("not made by any key in other.signers");
        assertThat(refused.err()).contains("the site was not built again");

        var line = Files.readString(folder.resolve("office.signers"));
        Files.writeString(folder.resolve("saved"), "\uFEFF" + line.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
        verify("site", "--signers", "saved").expect(0);
        Run.save(folder.resolve("empty"), "# nobody\n");
        Run.save(folder.resolve("cut"), line.substring(0, 50));
        Run.save(folder.resolve("git"), line.replace("office ", "office namespaces=\"git\" "));
        for (var faulty : List.of("office.pub", "office", "empty", "cut", "git", "absent")) {
            assertThat(verify("site", "--signers", faulty).expect(2).err()).contains("the signers file", faulty);
        }

        Files.writeString(site.resolve("en/contact.html"), "\n", StandardOpenOption.APPEND);
        redoChecksums(listed());
        assertThat(verify("site", "--signers", "office.signers").expect(1).out())
                .contains("changed after signing");
    }

    @Test
    void aLiveSiteIsVerifiedLikeAFolder() throws IOException {
        build();
        var address = serve(this::answerFromSite);
        assertThat(verify(address).expect(0).out()).contains("the proof of 2 elections", "cannot be seen");
        Files.delete(site.resolve("en/contact.html"));
        assertThat(verify(address).expect(1).out()).contains("en/contact.html: is in SHA256SUMS, but is missing");
        assertThat(verify(address + "/en/").expect(2).err())
                .contains("the server has no " + address + "/en/SHA256SUMS");
    }

    /** Like many hosts, it serves the site below a folder and its pages without ".html". */
    private void answerFromSite(HttpExchange exchange) throws IOException {
        var path = exchange.getRequestURI().getPath().substring("/results/".length());
        var file = Files.isRegularFile(site.resolve(path)) ? site.resolve(path) : site.resolve(path + ".html");
        if (path.endsWith(".html")) {
            redirect(exchange, exchange.getRequestURI().getRawPath().replaceFirst("\\.html$", ""));
        } else if (Files.isRegularFile(file)) {
            answer(exchange, Files.readAllBytes(file));
        } else {
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        }
    }

    private static void answer(HttpExchange exchange, byte[] body) throws IOException {
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().set("Location", location);
        exchange.sendResponseHeaders(301, -1);
        exchange.close();
    }

    private String serve(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", handler);
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/results";
    }

    /** The token is given only here, so a rebuild meets the doubt again and must pass over it. */
    private void build(String... options) {
        Run.in(
                        folder,
                        Stream.concat(Stream.of("build", "--no-pdf", "--accept", "support"), Stream.of(options))
                                .toArray(String[]::new))
                .expect(0);
    }

    private Run verify(String... arguments) {
        return Run.in(
                folder, Stream.concat(Stream.of("verify"), Stream.of(arguments)).toArray(String[]::new));
    }

    private List<String> listed() throws IOException {
        return Files.readAllLines(site.resolve("SHA256SUMS")).stream()
                .map(line -> line.substring(66))
                .toList();
    }

    private void redoChecksums(List<String> paths) throws IOException {
        var sums = new StringBuilder();
        for (var path : paths) {
            sums.append(Sha256.of(Files.readAllBytes(site.resolve(path))))
                    .append("  ")
                    .append(path)
                    .append('\n');
        }
        Files.writeString(site.resolve("SHA256SUMS"), sums);
    }
}

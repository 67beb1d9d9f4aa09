package org.seatproof.preview;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.seatproof.publish.SiteFolder;
import org.seatproof.publish.SitePaths;

/**
 * Serves a built site to this machine only. Pages are sent as they are, their security policy too, but for an added
 * script that reloads them after the next build, and the build's doubts and warnings.
 */
final class PreviewServer implements AutoCloseable {
    /** Any other name means that a foreign site has pointed its own at this machine. */
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?");

    private final Path folder;
    private final Function<String, Optional<byte[]>> onDemand;
    private final LiveReload reload = new LiveReload();
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /**
     * Starts serving. Until the first {@link #built} or {@link #failed}, pages say that the site is being built.
     *
     * @param port 0 for any free one
     * @param onDemand makes the documents that belong to the site but are not in the folder
     */
    PreviewServer(Path folder, int port, Function<String, Optional<byte[]>> onDemand) throws IOException {
        this.folder = folder;
        this.onDemand = onDemand;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    URI address() {
        return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
    }

    /**
     * Tells the browsers that the folder has changed. Its pages show these messages, if there are any, in a box.
     *
     * @param open whether the box shows more than its heading from the start
     */
    void built(String heading, String messages, boolean open) {
        reload.announceSite(heading, messages, open);
    }

    /** Shows these messages in place of every page, until the next build succeeds. */
    void failed(String messages) {
        reload.announceErrors(messages);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            var host = exchange.getRequestHeaders().getFirst("Host");
            var method = exchange.getRequestMethod();
            var path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
            HttpReply reply;
            if (host == null || !LOCAL.matcher(host).matches()) {
                reply = HttpReply.text(403, "The preview answers only at " + address());
            } else if (!method.equals("GET") && !method.equals("HEAD")) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                reply = HttpReply.text(405, "The preview can only be read.");
            } else {
                reply = reload.answer(path).orElseGet(() -> document(path));
            }
            reply.send(exchange);
        }
    }

    private HttpReply document(String address) {
        var path = (address.endsWith("/") ? address + "index.html" : address).replaceFirst("^/", "");
        // Taken before the file is read: a page that is older than it claims would never be reloaded.
        var state = reload.state();
        if (path.endsWith(".html") && state.notice() != null) {
            return state.notice();
        }
        if (!SitePaths.isValid(path)) {
            return state.missing(address);
        }
        try {
            var found = new SiteFolder(folder).readAttributes(path);
            if (found != null && found.isDirectory()) {
                return HttpReply.redirect("/" + path + "/");
            }
            var bytes = found != null && found.isRegularFile()
                    ? Optional.of(Files.readAllBytes(folder.resolve(path)))
                    : onDemand.apply(path);
            return bytes.map(body -> HttpReply.file(path, path.endsWith(".html") ? state.reloading(body) : body))
                    .orElseGet(() -> state.missing(address));
        } catch (FileSystemException | InvalidPathException noSuchFile) {
            return state.missing(address);
        } catch (IOException | RuntimeException fault) {
            return HttpReply.text(500, Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}

package org.seatproof.audit;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.seatproof.base.Sha256;
import org.seatproof.publish.SitePaths;
import org.seatproof.results.ResultsReader;

/**
 * Copies a live site into a folder: its checksums, and every file that they list. It asks no other server than the one
 * that is named. Only a whole answer, or the answer that there is no such file, can count against the site.
 */
final class SiteDownload {
    private static final int AT_ONCE = 4;
    private static final int REQUESTS_FOR_A_FILE = 8;

    /** For the whole site. No single file may be larger than the audit reads. */
    record Bounds(int files, long bytes, Duration time, Duration silence) {
        static final Bounds STANDARD = new Bounds(200_000, 2L << 30, Duration.ofMinutes(15), Duration.ofSeconds(30));
    }

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI root;
    private final Path folder;
    private final Bounds bounds;
    private final long deadline;
    private final AtomicLong received = new AtomicLong();

    private SiteDownload(URI root, Path folder, Bounds bounds) {
        this.root = root;
        this.folder = folder;
        this.bounds = bounds;
        deadline = System.nanoTime() + bounds.time().toNanos();
    }

    /**
     * A listed file that the server does not have is left out, so that the audit reports it.
     *
     * @param address of the site's root, or of the {@code index.html} or {@code SHA256SUMS} there
     */
    static void copy(String address, Path folder, boolean withSignature, Bounds bounds) throws IOException {
        try {
            var given = URI.create(address);
            var path = Objects.toString(given.getRawPath(), "").replaceFirst("(/(index\\.html|SHA256SUMS)?)?$", "/");
            var root = URI.create(given.getScheme() + "://" + given.getRawAuthority() + path);
            new SiteDownload(root, folder, bounds).copyAll(withSignature);
        } catch (IllegalArgumentException noAddress) {
            throw noSite(String.valueOf(noAddress.getMessage()));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the download was interrupted");
        }
    }

    private void copyAll(boolean withSignature) throws IOException, InterruptedException {
        var checksums = fetchChecksums();
        var listed = ChecksumAudit.parse(checksums, new Findings());
        if (listed.isEmpty()) {
            throw noSite(root.resolve(ChecksumAudit.FILE) + " is not a list of checksums");
        }
        if (listed.size() > bounds.files()) {
            throw tooMuch("the site has more than " + bounds.files() + " files");
        }
        listed.keySet().removeIf(path -> !SitePaths.isValid(path) || path.startsWith(ChecksumAudit.FILE));
        if (withSignature) {
            fetch(SignatureAudit.FILE, bytes -> endsWith(bytes, "END SSH SIGNATURE-----\n"));
        }
        var pool = Executors.newFixedThreadPool(AT_ONCE);
        try {
            for (var download : listed.entrySet().stream()
                    .map(line -> pool.submit(
                            () -> fetch(line.getKey(), bytes -> Sha256.of(bytes).equalsIgnoreCase(line.getValue()))))
                    .toList()) {
                download.get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : transfer(reason(failed));
        } finally {
            // Nothing may still be writing when the folder is removed.
            pool.shutdownNow();
            pool.awaitTermination(1, TimeUnit.MINUTES);
        }
        if (!Arrays.equals(checksums, fetchChecksums())) {
            throw transfer("the site was published anew while it was being read");
        }
    }

    private byte[] fetchChecksums() throws IOException, InterruptedException {
        if (!fetch(ChecksumAudit.FILE, bytes -> endsWith(bytes, "\n"))) {
            throw noSite("the server has no " + root.resolve(ChecksumAudit.FILE));
        }
        return Files.readAllBytes(folder.resolve(ChecksumAudit.FILE));
    }

    /**
     * Whether the server has the file. Many hosts redirect {@code x.html} to {@code x}, so redirects are followed.
     *
     * @param isWhole decides where the server has not said how long its answer is, or has redirected elsewhere
     */
    private boolean fetch(String path, Predicate<byte[]> isWhole) throws IOException, InterruptedException {
        var encoded = URLEncoder.encode(path, StandardCharsets.UTF_8);
        var address = root.resolve("./" + encoded.replace("+", "%20").replace("%2F", "/"));
        var asked = address;
        var file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        for (int request = 1; ; request++) {
            HttpResponse<Void> answer;
            try (var out = Files.newOutputStream(file)) {
                answer = get(address, out);
            }
            int status = answer.statusCode();
            var headers = answer.headers();
            var location = headers.firstValue("Location").orElse(null);
            boolean diverted = status / 100 != 3 && !page(address).equals(page(asked));
            if (diverted && !(status == 200 && isWhole.test(Files.readAllBytes(file)))) {
                throw transfer("the server sends " + address + " in place of " + path);
            } else if (status == 200) {
                var encoding = headers.firstValue("Content-Encoding").orElse("identity");
                if (!encoding.equalsIgnoreCase("identity")) {
                    throw transfer("the server sends " + address + " as " + encoding + ", which was not asked for");
                }
                if (headers.firstValue("Content-Length").isEmpty()
                        && headers.firstValue("Transfer-Encoding").isEmpty()
                        && !isWhole.test(Files.readAllBytes(file))) {
                    throw transfer(address + " may have been cut off, since the server states no length");
                }
                return true;
            } else if (status == 404 || status == 410) {
                Files.delete(file);
                return false;
            } else if (request < REQUESTS_FOR_A_FILE && status / 100 == 3 && location != null) {
                address = onSameServer(address, location);
            } else if (request < REQUESTS_FOR_A_FILE && (status == 429 || status == 503)) {
                var wait = headers.firstValue("Retry-After").filter(seconds -> seconds.matches("[0-9]{1,9}"));
                Thread.sleep(inTime(Duration.ofSeconds(wait.map(Long::valueOf).orElse((long) request))));
            } else {
                throw transfer("the server answers " + status + " for " + address);
            }
        }
    }

    /** The client's own timeout ends with the headers, so the body is watched from here. */
    private HttpResponse<Void> get(URI address, OutputStream out) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(address)
                .headers("Accept-Encoding", "identity", "Cache-Control", "no-cache, no-transform")
                .header("User-Agent", "seatproof");
        var size = new AtomicLong();
        var answer = client.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                        piece -> piece.ifPresent(bytes -> save(bytes, size, out))));
        try {
            for (long before = -1; before < size.get(); ) {
                before = size.get();
                inTime(Duration.ZERO);
                try {
                    return answer.get(bounds.silence().toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException slow) {
                    // It goes on for as long as something arrives.
                }
            }
            throw transfer("the server stopped answering at " + address);
        } catch (ExecutionException failed) {
            for (var cause = failed.getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof CannotVerify limit) {
                    throw limit;
                }
            }
            throw transfer(
                    failed.getCause() instanceof ConnectException
                            ? "no server answers at " + root.getAuthority()
                            : "could not read " + address + ": " + reason(failed));
        } finally {
            answer.cancel(true);
        }
    }

    private void save(byte[] piece, AtomicLong size, OutputStream out) {
        try {
            if (size.addAndGet(piece.length) > ResultsReader.MAX_BYTES) {
                throw tooMuch("a file is larger than " + (ResultsReader.MAX_BYTES >> 20) + " MB");
            }
            if (received.addAndGet(piece.length) > bounds.bytes()) {
                throw tooMuch("the site is larger than " + (bounds.bytes() >> 20) + " MB");
            }
            out.write(piece);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The same for the addresses under which hosts serve one page, and another for a login or maintenance page. */
    private static String page(URI address) {
        return address.getPath().replaceFirst("(/index)?(\\.html)?/?$", "");
    }

    private URI onSameServer(URI from, String location) throws CannotVerify {
        var target = from.resolve(location);
        if (!root.getScheme().equalsIgnoreCase(target.getScheme())
                || !root.getRawAuthority().equalsIgnoreCase(target.getRawAuthority())) {
            throw noSite(from + " has moved to " + location);
        }
        return target;
    }

    /** The wait in milliseconds, unless no time is left after it. */
    private long inTime(Duration wait) throws CannotVerify {
        if (wait.toNanos() >= deadline - System.nanoTime()) {
            throw tooMuch("the site could not be read within " + bounds.time().toSeconds() + " s");
        }
        return wait.toMillis();
    }

    private static String reason(ExecutionException failed) {
        var cause = Objects.requireNonNullElse(failed.getCause(), failed);
        return Objects.requireNonNullElse(cause.getMessage(), "the connection broke");
    }

    private static boolean endsWith(byte[] text, String end) {
        return new String(text, StandardCharsets.UTF_8).endsWith(end);
    }

    private static CannotVerify noSite(String cause) {
        return new CannotVerify(cause, "Give the address at which the site starts, above its languages.");
    }

    private static CannotVerify tooMuch(String cause) {
        return new CannotVerify(cause, "Verify a copy in a folder.");
    }

    private static CannotVerify transfer(String cause) {
        return new CannotVerify(cause, "This says nothing about the site. Try again, or verify a copy in a folder.");
    }
}

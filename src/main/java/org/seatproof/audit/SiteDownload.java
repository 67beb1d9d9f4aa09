package org.seatproof.audit;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.seatproof.results.ResultsReader;

/**
 * Copies a live site into a folder, so that it can be audited: its checksums, their signature, and every file that they
 * list. It asks no other server than the one that is named, and writes nothing outside the folder.
 */
public final class SiteDownload {
    private static final int AT_ONCE = 4;
    private static final int MOST_REDIRECTS = 3;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

    /** For the whole site. No single file may be larger than the audit reads. */
    public record DownloadLimits(int files, long bytes, Duration time) {
        public static final DownloadLimits STANDARD = new DownloadLimits(200_000, 2L << 30, Duration.ofMinutes(15));
    }

    /** The site could not be copied. The message is the cause, in one line. */
    public static final class DownloadFailed extends IOException {
        private static final long serialVersionUID = 1;

        DownloadFailed(String cause) {
            super(cause.replaceAll("\\p{Cc}", " "));
        }
    }

    private final URI root;
    private final Path folder;
    private final DownloadLimits limits;
    private final long deadline;
    private final AtomicLong received = new AtomicLong();

    private SiteDownload(URI root, Path folder, DownloadLimits limits) {
        this.root = root;
        this.folder = folder;
        this.limits = limits;
        deadline = System.nanoTime() + limits.time().toNanos();
    }

    /**
     * A listed file that the server does not have is left out, so that the audit reports it.
     *
     * @param address of the site's root, or of the {@code index.html} or {@code SHA256SUMS} there
     * @param folder empty
     */
    public static void copy(URI address, Path folder, DownloadLimits limits) throws IOException {
        var path = Objects.toString(address.getRawPath(), "").replaceFirst("(/(index\\.html|SHA256SUMS)?)?$", "/");
        new SiteDownload(URI.create(address.getScheme() + "://" + address.getRawAuthority() + path), folder, limits)
                .copyAll();
    }

    private void copyAll() throws IOException {
        if (!fetch(ChecksumAudit.FILE)) {
            throw new DownloadFailed("the server has no " + root.resolve(ChecksumAudit.FILE));
        }
        var checksums = Files.readAllBytes(folder.resolve(ChecksumAudit.FILE));
        var paths = new TreeSet<>(new ChecksumAudit(new SiteFiles(folder)).listed());
        if (paths.isEmpty()) {
            throw new DownloadFailed(root.resolve(ChecksumAudit.FILE) + " is not a list of checksums");
        }
        if (paths.size() > limits.files()) {
            throw new DownloadFailed("the site has more than " + limits.files() + " files");
        }
        paths.remove(ChecksumAudit.FILE);
        paths.add(SignatureAudit.FILE);
        paths.removeIf(path -> !staysInside(path));
        fetchAll(paths);
        if (!fetch(ChecksumAudit.FILE)
                || !Arrays.equals(checksums, Files.readAllBytes(folder.resolve(ChecksumAudit.FILE)))) {
            throw new DownloadFailed("the site was published anew while it was being read");
        }
    }

    private boolean staysInside(String path) {
        try {
            return Arrays.stream(path.split("/", -1)).noneMatch(name -> name.matches("\\.{0,2}|.*\\\\.*"))
                    && folder.resolve(path).startsWith(folder);
        } catch (InvalidPathException noName) {
            return false;
        }
    }

    private void fetchAll(Set<String> paths) throws IOException {
        var pool = Executors.newFixedThreadPool(AT_ONCE);
        try {
            for (var download :
                    paths.stream().map(path -> pool.submit(() -> fetch(path))).toList()) {
                download.get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the download was interrupted");
        } finally {
            stop(pool);
        }
    }

    /** Waits for the downloads under way, so that nothing is written after the caller has removed the folder. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(LONGEST_SILENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether the server has the file. Many hosts redirect {@code x.html} to {@code x}, so redirects are followed. */
    private boolean fetch(String path) throws IOException {
        var address = root.resolve("./"
                + URLEncoder.encode(path, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/"));
        try {
            for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
                var connection = open(address);
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    save(connection, path);
                    return true;
                }
                var location = connection.getHeaderField("Location");
                connection.disconnect();
                if (status == 403 || status == 404 || status == 410) {
                    return false;
                }
                if (status / 100 != 3 || location == null) {
                    throw new DownloadFailed("the server answers " + status + " for " + address);
                }
                address = onSameServer(address, location);
            }
            throw new DownloadFailed("the server keeps redirecting " + path);
        } catch (UnknownHostException unknown) {
            throw new DownloadFailed("there is no server " + root.getHost());
        } catch (SocketTimeoutException silent) {
            throw new DownloadFailed("the server stopped answering at " + address);
        }
    }

    private HttpURLConnection open(URI address) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection();
        int patience = (int) Math.max(1, Math.min(LONGEST_SILENCE.toMillis(), millisLeft()));
        connection.setConnectTimeout(patience);
        connection.setReadTimeout(patience);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Cache-Control", "no-cache");
        connection.setRequestProperty("User-Agent", "seatproof");
        return connection;
    }

    private URI onSameServer(URI from, String location) throws DownloadFailed {
        try {
            var target = from.resolve(location);
            if (root.getScheme().equalsIgnoreCase(target.getScheme())
                    && root.getRawAuthority().equalsIgnoreCase(target.getRawAuthority())) {
                return target;
            }
        } catch (IllegalArgumentException noAddress) {
            // It is reported below, like any other address that is not followed.
        }
        throw new DownloadFailed(from + " has moved to " + location);
    }

    private void save(HttpURLConnection connection, String path) throws IOException {
        var file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        try (var in = connection.getInputStream();
                var out = Files.newOutputStream(file)) {
            var buffer = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > ResultsReader.MAX_BYTES) {
                    throw new DownloadFailed(path + " is larger than " + (ResultsReader.MAX_BYTES >> 20) + " MB");
                }
                if (received.addAndGet(count) > limits.bytes()) {
                    throw new DownloadFailed("the site is larger than " + (limits.bytes() >> 20) + " MB");
                }
                millisLeft();
                out.write(buffer, 0, count);
            }
        }
    }

    /** Ends the download if no time is left. */
    private long millisLeft() throws DownloadFailed {
        long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
        if (left <= 0 || Thread.currentThread().isInterrupted()) {
            throw new DownloadFailed(
                    "the site could not be read within " + limits.time().toSeconds() + " s");
        }
        return left;
    }
}

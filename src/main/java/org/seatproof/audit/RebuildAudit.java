package org.seatproof.audit;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.build.BuildRecord;
import org.seatproof.build.SiteRebuild;
import org.seatproof.publish.WorkFolder;

/**
 * Builds a site again from the sources that it holds, and compares every byte. A stranger's templates may loop or fill
 * the memory or the disk, and a thread cannot be stopped. So the build has a process of its own.
 */
final class RebuildAudit {
    /** How much longer than its processor time a rebuild may take by the clock, on a busy machine. */
    private static final int SLOWDOWN = 10;

    /** What a rebuild may use. */
    record Allowance(Duration processorTime, long bytes) {
        /** Many times what an honest site of this size takes. */
        static Allowance of(long siteBytes) {
            return new Allowance(Duration.ofSeconds(60 + 2 * (siteBytes >> 20)), 3 * siteBytes + (64 << 20));
        }
    }

    private RebuildAudit() {}

    /** The site has passed its audit, so its record and its sources are sound. */
    static void check(SiteFiles site, Set<String> listed, Allowance allowance, Findings findings) throws IOException {
        try (var work = WorkFolder.create()) {
            var refusal = work.path().resolve("refusal");
            var process = new ProcessBuilder(command(site.locate(""), work.path()))
                    .redirectOutput(refusal.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            int exit = await(process, work.path(), allowance, site);
            var said = new String(Files.readAllBytes(refusal), StandardCharsets.UTF_8).strip();
            if (exit == 0) {
                compare(site, listed, new SiteFiles(work.path().resolve(SiteRebuild.SITE), findings), findings);
            } else if (exit == SiteRebuild.REFUSED) {
                findings.mismatch(BuildRecord.FILE, "the site's sources do not build: " + said);
            } else {
                throw stopped(site, "broke off" + (said.isEmpty() ? " with exit code " + exit : ": " + said));
            }
        }
    }

    /** This Java with its tuning and its heap, but without its agents. */
    private static List<String> command(Path site, Path work) throws IOException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-Xm[sx].*|-XX:(Tier|Max|SharedArchiveFile|\\+Use).*"))
                .forEach(command::add);
        try {
            // A program that embeds seatproof may have loaded it from elsewhere than its class path.
            var own = SiteRebuild.class.getProtectionDomain().getCodeSource().getLocation();
            var classPath = System.getProperty("java.class.path") + File.pathSeparator + Path.of(own.toURI());
            command.addAll(List.of("-Xlog:disable", "-Djava.awt.headless=true", "-cp", classPath));
        } catch (URISyntaxException | RuntimeException noFile) {
            throw new CannotVerify("could not find seatproof's own jar, to build again", "Use the command line.");
        }
        command.addAll(List.of(SiteRebuild.class.getName(), site.toString(), work.toString()));
        return command;
    }

    private static int await(Process process, Path work, Allowance allowance, SiteFiles site) throws IOException {
        long start = System.nanoTime();
        try {
            // Measuring a large folder takes time, so a long rebuild is looked at less often.
            while (!process.waitFor(Math.max(1_000_000_000, (System.nanoTime() - start) / 20), TimeUnit.NANOSECONDS)) {
                var used = process.info().totalCpuDuration().orElse(Duration.ZERO);
                if (Math.max(used.toNanos(), (System.nanoTime() - start) / SLOWDOWN)
                        > allowance.processorTime().toNanos()) {
                    throw stopped(
                            site,
                            "was stopped after " + allowance.processorTime().toSeconds() + " s of processor time");
                }
                if (size(work.toFile()) > allowance.bytes()) {
                    throw stopped(site, "was stopped after writing more than " + (allowance.bytes() >> 20) + " MB");
                }
            }
            return process.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the rebuild was interrupted");
        } finally {
            // Nothing may still be writing when the folder is removed.
            process.destroyForcibly().onExit().join();
        }
    }

    /** Through {@link File}, which does not mind that the build moves its files meanwhile. */
    private static long size(File file) {
        return Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0]))
                        .mapToLong(RebuildAudit::size)
                        .sum()
                + file.length();
    }

    /** The files by which the office has overridden the default templates, messages, texts and assets. */
    static List<String> ownTemplates(SiteFiles site) {
        return site.below(BuildRecord.FOLDER + "templates/");
    }

    private static CannotVerify stopped(SiteFiles site, String how) {
        var own = ownTemplates(site);
        var suspects = own.isEmpty() ? "" : "The site has templates of its own: " + English.first(5, own) + ". ";
        return new CannotVerify("building it again " + how, suspects + "Without --rebuild, all else is checked.");
    }

    private static void compare(SiteFiles theirs, Set<String> listed, SiteFiles ours, Findings findings)
            throws IOException {
        var paths = new TreeSet<>(ours.all());
        paths.addAll(listed);
        paths.remove(ChecksumAudit.FILE);
        for (var path : paths) {
            if (!ours.has(path)) {
                findings.mismatch(path, "is no file that the site's sources give");
            } else if (!theirs.has(path)) {
                findings.mismatch(path, "is missing, although the site's sources give it");
            } else {
                compare(path, theirs, ours, findings);
            }
        }
        // The checksums differ whenever a file does, so they are news only on their own.
        if (findings.mismatches() == 0) {
            compare(ChecksumAudit.FILE, theirs, ours, findings);
        }
    }

    private static void compare(String path, SiteFiles theirs, SiteFiles ours, Findings findings) throws IOException {
        if (Files.mismatch(theirs.locate(path), ours.locate(path)) >= 0) {
            findings.mismatch(path, "differs from what the site's sources give");
        }
    }
}

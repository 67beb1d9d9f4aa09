package org.seatproof.build;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.cache.BuildCache;
import org.seatproof.build.cache.Fingerprints;
import org.seatproof.build.cache.PublishedElection;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.problem.Problem;
import org.seatproof.publish.FolderChanges;
import org.seatproof.publish.Publication;
import org.seatproof.publish.SshSignature;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.Document;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.page.ElectionSummary;

/** Checks or builds one site, any number of times. Between builds it keeps the parsed templates. */
public final class SiteBuilder {
    /** An election's documents are in memory until they are staged, so the heap limits how many are made at once. */
    private static final int ELECTIONS_AT_ONCE =
            (int) Math.max(1, Math.min(Parallel.CORES, Runtime.getRuntime().maxMemory() / (160L << 20)));

    private static final int ATTEMPTS = 3;

    private final BuildRequest request;
    private final Consumer<String> status;
    private @Nullable CachedRenderer cachedRenderer;
    private volatile Function<String, Optional<byte[]>> postponed = path -> Optional.empty();

    /** The site's renderer, which is set up while the elections are read, with the fingerprint of its settings. */
    private record CachedRenderer(String fingerprint, CompletableFuture<SiteRenderer> site) {}

    /** Sources that passed validation; templates may still fail. */
    private record ValidSources(
            ElectionCatalogue catalogue, Map<String, List<Problem>> plausibilityWarnings, ElectionRenderer renderer) {}

    /** {@code status} is told, from any thread, what a long run is doing. */
    public SiteBuilder(BuildRequest request, Consumer<String> status) {
        this.request = request;
        this.status = status;
    }

    /** Renders all that a build would, handouts included, and writes nothing. */
    public BuildOutcome check() throws IOException {
        var report = new ProblemReport();
        var valid = validate(BuildCache.EMPTY, report).orElse(null);
        if (valid == null) {
            return BuildOutcome.refused(report);
        }
        var summaries = forEachElection(valid, report, election -> {
            var made = valid.renderer().render(election);
            Parallel.map(made.handouts(), Parallel.CORES, it -> it.bytes().get().length);
            return made.summary();
        });
        renderShared(valid, summaries, report);
        if (request.strict()) {
            report.refuseWarnings();
        }
        return new BuildOutcome(report, summaries.size(), summaries.size(), null);
    }

    /**
     * Publishes the site, unless the sources have an error.
     *
     * @param waiting called if another build has the folder
     */
    public BuildOutcome build(Destination destination, Runnable waiting) throws IOException {
        var out = destination.folder();
        var guard = new OutputGuard(request.root(), out);
        var report = new ProblemReport();
        report.add(guard.checkFolders(request.paths()));
        if (destination.signingKey() != null) {
            report.add(guard.checkKey(destination.signingKey()));
        }
        for (int attempt = 1; report.isPublishable(); attempt++) {
            // The sources are read under the lock, so that of two builds the later one publishes the later figures.
            try (var publication = Publication.open(out, waiting)) {
                return build(destination, guard, publication);
            } catch (ElectionSource.FileChanged changed) {
                if (attempt == ATTEMPTS) {
                    report.add(List.of(Problem.error(
                            Problem.Location.of(String.valueOf(changed.getMessage())),
                            "this file keeps changing while it is read",
                            "Build again once it is saved.")));
                }
            }
        }
        return BuildOutcome.refused(report);
    }

    private BuildOutcome build(Destination destination, OutputGuard guard, Publication publication) throws IOException {
        var out = destination.folder();
        var report = new ProblemReport();
        var cache = BuildCache.read(request.root(), out);
        var valid = validate(cache, report).orElse(null);
        if (valid != null) {
            report.add(guard.checkFiles(valid.catalogue().all()));
        }
        if (valid == null || !report.isPublishable()) {
            return BuildOutcome.refused(report);
        }
        var staging = new Staging(valid.renderer(), publication, cache, request.handouts());
        var published = forEachElection(valid, report, staging::stage);
        staging.stage(renderShared(
                valid, published.stream().map(PublishedElection::summary).toList(), report));
        var changes = report.isPublishable() ? commit(destination, guard, publication, report) : null;
        if (changes == null) {
            return BuildOutcome.refused(report);
        }
        var stamps = valid.catalogue().all().stream().map(ElectionSource::stamp).toList();
        BuildCache.of(stamps, published, valid.plausibilityWarnings()).write(request.root(), out);
        postponed = path -> published.stream()
                .filter(it -> it.postponed().contains(path))
                .flatMap(it -> valid.catalogue().get(it.summary().id()).stream())
                .flatMap(source ->
                        valid.renderer().render(ElectionDependencies.of(source, valid.catalogue())).handouts().stream())
                .filter(handout -> handout.path().equals(path))
                .findFirst()
                .map(handout -> handout.bytes().get());
        return new BuildOutcome(report, published.size(), staging.rendered(), changes);
    }

    /** Null if a warning stops a strict build, or the checksums could not be signed. */
    private @Nullable FolderChanges commit(
            Destination destination, OutputGuard guard, Publication publication, ProblemReport report)
            throws IOException {
        var key = destination.signingKey();
        if (key == null && publication.outdatesForeignSignature()) {
            report.add(List.of(guard.outdatedSignature()));
        }
        if (request.strict()) {
            report.add(publication.findSpared().stream().map(guard::spared).toList());
            report.refuseWarnings();
        }
        if (!report.isPublishable()) {
            return null;
        }
        status.accept(key == null ? "Publishing" : "Signing; a hardware key may want to be touched. ");
        try {
            var changes = publication.commit(destination.overwrite(), key);
            report.add(changes.spared().stream().map(guard::spared).toList());
            return changes;
        } catch (SshSignature.SigningFailed failed) {
            report.add(
                    List.of(
                            Problem.error(
                                    Problem.Location.of(String.valueOf(key)),
                                    "could not sign with this key; " + failed.getMessage(),
                                    "Name a private SSH key that only you can read, or the public half of one that your agent holds.")));
            return null;
        }
    }

    /** A handout of the last successful build that was postponed, made now. */
    public Optional<byte[]> makeHandout(String path) {
        return postponed.apply(path);
    }

    /** Reads, counts and proves the sources. Empty if that gave an error. */
    private Optional<ValidSources> validate(BuildCache cache, ProblemReport report) throws IOException {
        status.accept("Reading and counting");
        var starting = report.take(new SourceFolder(request.root()).publisher()).map(this::startRenderer);
        var catalogue = new ElectionCatalogue(request.root(), cache, report);
        catalogue.readAll(request.paths());
        var warnings = CrossFileChecks.run(catalogue, cache, report);
        return starting.flatMap(it ->
                        reportingFaults(report, () -> new ElectionRenderer(join(it.site()), it.fingerprint())))
                .filter(renderer -> report.isPublishable())
                .map(renderer -> new ValidSources(catalogue, warnings, renderer));
    }

    private CachedRenderer startRenderer(SiteSettings settings) {
        var fingerprint = Fingerprints.of(settings) + request.handouts();
        if (cachedRenderer == null || !cachedRenderer.fingerprint().equals(fingerprint)) {
            boolean handouts = request.handouts() != BuildRequest.Handouts.OMITTED;
            cachedRenderer = new CachedRenderer(
                    fingerprint, CompletableFuture.supplyAsync(() -> new SiteRenderer(settings, handouts)));
        }
        return cachedRenderer;
    }

    private static SiteRenderer join(CompletableFuture<SiteRenderer> site) {
        try {
            return site.join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
        }
    }

    /** Works on every election. One whose pages have a fault is reported and left out. */
    private <T> List<T> forEachElection(
            ValidSources valid, ProblemReport report, Parallel.Task<ElectionDependencies, T> task) throws IOException {
        var sources = valid.catalogue().all();
        var started = new AtomicInteger();
        var faults = new ConcurrentHashMap<String, TemplateFault>();
        var results = Parallel.<ElectionSource, Optional<T>>map(sources, ELECTIONS_AT_ONCE, source -> {
            status.accept("Election " + started.incrementAndGet() + " of " + sources.size() + ": " + source.id());
            try {
                return Optional.of(task.apply(ElectionDependencies.of(source, valid.catalogue())));
            } catch (TemplateFault fault) {
                faults.put(source.id(), fault);
                return Optional.empty();
            }
        });
        new TreeMap<>(faults).values().forEach(fault -> report.add(fault));
        return results.stream().flatMap(Optional::stream).toList();
    }

    private static List<Document> renderShared(
            ValidSources valid, List<ElectionSummary> summaries, ProblemReport report) {
        return report.isPublishable()
                ? reportingFaults(report, () -> valid.renderer().site().shared(summaries))
                        .orElse(List.of())
                : List.of();
    }

    private static <T> Optional<T> reportingFaults(ProblemReport report, Supplier<T> rendering) {
        try {
            return Optional.of(rendering.get());
        } catch (TemplateFault fault) {
            report.add(fault);
            return Optional.empty();
        }
    }
}

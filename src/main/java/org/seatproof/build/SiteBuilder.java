package org.seatproof.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
    private @Nullable Look look;
    private volatile Function<String, Optional<byte[]>> postponed = path -> Optional.empty();

    /** The site's renderer, which is set up while the elections are read, with the fingerprint of its settings. */
    private record Look(String setting, CompletableFuture<SiteRenderer> site) {}

    /** Sources in which nothing is wrong as far as can be told without rendering them. */
    private record Sound(
            ElectionCatalogue catalogue,
            CrossFileChecks relations,
            ElectionRenderer editions,
            SiteSettings publisher) {}

    /**
     * What a run came to.
     *
     * @param rendered how many of the elections were not simply kept from the last build
     * @param changes null unless the site was published
     */
    public record Run(
            ProblemReport report,
            int elections,
            int rendered,
            @Nullable FolderChanges changes) {}

    /** {@code status} is told, from any thread, what a long run is doing. */
    public SiteBuilder(BuildRequest request, Consumer<String> status) {
        this.request = request;
        this.status = status;
    }

    /** Finds all that a build would find, and writes nothing. */
    public Run check() throws IOException {
        var report = new ProblemReport();
        var sound = survey(BuildCache.EMPTY, report).orElse(null);
        if (sound == null) {
            return new Run(report, 0, 0, null);
        }
        // Handouts are slow, and can only fail on templates of the office's own.
        boolean handouts = sound.publisher().templates().keySet().stream().anyMatch(it -> it.startsWith("handouts/"));
        var summaries = each(sound, report, source -> {
            var edition = sound.editions().of(source);
            Parallel.map(
                    handouts ? edition.handouts() : List.of(),
                    Parallel.CORES,
                    it -> it.bytes().get().length);
            return edition.summary();
        });
        shared(sound, summaries, report);
        return new Run(report, summaries.size(), summaries.size(), null);
    }

    /**
     * Publishes the site, unless the sources have an error.
     *
     * @param waiting called if another build has the folder
     */
    public Run build(Path out, boolean overwrite, Runnable waiting) throws IOException {
        var guard = new OutputGuard(request.root(), out);
        var report = new ProblemReport();
        report.add(guard.checkFolders(request.paths()));
        for (int attempt = 1; report.isFit(); attempt++) {
            // The sources are read under the lock, so that of two builds the later one publishes the later figures.
            try (var publication = Publication.open(out, waiting)) {
                return build(out, guard, publication, overwrite);
            } catch (ElectionSource.Changed changed) {
                if (attempt == ATTEMPTS) {
                    report.add(List.of(Problem.error(
                            Problem.Location.of(String.valueOf(changed.getMessage())),
                            "this file keeps changing while it is read",
                            "Build again once it is saved.")));
                }
            }
        }
        return new Run(report, 0, 0, null);
    }

    private Run build(Path out, OutputGuard guard, Publication publication, boolean overwrite) throws IOException {
        var report = new ProblemReport();
        var memory = BuildCache.recall(request.root(), out);
        var sound = survey(memory, report).orElse(null);
        if (sound != null) {
            report.add(guard.checkFiles(sound.catalogue().all()));
        }
        if (sound == null || !report.isFit()) {
            return new Run(report, 0, 0, null);
        }
        var staging = new Staging(sound.editions(), publication, memory, request.handouts());
        var published = each(sound, report, staging::stage);
        staging.stage(
                shared(sound, published.stream().map(PublishedElection::summary).toList(), report));
        if (!report.isFit()) {
            return new Run(report, 0, 0, null);
        }
        status.accept("Publishing");
        var changes = publication.commit(overwrite);
        var outlines =
                sound.catalogue().all().stream().map(ElectionSource::outline).toList();
        BuildCache.of(outlines, published, sound.relations().doubts()).store(request.root(), out);
        postponed = path -> published.stream()
                .filter(it -> it.postponed().contains(path))
                .flatMap(it -> sound.catalogue().get(it.summary().id()).stream())
                .flatMap(source -> sound.editions().of(source).handouts().stream())
                .filter(handout -> handout.path().equals(path))
                .findFirst()
                .map(handout -> handout.bytes().get());
        return new Run(report, published.size(), staging.rendered(), changes);
    }

    /** A handout of the last successful build that was postponed, made now. */
    public Optional<byte[]> handout(String path) {
        return postponed.apply(path);
    }

    private Optional<Sound> survey(BuildCache memory, ProblemReport report) throws IOException {
        status.accept("Reading and counting");
        var publisher = report.take(new SourceFolder(request.root()).publisher());
        var current = publisher.map(this::look);
        var catalogue = new ElectionCatalogue(request.root(), memory, report);
        catalogue.gather(request.paths());
        var relations = new CrossFileChecks(catalogue, memory, report);
        return current.flatMap(it -> faultless(report, () -> join(it.site()))
                        .map(site -> new ElectionRenderer(site, it.setting(), catalogue, relations)))
                .filter(editions -> report.isFit())
                .map(editions -> new Sound(catalogue, relations, editions, publisher.orElseThrow()));
    }

    private Look look(SiteSettings publisher) {
        var setting = Fingerprints.of(publisher) + request.handouts();
        if (look == null || !look.setting().equals(setting)) {
            boolean handouts = request.handouts() != BuildRequest.Handouts.OMITTED;
            look = new Look(setting, CompletableFuture.supplyAsync(() -> new SiteRenderer(publisher, handouts)));
        }
        return look;
    }

    private static SiteRenderer join(CompletableFuture<SiteRenderer> site) {
        try {
            return site.join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
        }
    }

    /** Works on every election. One whose pages have a fault is reported and left out. */
    private <T> List<T> each(Sound sound, ProblemReport report, Parallel.Task<ElectionSource, T> task)
            throws IOException {
        var sources = sound.catalogue().all();
        var started = new AtomicInteger();
        var faults = new ConcurrentHashMap<String, TemplateFault>();
        var results = Parallel.<ElectionSource, Optional<T>>map(sources, ELECTIONS_AT_ONCE, source -> {
            status.accept("Election " + started.incrementAndGet() + " of " + sources.size() + ": " + source.id());
            try {
                return Optional.of(task.apply(source));
            } catch (TemplateFault fault) {
                faults.put(source.id(), fault);
                return Optional.empty();
            }
        });
        new TreeMap<>(faults).values().forEach(fault -> report.add(fault));
        return results.stream().flatMap(Optional::stream).toList();
    }

    private static List<Document> shared(Sound sound, List<ElectionSummary> summaries, ProblemReport report) {
        return report.isFit()
                ? faultless(report, () -> sound.editions().shared(summaries)).orElse(List.of())
                : List.of();
    }

    private static <T> Optional<T> faultless(ProblemReport report, Supplier<T> rendering) {
        try {
            return Optional.of(rendering.get());
        } catch (TemplateFault fault) {
            report.add(fault);
            return Optional.empty();
        }
    }
}

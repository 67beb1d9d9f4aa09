package org.seatproof.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.seatproof.base.Reading;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.proof.Proof;
import org.seatproof.results.ResultsReader;
import org.seatproof.results.StatedResults;

/** Audits a results.json, or a whole site. */
public final class Audit {
    private static final Pattern DOWNLOAD =
            Pattern.compile("data/[^/]+/(results\\.(json|xlsx)|[a-z-]+\\.csv|input/.+)");

    private final SiteFiles site;
    private final SiteLayout layout;
    private final LinkAudit links;
    private final PublishedInputs inputs;

    private Audit(SiteFiles site, Set<String> listed) {
        this.site = site;
        this.layout = new SiteLayout(site, listed);
        this.links = new LinkAudit(site, layout, listed);
        this.inputs = new PublishedInputs(site, layout);
    }

    /**
     * Checks that a results.json proves its own seats.
     *
     * @param file the name to use in messages
     */
    public static AuditReport ofResults(String file, byte[] bytes) {
        return proof(file, ResultsReader.read(file, bytes));
    }

    /** Whether this folder has what marks a built site: its checksums, or an election's data. */
    public static boolean isSite(Path folder) throws IOException {
        if (Files.exists(folder.resolve(ChecksumAudit.FILE))) {
            return true;
        }
        if (!Files.isDirectory(folder.resolve("data"))) {
            return false;
        }
        try (var elections = Files.list(folder.resolve("data"))) {
            return elections.anyMatch(election -> Files.exists(election.resolve("results.json")));
        }
    }

    /** Checks a built site. Remarks name files by their paths within it. */
    public static AuditReport ofSite(Path folder) throws IOException {
        try {
            var site = new SiteFiles(folder);
            var checksums = new ChecksumAudit(site);
            var audit = new Audit(site, checksums.listed());
            var parts = new ArrayList<AuditReport>();
            parts.add(checksums.report(audit::looksLikeResults));
            // One election at a time, so that an archive of any size fits in memory.
            audit.layout.elections().forEach(slug -> parts.add(audit.election(slug)));
            parts.add(audit.otherPages());
            parts.add(audit.links.report());
            return AuditReport.sum(parts);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static AuditReport proof(String file, Reading<StatedResults> reading) {
        var mismatches = new ArrayList<AuditRemark>();
        reading.value().ifPresent(results -> {
            var faults = Proof.faults(results.election(), results.result());
            (faults.isEmpty() ? DerivedFiguresAudit.faults(results) : faults)
                    .forEach(fault -> mismatches.add(AuditRemark.on(file, fault)));
            var outcome = results.result().outcome();
            if (results.election().about().status() == ElectionInfo.Status.FINAL
                    && (outcome == Result.Outcome.TIE || outcome == Result.Outcome.PENDING)) {
                mismatches.add(AuditRemark.on(file, "is marked as final, but not all of its seats are decided"));
            }
        });
        reading.problems().forEach(problem -> mismatches.add(AuditRemark.of(problem)));
        return new AuditReport(mismatches, List.of(), 0, 1, 0);
    }

    private AuditReport election(String slug) {
        var folder = "data/" + slug + "/";
        var path = folder + "results.json";
        var reading =
                site.read(path).map(bytes -> ResultsReader.read(path, bytes)).orElse(null);
        if (reading == null) {
            return AuditReport.failing(List.of(SiteFiles.tooLarge(path)));
        }
        var proof = proof(path, reading);
        var parts = new ArrayList<>(List.of(proof));
        reading.value().ifPresent(results -> {
            var input = inputs.read(slug);
            parts.add(InputAudit.of(site, slug, input, results, proof.mismatches()));
            if (isOnlyARow(slug, input)) {
                return;
            }
            // The rows cannot be worked out from a result that does not hold together.
            if (proof.passed()) {
                ExpectedCsvRows.of(results)
                        .forEach(table -> parts.add(AuditReport.failing(CsvAudit.of(site, folder, table))));
            }
            var numbers = new ExpectedNumbers(results);
            layout.languages().forEach(language -> parts.add(pages(language + "/" + slug + "/", numbers)));
        });
        return AuditReport.sum(parts);
    }

    /** A scenario may be a row in its base's comparison, without pages or tables of its own. */
    private boolean isOnlyARow(String slug, Reading<PublishedInputs.PublishedInput> input) {
        return input.value()
                        .map(it -> it.election().derivation())
                        .filter(derivation -> !derivation.ownPages())
                        .isPresent()
                && layout.languages().stream()
                        .allMatch(language ->
                                site.below(language + "/" + slug + "/").isEmpty())
                && site.below("data/" + slug + "/").stream().noneMatch(path -> path.matches("data/[^/]+/[^/]+\\.csv"));
    }

    private AuditReport pages(String folder, ExpectedNumbers numbers) {
        var worked = ConcurrentHashMap.<ExpectedNumbers.Subject>newKeySet();
        var parts = new ArrayList<>(site.below(folder).parallelStream()
                .filter(layout::isPage)
                .map(path -> page(path, html -> {
                    var page = new PageAudit(path, html, numbers);
                    worked.addAll(page.worked());
                    return page.report();
                }))
                .toList());
        if (parts.isEmpty()) {
            return AuditReport.failing(List.of(AuditRemark.on(folder, "the election has no pages in this language")));
        }
        var lacking = numbers.dueWorkings().stream()
                .filter(list -> !worked.contains(list))
                .toList();
        if (!lacking.isEmpty()) {
            var more = lacking.size() > 1 ? " and " + (lacking.size() - 1) + " more" : "";
            parts.add(AuditReport.failing(
                    List.of(AuditRemark.on(folder, "no page shows the worked rounding" + lacking.get(0) + more))));
        }
        return AuditReport.sum(parts);
    }

    /** Finds pages whose data was taken away, or that were copied to where no data is compared with them. */
    private AuditReport otherPages() {
        return AuditReport.sum(site.all().stream()
                .filter(path -> layout.isPage(path) && !layout.isInElectionsFolder(path))
                .map(path -> page(
                        path,
                        html -> AuditReport.failing(
                                PageAudit.showsApportionment(html)
                                        ? List.of(AuditRemark.on(
                                                path,
                                                "shows an apportionment, but the site has no results.json for it"))
                                        : List.of())))
                .toList());
    }

    /** Checks a page's links, and gives the outcome of the other check. */
    private AuditReport page(String path, Function<Document, AuditReport> check) {
        var bytes = site.read(path).orElse(null);
        if (bytes == null) {
            return AuditReport.failing(List.of(SiteFiles.tooLarge(path)));
        }
        var html = PageAudit.parse(bytes, false);
        links.check(path, html);
        var report = check.apply(html);
        // Keeping line numbers makes parsing several times slower, so it is done only for a page with a mismatch.
        return report.passed() ? report : check.apply(PageAudit.parse(bytes, true));
    }

    private boolean looksLikeResults(String path) {
        return DOWNLOAD.matcher(path).matches()
                || (SiteLayout.isNamedLikePage(path) && layout.isInElectionsFolder(path));
    }
}

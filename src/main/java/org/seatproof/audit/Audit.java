package org.seatproof.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.audit.ExpectedNumbers.Subject;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.input.problem.Reading;
import org.seatproof.input.results.ResultsReader;
import org.seatproof.input.results.StatedResults;
import org.seatproof.proof.Proof;
import org.seatproof.settings.SiteSettings;

/** Audits a results.json, or a whole site. */
public final class Audit {
    private static final Pattern RESULTS = Pattern.compile("data/([^/]+)/results\\.json");
    private static final Pattern DOWNLOAD =
            Pattern.compile("data/[^/]+/(results\\.(json|xlsx)|(lists|parties|candidates)\\.csv|input/.+)");
    private static final Pattern HOME =
            Pattern.compile("(" + String.join("|", SiteSettings.LANGUAGES) + ")/index\\.html");
    private static final Pattern IN_FOLDER = Pattern.compile("[a-z]{2}/([^/]+)/.+");
    private static final Pattern PAGE = Pattern.compile("(?is).*\\.(html?|xhtml)");
    private static final int NAMED_LISTS = 3;

    private final SiteFiles site;
    private final Set<String> slugs;
    private final Set<String> languages;

    private Audit(SiteFiles site) {
        this.site = site;
        this.slugs = matches(RESULTS);
        this.languages = matches(HOME);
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
            var audit = new Audit(new SiteFiles(folder));
            var parts = new ArrayList<AuditReport>();
            parts.add(ChecksumAudit.of(audit.site, audit::passesForResults));
            // One election at a time, so that an archive of any size fits in memory.
            audit.slugs.forEach(slug -> parts.add(audit.election(slug)));
            parts.add(audit.pagesWithoutData());
            return AuditReport.sum(parts);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static AuditReport proof(String file, Reading<StatedResults> reading) {
        var mismatches = new ArrayList<AuditRemark>();
        reading.value().ifPresent(results -> {
            Proof.faults(results.election(), results.result())
                    .forEach(fault -> mismatches.add(AuditRemark.on(file, fault)));
            var about = results.election().about();
            var outcome = results.result().outcome();
            if (about.status() == ElectionInfo.Status.FINAL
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
        var bytes = site.read(path);
        if (bytes.isEmpty()) {
            return AuditReport.failing(List.of(SiteFiles.tooLarge(path)));
        }
        var reading = ResultsReader.read(path, bytes.get());
        var parts = new ArrayList<>(List.of(proof(path, reading)));
        reading.value().ifPresent(results -> {
            parts.add(InputAudit.of(site, folder + "input/", results));
            ExpectedCsvRows.of(results)
                    .forEach((name, rows) -> parts.add(AuditReport.failing(table(folder + name, rows))));
            var figures = new ExpectedNumbers(results.result());
            languages.forEach(language -> parts.add(pages(language + "/" + slug + "/", figures)));
        });
        return AuditReport.sum(parts);
    }

    private List<AuditRemark> table(String path, List<ExpectedCsvRows.Row> rows) {
        if (!site.has(path)) {
            return rows.isEmpty()
                    ? List.of()
                    : List.of(AuditRemark.on(path, "is missing from the election's downloads"));
        }
        return site.read(path).map(csv -> CsvAudit.of(path, csv, rows)).orElse(List.of(SiteFiles.tooLarge(path)));
    }

    private AuditReport pages(String folder, ExpectedNumbers figures) {
        var worked = ConcurrentHashMap.<Subject>newKeySet();
        var parts = new ArrayList<>(site.below(folder).parallelStream()
                .filter(this::isPage)
                .map(path -> site.read(path)
                        .map(html -> {
                            var page = new PageAudit(path, html, figures);
                            worked.addAll(page.worked());
                            return page.report();
                        })
                        .orElseGet(() -> AuditReport.failing(List.of(SiteFiles.tooLarge(path)))))
                .toList());
        var lacking = figures.dueWorkings().stream()
                .filter(list -> !worked.contains(list))
                .toList();
        if (parts.isEmpty()) {
            return AuditReport.failing(List.of(AuditRemark.on(folder, "the election has no pages in this language")));
        }
        if (!lacking.isEmpty()) {
            var named =
                    lacking.stream().limit(NAMED_LISTS).map(Subject::toString).collect(Collectors.joining(","));
            var more = lacking.size() > NAMED_LISTS ? " and " + (lacking.size() - NAMED_LISTS) + " more" : "";
            parts.add(AuditReport.failing(
                    List.of(AuditRemark.on(folder, "no page shows the worked rounding" + named + more))));
        }
        return AuditReport.sum(parts);
    }

    /** Finds pages whose data was taken away, or that were copied to where no data is compared with them. */
    private AuditReport pagesWithoutData() {
        return AuditReport.failing(site.all().stream()
                .filter(path -> isPage(path) && !belongsToElection(path))
                .filter(path ->
                        site.read(path).map(PageAudit::showsApportionment).orElse(false))
                .map(path -> AuditRemark.on(path, "shows an apportionment, but the site has no results.json for it"))
                .toList());
    }

    private boolean passesForResults(String path) {
        return DOWNLOAD.matcher(path).matches() || (PAGE.matcher(path).matches() && belongsToElection(path));
    }

    private boolean belongsToElection(String path) {
        var folder = IN_FOLDER.matcher(path);
        return folder.matches() && languages.contains(path.substring(0, 2)) && slugs.contains(folder.group(1));
    }

    private boolean isPage(String path) {
        return PAGE.matcher(path).matches() && site.has(path);
    }

    private Set<String> matches(Pattern pattern) {
        return site.all().stream()
                .map(pattern::matcher)
                .filter(path -> path.matches() && site.has(path.group()))
                .map(path -> path.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

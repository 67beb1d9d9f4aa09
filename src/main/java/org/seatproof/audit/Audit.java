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
import org.seatproof.audit.Figures.Subject;
import org.seatproof.election.About;
import org.seatproof.election.Publisher;
import org.seatproof.election.Result;
import org.seatproof.input.Reading;
import org.seatproof.input.results.Results;
import org.seatproof.input.results.ResultsReader;
import org.seatproof.proof.Proof;

/** Audits a results.json, or a whole site. */
public final class Audit {
    private static final Pattern RESULTS = Pattern.compile("data/([^/]+)/results\\.json");
    private static final Pattern DOWNLOAD =
            Pattern.compile("data/[^/]+/(results\\.(json|xlsx)|(lists|parties|candidates)\\.csv|input/.+)");
    private static final Pattern HOME = Pattern.compile("(" + String.join("|", Publisher.LANGUAGES) + ")/index\\.html");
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
    public static Report ofResults(String file, byte[] bytes) {
        return proof(file, ResultsReader.read(file, bytes));
    }

    /** Whether this folder has what marks a built site: its checksums, or an election's data. */
    public static boolean isSite(Path folder) throws IOException {
        if (Files.exists(folder.resolve(SumsAudit.FILE))) {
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
    public static Report ofSite(Path folder) throws IOException {
        try {
            var audit = new Audit(new SiteFiles(folder));
            var parts = new ArrayList<Report>();
            parts.add(SumsAudit.of(audit.site, audit::passesForResults));
            // One election at a time, so that an archive of any size fits in memory.
            audit.slugs.forEach(slug -> parts.add(audit.election(slug)));
            parts.add(audit.pagesWithoutData());
            return Report.sum(parts);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static Report proof(String file, Reading<Results> reading) {
        var mismatches = new ArrayList<Remark>();
        reading.value().ifPresent(results -> {
            Proof.check(results.result()).forEach(fault -> mismatches.add(Remark.on(file, fault)));
            var about = results.election().about();
            var outcome = results.result().outcome();
            if (about.status() == About.Status.FINAL
                    && (outcome == Result.Outcome.TIE || outcome == Result.Outcome.PENDING)) {
                mismatches.add(Remark.on(file, "is marked as final, but not all of its seats are decided"));
            }
        });
        reading.problems().forEach(problem -> mismatches.add(Remark.of(problem)));
        return new Report(mismatches, List.of(), 0, 1, 0);
    }

    private Report election(String slug) {
        var folder = "data/" + slug + "/";
        var path = folder + "results.json";
        var bytes = site.read(path);
        if (bytes.isEmpty()) {
            return Report.failing(List.of(SiteFiles.tooLarge(path)));
        }
        var reading = ResultsReader.read(path, bytes.get());
        var parts = new ArrayList<>(List.of(proof(path, reading)));
        reading.value().ifPresent(results -> {
            parts.add(InputAudit.of(site, folder + "input/", results));
            TableRows.of(results).forEach((name, rows) -> parts.add(Report.failing(table(folder + name, rows))));
            var figures = new Figures(results.result());
            languages.forEach(language -> parts.add(pages(language + "/" + slug + "/", figures)));
        });
        return Report.sum(parts);
    }

    private List<Remark> table(String path, List<TableRows.Row> rows) {
        if (!site.has(path)) {
            return rows.isEmpty() ? List.of() : List.of(Remark.on(path, "is missing from the election's downloads"));
        }
        return site.read(path).map(csv -> TableAudit.of(path, csv, rows)).orElse(List.of(SiteFiles.tooLarge(path)));
    }

    private Report pages(String folder, Figures figures) {
        var worked = ConcurrentHashMap.<Subject>newKeySet();
        var parts = new ArrayList<>(site.below(folder).parallelStream()
                .filter(this::isPage)
                .map(path -> site.read(path)
                        .map(html -> {
                            var page = new PageAudit(path, html, figures);
                            worked.addAll(page.worked());
                            return page.report();
                        })
                        .orElseGet(() -> Report.failing(List.of(SiteFiles.tooLarge(path)))))
                .toList());
        var lacking = figures.dueWorkings().stream()
                .filter(list -> !worked.contains(list))
                .toList();
        if (parts.isEmpty()) {
            return Report.failing(List.of(Remark.on(folder, "the election has no pages in this language")));
        }
        if (!lacking.isEmpty()) {
            var named =
                    lacking.stream().limit(NAMED_LISTS).map(Subject::toString).collect(Collectors.joining(","));
            var more = lacking.size() > NAMED_LISTS ? " and " + (lacking.size() - NAMED_LISTS) + " more" : "";
            parts.add(Report.failing(List.of(Remark.on(folder, "no page shows the worked rounding" + named + more))));
        }
        return Report.sum(parts);
    }

    /** Finds pages whose data was taken away, or that were copied to where no data is compared with them. */
    private Report pagesWithoutData() {
        return Report.failing(site.all().stream()
                .filter(path -> isPage(path) && !belongsToElection(path))
                .filter(path ->
                        site.read(path).map(PageAudit::showsApportionment).orElse(false))
                .map(path -> Remark.on(path, "shows an apportionment, but the site has no results.json for it"))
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

package org.seatproof.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Reading;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SingleElection;
import org.seatproof.build.Verdict;
import org.seatproof.doubt.StepDoubts;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.table.TableRecipe;

/** Turns another system's export into an election file, which is checked as any other before it is written. */
public final class Import {
    private final OutputTarget target;
    private final List<Importer.Source> sources;
    private final Path path;
    private final SourceFolder folder;
    private @Nullable ElectionFileUpdate update;

    /** An imported election as its file would be read. */
    private record Draft(ImportedElection imported, ImportReport report, List<Problem> problems) {}

    private Import(List<Path> files, OutputTarget target) {
        this.target = target;
        this.sources = files.stream()
                .map(file -> new Importer.Source(target.nameOf(file), target.resolve(file)))
                .toList();
        this.path = Objects.requireNonNullElse(target.file(), target.resolve(Path.of("imported.yaml")));
        this.folder = new SourceFolder(target.folder());
    }

    /**
     * Reads the files, which all belong to one election and share one format, and writes the election file unless an
     * error or a doubt stands.
     *
     * @param accepted tokens; those that accept something are recorded in the file
     * @throws IOException if the file cannot be written, or is {@link OutputTarget.Occupied occupied}
     */
    public static ExchangeOutcome run(
            List<Path> files, ImportOptions options, OutputTarget target, List<String> accepted) throws IOException {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("nothing to import");
        }
        var run = new Import(files, target);
        var refusals = target.check(files);
        return refusals.isEmpty() ? run.run(options, accepted) : ExchangeOutcome.refused(refusals);
    }

    private ExchangeOutcome run(ImportOptions options, List<String> tokens) throws IOException {
        var reading = Problems.gather(problems -> read(options, problems));
        var draft = reading.value().orElse(null);
        var given = tokens.stream()
                .distinct()
                .map(token -> new Acceptance.Given(token, ProblemReport.COMMAND_LINE))
                .toList();
        var fresh = new ArrayList<>(given);
        if (draft != null) {
            confirmedZeros(draft.imported())
                    .forEach(token -> fresh.add(new Acceptance.Given(token, ProblemReport.COMMAND_LINE)));
        }
        var settled = Acceptance.of(
                reading.problems().stream()
                        .map(problem -> update == null ? problem : update.file().locate(problem))
                        .toList(),
                Stream.concat(update == null ? Stream.empty() : update.file().accepted().stream(), fresh.stream())
                        .toList());
        var open = new ArrayList<>(settled.open());
        if (draft != null) {
            given.stream().filter(it -> !settled.used().contains(it.token())).forEach(it -> open.add(it.unmatched()));
        }
        open.sort(Comparator.comparing(Problem::severity));
        if (draft == null || open.stream().anyMatch(Problem::stops)) {
            return ExchangeOutcome.refused(open);
        }
        var text = text(
                draft.imported(),
                fresh.stream()
                        .map(Acceptance.Given::token)
                        .filter(settled.used()::contains)
                        .toList());
        target.write(text);
        return new ExchangeOutcome(
                Verdict.PUBLISHABLE, open, Optional.of(text), draft.report().lines());
    }

    /** "--zeros counted" says that nobody voted in a municipality of zeros, unless that has ballots. */
    private static Stream<String> confirmedZeros(ImportedElection imported) {
        return imported.election().districts().stream()
                .filter(district -> imported.options().recipe().zeros() == TableRecipe.Zeros.COUNTED)
                .flatMap(district -> district.municipalities().stream()
                        .filter(place -> place.ballots().cast() == null)
                        .map(place -> Acceptance.token("zeros", district.id(), place.id())));
    }

    private Draft read(ImportOptions given, Problems problems) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw problems.fatal(
                    Location.of(target.nameOf(path)),
                    "import writes YAML, not JSON",
                    "Give --out a name that ends in .yaml.");
        }
        if (target.ifExists() == OutputTarget.IfExists.UPDATE
                && target.existing().isPresent()) {
            update = ElectionFileUpdate.of(folder, path, target.nameOf(path), problems);
        }
        var kept = update == null ? null : update.kept();
        var imported = problems.require(Importer.read(sources, update == null ? given : update.complete(given), kept));
        var draft = problems.require(draft(imported));
        boolean finalBySource = imported.election().about().status() == Status.FINAL
                && given.status() == null
                && (kept == null || kept.about().status() != Status.FINAL);
        if (finalBySource && !draft.report().isSettled()) {
            draft = problems.require(draft(imported.provisional()));
            draft.report()
                    .add(
                            "The source calls the result final. It is written as provisional, since a seat differs or is open.");
        }
        draft.problems().forEach(problems::add);
        return draft;
    }

    private Reading<Draft> draft(ImportedElection imported) {
        // A pipe or a device may have any name.
        var file = update != null ? path : path.resolveSibling(SourceFolder.idOf(path) + ".yaml");
        var text = text(imported, List.of());
        var reading = folder.read(file, text.getBytes(StandardCharsets.UTF_8));
        var found = new ArrayList<>(reading.problems());
        var checked = reading.value().map(CheckedFile::of).orElse(null);
        if (checked == null) {
            found.removeIf(problem -> !problem.isError());
            return Reading.failed(relocated(found, text, imported));
        }
        var report = new ImportReport(imported, checked, Importer.whole(sources));
        found.addAll(SingleElection.doubtsAbout(target.folder(), checked.file()));
        checked.problems().stream().filter(problem -> !problem.isError()).forEach(found::add);
        var problems = new ArrayList<>(relocated(found, text, imported));
        problems.addAll(report.ofSource());
        if (update != null) {
            problems.addAll(StepDoubts.between(
                    (Election) update.file().entry(), (Election) checked.file().entry()));
        }
        return Reading.of(new Draft(imported, report, problems), List.of());
    }

    /** All stay in one file, so that they are grouped, and get their tokens, as a build will do it. */
    private List<Problem> relocated(List<Problem> found, String text, ImportedElection imported) {
        var moved = new ArrayList<Problem>();
        for (var problem : DraftProblems.keyed(found, text)) {
            var cause = (update != null && problem.isError() ? "with the new figures, " : "") + problem.cause();
            var flags = update == null && problem.token().equals("support")
                    ? " With import, that is --preset or --support."
                    : "";
            var at = problem.at();
            if (update == null) {
                var place = at.keys().stream().skip(1).toList();
                var whole = Importer.whole(sources);
                at = sources.size() > 1 ? whole : imported.delivery().locations.getOrDefault(place, whole);
            }
            moved.add(new Problem(problem.severity(), at, cause, problem.remedy() + flags, problem.token()));
        }
        return moved;
    }

    private String text(ImportedElection imported, List<String> accepted) {
        return update == null ? ElectionYaml.of(imported, accepted) : update.text(imported, accepted);
    }
}

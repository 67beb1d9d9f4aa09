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
import org.seatproof.build.Verdict;
import org.seatproof.doubt.Doubts;
import org.seatproof.doubt.StepDoubts;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.input.SourceFolder;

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
        var inFile =
                update == null ? List.<Acceptance.Given>of() : update.file().accepted();
        var given = tokens.stream()
                .distinct()
                .map(token -> new Acceptance.Given(token, Location.of("--accept")))
                .toList();
        var settled = Acceptance.of(
                reading.problems().stream()
                        .map(problem -> update == null ? problem : update.file().locate(problem))
                        .toList(),
                Stream.concat(inFile.stream(), given.stream()).toList());
        var open = new ArrayList<>(settled.open());
        var draft = reading.value().orElse(null);
        if (draft != null) {
            given.stream().filter(it -> !settled.used().contains(it.token())).forEach(it -> open.add(it.unmatched()));
        }
        open.sort(Comparator.comparing(Problem::severity));
        if (draft == null || open.stream().anyMatch(Problem::stops)) {
            return ExchangeOutcome.refused(open);
        }
        var text = text(
                draft.imported(),
                tokens.stream().filter(settled.used()::contains).toList());
        target.write(text);
        return new ExchangeOutcome(
                Verdict.PUBLISHABLE, open, Optional.of(text), draft.report().lines());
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
                    .add("The source calls the result final. It is written as provisional, for the reasons above.");
        }
        draft.problems().forEach(problems::add);
        return draft;
    }

    private Reading<Draft> draft(ImportedElection imported) {
        // A pipe or a device may have any name.
        var file = update != null ? path : path.resolveSibling(SourceFolder.idOf(path) + ".yaml");
        var reading = folder.read(file, text(imported, List.of()).getBytes(StandardCharsets.UTF_8));
        var found = new ArrayList<>(reading.problems());
        if (reading.value().isEmpty()) {
            return Reading.failed(
                    found.stream().filter(Problem::isError).map(this::inDraft).toList());
        }
        var election = (Election) reading.value().get().entry();
        var checked = CheckedFile.of(reading.value().get());
        var report = new ImportReport(imported, checked, whole());
        found.addAll(Doubts.about(election, Optional.empty()));
        checked.problems().stream().filter(problem -> !problem.isError()).forEach(found::add);
        var problems = new ArrayList<>(found.stream().map(this::inDraft).toList());
        problems.addAll(report.ofSource());
        if (update != null) {
            problems.addAll(StepDoubts.between((Election) update.file().entry(), election));
        }
        return Reading.of(new Draft(imported, report, problems), List.of());
    }

    /** The lines of a text that is not written tell nobody anything. */
    private Problem inDraft(Problem problem) {
        if (update == null) {
            var flags = problem.token().equals("support") ? " With import, that is --preset or --support." : "";
            return new Problem(problem.severity(), whole(), problem.cause(), problem.remedy() + flags, problem.token());
        }
        return problem.at().file().isEmpty()
                ? problem
                : new Problem(
                        problem.severity(),
                        Location.of(target.nameOf(path)),
                        (problem.isError() ? "with the new figures, " : "") + problem.cause(),
                        problem.remedy(),
                        problem.token());
    }

    private Location whole() {
        return Importer.whole(sources);
    }

    private String text(ImportedElection imported, List<String> accepted) {
        return update == null ? ElectionYaml.of(imported, accepted) : update.text(imported, accepted);
    }
}

package org.seatproof.exchange.update;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Decoding;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Reading;
import org.seatproof.election.CandidateDetail;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.exchange.ElectionYaml;
import org.seatproof.exchange.ImportOptions;
import org.seatproof.exchange.ImportedElection;
import org.seatproof.exchange.Importer;
import org.seatproof.exchange.RecordedOptions;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** An election file that is to get its {@code status}, {@code countedAt} and {@code districts} from an import. */
public final class ElectionFileUpdate {
    private static final String ANEW = "Or import with --force, which writes the whole file anew.";

    private final SourceFolder folder;
    private final String name;
    private final ElectionFile file;
    private final Election kept;
    private final YamlSections sections;
    private final ImportOptions recorded;

    private ElectionFileUpdate(
            SourceFolder folder,
            String name,
            ElectionFile file,
            Election kept,
            YamlSections sections,
            ImportOptions recorded) {
        this.recorded = recorded;
        this.folder = folder;
        this.name = name;
        this.file = file;
        this.kept = kept;
        this.sections = sections;
    }

    /** Reads the file, which messages call {@code name}. */
    public static Reading<ElectionFileUpdate> of(SourceFolder folder, Path path, String name) {
        return Problems.gather(problems -> {
            var file = problems.require(errorsOf(folder.read(path)));
            if (!(file.entry() instanceof Election kept)) {
                throw problems.fatal(
                        Location.of(name), "a parliament has no votes of its own", "Update each of its parts.");
            }
            var text = problems.require(Decoding.decode(name, file.asWritten().bytes()));
            var root = Value.parse(name, text, problems);
            var keys = root.members("title: …").stream().map(Value::key).toList();
            for (var key : keys) {
                if (key.at().column() != 1) {
                    throw problems.fatal(
                            key.at(),
                            "--update needs each top-level key at the start of a line",
                            "Write the file as plain YAML. " + ANEW);
                }
                if (List.of("votes", "candidates").contains(key.name())) {
                    key.error(
                            "--update writes the figures into this file, but these come from a table",
                            "Replace that table instead. " + ANEW);
                } else if (key.name().equals("seats") && kept.size() != null) {
                    key.error("--update cannot keep the districts' populations", "Give each its \"seats\". " + ANEW);
                }
            }
            var section = root.member("import")
                    .filter(value -> !value.isNothing())
                    .map(RecordedOptions::read)
                    .orElse(ImportOptions.NONE);
            var details = root.member("candidateDetails").stream()
                    .flatMap(list -> list.items().stream())
                    .flatMap(word -> TextValues.choice(word, CandidateDetail.values()).stream())
                    .collect(Collectors.toSet());
            var recorded = section.with(options -> options.candidateDetails = details);
            return new ElectionFileUpdate(folder, name, file, kept, YamlSections.of(text, keys), recorded);
        });
    }

    /** The file's election as it would be with these sources' figures, under its own rules and with its own lots. */
    public Reading<ImportedElection> read(List<Importer.Source> sources, ImportOptions given) {
        var options = RecordedOptions.complete(given, recorded)
                .with(copy -> copy.whatIf = given.whatIf() || kept.hasActual());
        return Problems.gather(problems -> {
            var source = problems.require(Importer.read(sources, options, kept));
            problems.require(Reading.of(source, UpdateChecks.between(file, kept, source.election())));
            var updated = folder.read(file.paths().get(0), text(source).getBytes(StandardCharsets.UTF_8));
            if (updated.value().isEmpty()) {
                // Their lines are those of a text that is never written.
                for (var problem : errorsOf(updated).problems()) {
                    problems.error(Location.of(name), "with the new figures, " + problem.cause(), problem.remedy());
                }
                problems.stopAtErrors();
            }
            return withKeptNames(
                    source, (Election) updated.value().orElseThrow().entry());
        });
    }

    /** The file's text with these figures. What the office has added to the districts stays. */
    public String text(ImportedElection imported) {
        var about = imported.election().about();
        var delivered = imported.election().districts().stream().collect(Collectors.toMap(District::id, it -> it));
        var districts = kept.districts().stream()
                .map(old -> DistrictMerge.of(old, Objects.requireNonNull(delivered.get(old.id()))))
                .toList();
        var changed = sections.with("status", ElectionYaml.status(about), "date")
                .with("districts", ElectionYaml.districts(districts, kept.parties()), "parties");
        if (about.countedAt() != null && !about.countedAt().equals(kept.about().countedAt())) {
            changed = changed.with("countedAt", ElectionYaml.countedAt(about), "status");
        }
        var options = imported.options();
        if (!options.candidateDetails().equals(recorded.candidateDetails())) {
            changed = changed.with("candidateDetails", ElectionYaml.candidateDetails(options), "status");
        }
        if (!RecordedOptions.yaml(options).equals(RecordedOptions.yaml(recorded))) {
            changed = changed.with("import", RecordedOptions.yaml(options), "status");
        }
        return changed.text();
    }

    /** The source names its elected candidates in its own spelling, which the file may have changed. */
    private static ImportedElection withKeptNames(ImportedElection source, Election updated) {
        var kept = updated.districts().stream().collect(Collectors.toMap(District::id, District::lists));
        var delivered = source.election().districts().stream().collect(Collectors.toMap(District::id, District::lists));
        var stated = new ArrayList<ImportedElection.Stated>();
        for (var list : source.stated()) {
            var before = candidateNames(delivered, list);
            var after = candidateNames(kept, list);
            var elected = list.elected() == null
                    ? null
                    : list.elected().stream()
                            .map(name -> after.get(before.indexOf(name)))
                            .toList();
            stated.add(new ImportedElection.Stated(list.district(), list.party(), list.seats(), elected));
        }
        return new ImportedElection(
                updated, source.origin(), source.rulesBasis(), source.notes(), stated, source.options());
    }

    private static List<String> candidateNames(
            Map<String, Map<String, District.PartyList>> lists, ImportedElection.Stated list) {
        return Stream.ofNullable(lists.getOrDefault(list.district(), Map.of()).get(list.party()))
                .flatMap(found -> found.candidates().stream())
                .map(District.Candidate::name)
                .toList();
    }

    /** The file's warnings are left to the next build. */
    private static <T> Reading<T> errorsOf(Reading<T> reading) {
        return new Reading<>(
                reading.value(),
                reading.problems().stream().filter(Problem::isError).toList());
    }
}

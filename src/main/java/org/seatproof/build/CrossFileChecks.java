package org.seatproof.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seatproof.build.cache.BuildCache;
import org.seatproof.input.plausibility.Plausibility;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Suggestions;
import org.seatproof.site.SiteRenderer;

/** What must hold between the files of a build, which no single one can show. */
final class CrossFileChecks {
    private final ElectionCatalogue catalogue;
    private final ProblemReport report;
    private final Map<String, ElectionSource> parliaments = new HashMap<>();
    private final Map<String, List<Problem>> doubts = new HashMap<>();

    /** Checks all files against each other, and adds what it finds to the report. */
    CrossFileChecks(ElectionCatalogue catalogue, BuildCache memory, ProblemReport report) {
        this.catalogue = catalogue;
        this.report = report;
        var byAddress = new HashMap<String, ElectionSource>();
        for (var source : catalogue.all()) {
            var other = byAddress.putIfAbsent(SiteRenderer.slug(source.id()), source);
            if (other != null) {
                fault(
                        source,
                        List.of(),
                        "this election would have the same address as \"" + other.id() + "\"",
                        "Rename one of the two files.");
            }
            checkNames(source);
            checkPrevious(source);
            source.outline().parts().forEach(part -> checkPart(source, part));
            doubt(source, memory);
        }
    }

    /** The input is published under its own names. */
    private void checkNames(ElectionSource source) {
        for (var input : source.outline().inputs()) {
            var name = String.valueOf(Path.of(input.path()).getFileName());
            if (name.chars().anyMatch(c -> c == '\\' || Character.isISOControl(c))) {
                fault(
                        source,
                        List.of(),
                        "the name \"" + name + "\" cannot be published",
                        "Rename that file, leaving out backslashes, tabs and line breaks.");
            }
        }
    }

    private void checkPrevious(ElectionSource source) {
        var previous = source.outline().previous();
        if (previous != null && !catalogue.knows(previous)) {
            unknown(source, previous, List.of("previous"));
        }
    }

    private void checkPart(ElectionSource parliament, String id) {
        var keys = List.of("parts", id);
        if (!catalogue.knows(id)) {
            unknown(parliament, id, keys);
        } else if (catalogue
                .get(id)
                .filter(part -> part.outline().isParliament())
                .isPresent()) {
            fault(parliament, keys, "\"" + id + "\" is itself made of parts", "Name its parts here instead.");
        } else {
            var other = parliaments.putIfAbsent(id, parliament);
            if (other != null) {
                fault(
                        parliament,
                        keys,
                        "\"" + id + "\" is already a part of \"" + other.id() + "\"",
                        "An election belongs to one parliament. Remove it from one of the two.");
            }
        }
    }

    private void unknown(ElectionSource source, String id, List<String> keys) {
        fault(
                source,
                keys,
                "there is no election \"" + id + "\"",
                Suggestions.didYouMean(id, catalogue.idsNear(source))
                        + "An election's id is its file's name without the extension, or its folder's name."
                        + " It is looked for beside this file and in elections/.");
    }

    private void fault(ElectionSource source, List<String> keys, String cause, String remedy) {
        report.add(List.of(source.error(keys, cause, remedy)));
    }

    private void doubt(ElectionSource source, BuildCache memory) {
        var previous = catalogue.get(source.outline().previous());
        var key = source.outline().fingerprint()
                + previous.map(it -> it.outline().fingerprint()).orElse("");
        var found = memory.doubts().get(key);
        if (found == null) {
            found = Plausibility.check(
                    source.content().file(),
                    previous.map(it -> it.content().file().entry()));
        }
        doubts.put(key, found);
        report.add(found);
    }

    /** The parliament that this election is a part of. */
    Optional<ElectionSource> parliamentOf(ElectionSource election) {
        return Optional.ofNullable(parliaments.get(election.id()));
    }

    Map<String, List<Problem>> doubts() {
        return doubts;
    }
}

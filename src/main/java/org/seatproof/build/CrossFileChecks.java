package org.seatproof.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seatproof.build.cache.BuildCache;
import org.seatproof.input.plausibility.Plausibility;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Suggestions;
import org.seatproof.site.SiteRenderer;

/** Checks what involves several files: addresses, references, parliaments and the previous election's figures. */
final class CrossFileChecks {
    private final ElectionCatalogue catalogue;
    private final ProblemReport report;

    private final Map<String, List<Problem>> plausibilityWarnings = new HashMap<>();

    private CrossFileChecks(ElectionCatalogue catalogue, ProblemReport report) {
        this.catalogue = catalogue;
        this.report = report;
    }

    /**
     * Adds what it finds to the report.
     *
     * @return the plausibility warnings, as {@link BuildCache} keeps them
     */
    static Map<String, List<Problem>> run(ElectionCatalogue catalogue, BuildCache cache, ProblemReport report) {
        var checks = new CrossFileChecks(catalogue, report);
        checks.checkAll(cache);
        return checks.plausibilityWarnings;
    }

    private void checkAll(BuildCache cache) {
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
            checkReferences(source);
            source.stamp().parts().forEach(part -> checkPart(source, part));
            checkPlausibility(source, cache);
        }
    }

    /** Input files are published under their own names, which must therefore be valid in an address. */
    private void checkNames(ElectionSource source) {
        for (var input : source.stamp().inputs()) {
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

    private void checkReferences(ElectionSource source) {
        for (var reference : source.stamp().references()) {
            if (!catalogue.knows(reference.id())) {
                unknown(source, reference.id(), reference.keys());
            }
        }
    }

    private void checkPart(ElectionSource parliament, String id) {
        var keys = List.of("parts", id);
        var part = catalogue.get(id).orElse(null);
        var first = catalogue.parliamentOf(id).orElse(parliament);
        if (part != null && part.stamp().isParliament()) {
            fault(parliament, keys, "\"" + id + "\" is itself made of parts", "Name its parts here instead.");
        } else if (catalogue.knows(id) && !first.equals(parliament)) {
            fault(
                    parliament,
                    keys,
                    "\"" + id + "\" is already a part of \"" + first.id() + "\"",
                    "An election belongs to one parliament. Remove it from one of the two.");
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

    private void checkPlausibility(ElectionSource source, BuildCache cache) {
        var previous = catalogue.get(source.stamp().previous());
        var key = source.stamp().fingerprint()
                + previous.map(it -> it.stamp().fingerprint()).orElse("");
        var found = cache.plausibilityWarnings().get(key);
        if (found == null) {
            found = Plausibility.check(
                    source.load().file(), previous.map(it -> it.load().file().entry()));
        }
        plausibilityWarnings.put(key, found);
        report.add(found);
    }
}

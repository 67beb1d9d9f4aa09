package org.seatproof.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.Problem;
import org.seatproof.base.Reading;
import org.seatproof.election.Election;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
import org.seatproof.results.ResultsReader;

/** Reads the input that a site publishes for each election. A scenario is derived again from its base's input. */
final class PublishedInputs {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(ya?ml|json)");

    /** An election file with its path in the site. */
    record PublishedInput(String path, ElectionFile file, Election election) {}

    private final SiteFiles site;
    private final SiteLayout layout;
    private final SourceFolder sources;
    private final Map<String, Optional<Path>> bases = new HashMap<>();

    PublishedInputs(SiteFiles site, SiteLayout layout) {
        this.site = site;
        this.layout = layout;
        sources = new SourceFolder(site.locate("")).findingElectionsBy(this::fileOf);
    }

    static String folder(String slug) {
        return "data/" + slug + "/input/";
    }

    /** The first file in the folder that is an election; otherwise the errors of those that might have been one. */
    Reading<PublishedInput> read(String slug) {
        var errors = new ArrayList<Problem>();
        for (var path : site.below(folder(slug))) {
            if (DOCUMENT.matcher(path).matches() && site.has(path)) {
                var reading = sources.read(site.locate(path));
                var file = reading.value().orElse(null);
                if (file != null && file.entry() instanceof Election election) {
                    return Reading.of(new PublishedInput(path, file, election), List.of());
                }
                reading.problems().stream().filter(Problem::isError).forEach(errors::add);
            }
        }
        errors.add(Problem.error(Problem.Location.of(folder(slug)), "there is no election file", ""));
        return Reading.failed(errors);
    }

    private Optional<Path> fileOf(String id) {
        if (!bases.containsKey(id)) {
            // While it is being looked for it is absent, which ends a circle of scenarios.
            bases.put(id, Optional.empty());
            bases.put(
                    id,
                    layout.elections().stream()
                            .filter(slug -> isResultOf(slug, id))
                            .findFirst()
                            .flatMap(slug -> read(slug).value())
                            .map(input -> site.locate(input.path())));
        }
        return Objects.requireNonNull(bases.get(id));
    }

    private boolean isResultOf(String slug, String id) {
        var path = "data/" + slug + "/results.json";
        return site.read(path)
                .flatMap(bytes -> ResultsReader.read(path, bytes).value())
                .filter(results -> results.election().id().equals(id))
                .isPresent();
    }
}

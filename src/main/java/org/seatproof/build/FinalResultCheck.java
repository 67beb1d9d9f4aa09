package org.seatproof.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.diff.DiffText;
import org.seatproof.diff.PublishedResults;
import org.seatproof.diff.ResultDiff;
import org.seatproof.election.ElectionInfo;
import org.seatproof.proof.ProvedResult;
import org.seatproof.results.ResultsReader;

/**
 * Warns where a build changes a seat or a person of a result that the site has as final, and no new correction says so.
 * It goes by the site and not by the cache, which may be missing. Threads may share it.
 */
final class FinalResultCheck {
    private static final int LINES = 6;

    private final Path site;
    private final Map<String, Problem> warningsById = new ConcurrentSkipListMap<>();

    FinalResultCheck(Path site) {
        this.site = site;
    }

    void check(ElectionSource source) {
        var before = readFinal(site.resolve(BuildRecord.dataFolder(source.id()) + "results.json"))
                .orElse(null);
        var after = before == null ? null : source.load().proved();
        if (before == null || after == null || hasNewCorrection(before, after)) {
            return;
        }
        var diff = ResultDiff.of(before, after);
        if (diff.seatsOrPeopleDiffer()) {
            var lines = Stream.concat(DiffText.seats(diff).stream(), DiffText.people(diff).stream())
                    .toList();
            var finding = Problem.error(
                    Location.ofKeys("status"),
                    "this changes a result that was published as final",
                    lines.stream().limit(LINES).map(line -> "  " + line + "\n").collect(Collectors.joining())
                            + (lines.size() > LINES ? "  And " + (lines.size() - LINES) + " more.\n" : "")
                            + "If that is meant, tell the readers with a new entry under \"corrections:\"."
                            + " If not, restore the figures.");
            warningsById.put(source.id(), source.load().file().locate(finding.withSeverity(Problem.Severity.WARNING)));
        }
    }

    List<Problem> warnings() {
        return List.copyOf(warningsById.values());
    }

    /** Rewording an earlier note does not announce a change. */
    private static boolean hasNewCorrection(ProvedResult before, ProvedResult after) {
        var earlier = before.election().about().corrections();
        var now = after.election().about().corrections();
        return now.size() > earlier.size()
                || now.stream()
                        .anyMatch(it ->
                                earlier.stream().noneMatch(old -> old.date().equals(it.date())));
    }

    /** Empty if there is no such file, if it is not final, or if it is damaged, in which case the build restores it. */
    private static Optional<ProvedResult> readFinal(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > ResultsReader.MAX_BYTES) {
                return Optional.empty();
            }
            var bytes = Files.readAllBytes(file);
            // Looking for the word spares the builds of election night from parsing and proving the file.
            if (!new String(bytes, StandardCharsets.ISO_8859_1).contains("\"final\"")) {
                return Optional.empty();
            }
            return PublishedResults.read(file.toString(), bytes)
                    .value()
                    .filter(result -> result.election().about().status() == ElectionInfo.Status.FINAL);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}

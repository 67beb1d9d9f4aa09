package org.seatproof.build;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.build.cache.SourceStamp;
import org.seatproof.election.ElectionInfo;

/** Finds an election that is in the build twice: as a stray copy of its file, or as the copy that was made to rehearse. */
final class CopyChecks {
    /** The manual has a rehearsal built into a folder of this name. */
    private static final String TRIAL = "trial";

    private CopyChecks() {}

    static void run(List<ElectionSource> sources, Path out, ProblemReport report) {
        boolean trial = String.valueOf(out.getFileName()).startsWith(TRIAL);
        // A copy's name is the original's with something added.
        var byPlaces = sources.stream()
                .filter(source -> source.stamp().bases().isEmpty())
                .sorted(Comparator.comparingInt(source -> source.id().length()))
                .collect(Collectors.groupingBy(
                        source -> source.stamp().subject().places(), LinkedHashMap::new, Collectors.toList()));
        for (var alike : byPlaces.values()) {
            var originals = new HashMap<SourceStamp.Subject, ElectionSource>();
            for (var source : alike) {
                var subject = source.stamp().subject();
                if (subject.kind() != ElectionInfo.Kind.FICTIONAL) {
                    Optional.ofNullable(originals.putIfAbsent(subject, source))
                            .ifPresent(original -> report.add(source.id(), List.of(copy(source, original))));
                } else if (!trial) {
                    alike.stream()
                            .filter(other -> rehearses(subject, other.stamp().subject()))
                            .findFirst()
                            .ifPresent(real -> report.add(source.id(), List.of(rehearsal(source, real))));
                }
            }
        }
    }

    /** An office may give its rehearsal another title, or the day of the test. */
    private static boolean rehearses(SourceStamp.Subject invented, SourceStamp.Subject other) {
        return other.kind() == ElectionInfo.Kind.REAL
                && (other.date().equals(invented.date()) || other.title().equals(invented.title()));
    }

    private static Problem copy(ElectionSource source, ElectionSource original) {
        return source.locate(Problem.doubt(
                Location.ofKeys("title"),
                "this has the title, the date and the districts of " + English.quoted(original.id())
                        + ", and both would be published",
                "If one is a stray copy, move it out of the folder. If they are two elections, give them different titles.",
                Acceptance.token("copy", source.id())));
    }

    private static Problem rehearsal(ElectionSource source, ElectionSource real) {
        return source.locate(Problem.doubt(
                Location.ofKeys("kind"),
                "this rehearsal of " + English.quoted(real.id()) + " would be published beside the real election",
                "Move it out of the folder. To rehearse, build with --out " + TRIAL + ".",
                Acceptance.token("rehearsal", source.id())));
    }
}

package org.seatproof.build;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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
            var real = new HashMap<LocalDate, ElectionSource>();
            for (var source : alike) {
                var subject = source.stamp().subject();
                var original =
                        subject.kind() == ElectionInfo.Kind.FICTIONAL ? null : originals.putIfAbsent(subject, source);
                if (original != null) {
                    report.add(source.id(), List.of(copy(source, original)));
                } else if (subject.kind() == ElectionInfo.Kind.REAL) {
                    real.putIfAbsent(subject.date(), source);
                }
            }
            for (var source : alike) {
                var twin = real.get(source.stamp().subject().date());
                if (!trial && twin != null && source.stamp().subject().kind() == ElectionInfo.Kind.FICTIONAL) {
                    report.add(source.id(), List.of(rehearsal(source, twin)));
                }
            }
        }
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

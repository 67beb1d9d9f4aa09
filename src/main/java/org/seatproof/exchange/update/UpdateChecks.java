package org.seatproof.exchange.update;

import static org.seatproof.base.English.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.base.Suggestions;
import org.seatproof.election.District;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.input.ElectionFile;

/** Finds the signs that a source is not a later count of the election in a file, or would take something from it. */
final class UpdateChecks {
    private static final String IF_OLDER = "Check that the export is the latest. Its figures are taken.";

    private final ElectionFile file;
    private final List<Problem> found = new ArrayList<>();

    private UpdateChecks(ElectionFile file) {
        this.file = file;
    }

    /** Each is located in the file, whose election is {@code kept}. */
    static List<Problem> between(ElectionFile file, Election kept, Election source) {
        var checks = new UpdateChecks(file);
        checks.about(kept.about(), source.about());
        checks.parties(kept.parties(), source.parties());
        checks.districts(kept.districts(), source.districts());
        checks.time(kept, source);
        return checks.found;
    }

    private void about(ElectionInfo kept, ElectionInfo source) {
        if (!kept.date().equals(source.date())) {
            error(
                    List.of("date"),
                    "the source is of an election on " + source.date(),
                    "Check that it is the right export, or correct the date.");
        }
        if (source.kind() == ElectionInfo.Kind.WHAT_IF && kept.kind() == ElectionInfo.Kind.REAL) {
            error(
                    List.of("kind"),
                    "--what-if makes a study, but this file is a real result",
                    "Give the study a file of its own.");
        }
        boolean invented = source.kind() == ElectionInfo.Kind.FICTIONAL;
        if (invented != (kept.kind() == ElectionInfo.Kind.FICTIONAL)) {
            error(
                    List.of("kind"),
                    invented
                            ? "the source's figures are a test, but this file is not marked as fictional"
                            : "this file is marked as fictional, but the source is not",
                    invented
                            ? "Export from the live system, or rehearse on a copy that says \"kind: fictional\"."
                            : "For the real count, remove \"kind\". For a rehearsal, add --fictional.");
        }
    }

    private void parties(List<Party> kept, List<Party> source) {
        var ids = kept.stream().map(Party::id).toList();
        var unmatched = new ArrayList<>(ids);
        unmatched.removeAll(source.stream().map(Party::id).toList());
        for (var party : source) {
            int index = ids.indexOf(party.id());
            if (index < 0) {
                error(
                        List.of("parties"),
                        "the source has the party " + quoted(party.id()) + ", which this file lacks",
                        Suggestions.didYouMean(party.id(), unmatched)
                                + "Add it here, or say which party it is with --party \"" + party.id() + "=PARTY\".");
            } else if (party.seats() != null
                    && !party.seats().equals(kept.get(index).seats())) {
                error(
                        List.of("parties", party.id()),
                        "the source gives " + quoted(party.id()) + " \"seats: " + party.seats()
                                + "\", unlike this file",
                        "Correct the one that is wrong.");
            }
        }
    }

    private void districts(List<District> kept, List<District> source) {
        var ids = kept.stream().map(District::id).toList();
        var unmatched = new ArrayList<>(ids);
        unmatched.removeAll(source.stream().map(District::id).toList());
        for (var district : source) {
            int index = ids.indexOf(district.id());
            if (index < 0) {
                error(
                        List.of("districts"),
                        "the source has the district " + quoted(district.id()) + ", which this file lacks",
                        Suggestions.didYouMean(district.id(), unmatched)
                                + "A district's \"id\" must be the source's; its \"name\" may differ.");
            } else {
                district(kept.get(index), district);
            }
        }
        unmatched.forEach(id -> error(
                List.of("districts", id),
                "the source lacks the district " + quoted(id),
                "Give the files of all districts, also of those that are not counted yet."));
    }

    private void district(District kept, District source) {
        var path = List.of("districts", kept.id());
        if (!Objects.equals(kept.seats(), source.seats())) {
            error(
                    path,
                    "the source gives " + quoted(kept.id()) + " \"seats: " + source.seats() + "\", unlike this file",
                    "Correct the one that is wrong.");
        }
        if (counted(source) < counted(kept)) {
            warning(path, "less of " + quoted(kept.id()) + " is counted in the source than was in this file", IF_OLDER);
            return;
        }
        if (namesCandidates(kept) && !namesCandidates(source) && !source.hasNotBegun()) {
            error(
                    path,
                    "the source has no candidates' votes for " + quoted(kept.id()) + ", so these would be lost",
                    "Import the candidates too, or remove them from this file.");
        }
        fall(kept, source)
                .ifPresent(cause -> warning(path, cause, IF_OLDER + " After a recount, nothing needs to change."));
        municipalities(kept, source, path);
        source.lists().forEach((party, list) -> names(kept.lists().getOrDefault(party, PartyList.of(0)), list, path));
    }

    /** The first figure that is lower than before, in the district or else in one of its municipalities. */
    private static Optional<String> fall(District kept, District source) {
        var delivered =
                source.municipalities().stream().collect(Collectors.toMap(Municipality::id, Municipality::votes));
        return Stream.concat(
                        falls(kept.id(), kept.votesByParty(), source.votesByParty()),
                        kept.municipalities().stream()
                                .filter(place -> delivered.containsKey(place.id()))
                                .flatMap(place -> falls(
                                        place.name().in(""),
                                        place.votes(),
                                        delivered.getOrDefault(place.id(), Map.of()))))
                .findFirst();
    }

    private static Stream<String> falls(String place, Map<String, Long> before, Map<String, Long> after) {
        return before.entrySet().stream()
                .filter(list -> after.getOrDefault(list.getKey(), 0L) < list.getValue())
                .map(list -> "the votes of " + quoted(list.getKey()) + " in " + quoted(place) + " fall from "
                        + list.getValue() + " to " + after.getOrDefault(list.getKey(), 0L));
    }

    private void municipalities(District kept, District source, List<String> path) {
        var lost = lacking(kept, source);
        var added = lacking(source, kept);
        if (!lost.isEmpty()) {
            warning(
                    path,
                    "the source lacks " + English.all(lost) + " of " + quoted(kept.id())
                            + ", which this file then no longer has",
                    "Check that the export is complete, and has the municipalities.");
        } else if (!added.isEmpty() && !kept.municipalities().isEmpty() && kept.progress() == null) {
            warning(
                    path,
                    quoted(kept.id()) + " seemed fully counted, but the source adds " + English.all(added),
                    "The export may leave out what is not counted. Add every municipality that is still to come to this file, with \"counted: false\".");
        }
    }

    /** The municipalities of the first district that the second does not have. */
    private static List<String> lacking(District having, District other) {
        var ids = other.municipalities().stream().map(Municipality::id).collect(Collectors.toSet());
        return having.municipalities().stream()
                .filter(place -> !ids.contains(place.id()))
                .map(place -> quoted(place.name().in("")))
                .toList();
    }

    /** The file's spelling of a name stays, so an id that has passed to someone else must not go unnoticed. */
    private void names(PartyList kept, PartyList source, List<String> path) {
        for (int place = 0; place < source.candidates().size(); place++) {
            var name = source.candidates().get(place).name();
            DistrictMerge.samePerson(kept.candidates(), source.candidates(), place)
                    .filter(known ->
                            Collections.disjoint(List.of(known.name().split(" ", -1)), List.of(name.split(" ", -1))))
                    .ifPresent(known -> warning(
                            path,
                            "the source calls " + quoted(known.name()) + " " + quoted(name),
                            "This file's name stays. If it is another person, correct it here."));
        }
    }

    private void time(Election kept, Election source) {
        var before = kept.about().countedAt();
        var after = source.about().countedAt();
        if (before != null && after != null && after.isBefore(before)) {
            warning(
                    List.of("countedAt"),
                    "the source's figures are of " + after.toString().replace('T', ' ') + ", which is earlier",
                    IF_OLDER);
        } else if (before != null && after == null && !allVotes(kept).equals(allVotes(source))) {
            warning(
                    List.of("countedAt"),
                    "the votes have changed, but the source does not say when, so this time stays",
                    "Give the new time with --counted-at, or remove it here.");
        }
    }

    private static Map<String, Map<String, Long>> allVotes(Election election) {
        return election.districts().stream()
                .filter(district -> !district.hasNotBegun())
                .collect(Collectors.toMap(District::id, District::votesByParty));
    }

    private void warning(List<String> path, String cause, String remedy) {
        found.add(
                file.locate(Problem.error(Location.ofKeys(path), cause, remedy).withSeverity(Severity.WARNING)));
    }

    private static int counted(District district) {
        return district.progress() == null
                ? Integer.MAX_VALUE
                : district.progress().counted();
    }

    private static boolean namesCandidates(District district) {
        return district.lists().values().stream()
                .anyMatch(list -> !list.candidates().isEmpty());
    }

    private void error(List<String> path, String cause, String remedy) {
        found.add(file.locate(Problem.error(Location.ofKeys(path), cause, remedy)));
    }
}

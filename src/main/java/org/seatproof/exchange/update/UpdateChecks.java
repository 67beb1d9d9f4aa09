package org.seatproof.exchange.update;

import static org.seatproof.text.English.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.problem.Finding;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Problem.Severity;
import org.seatproof.input.problem.Suggestions;

/** Finds the signs that a source is not a later count of the election in a file, or would take something from it. */
final class UpdateChecks {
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
        return checks.found;
    }

    private void about(ElectionInfo kept, ElectionInfo source) {
        if (!kept.date().equals(source.date())) {
            error(
                    List.of("date"),
                    "the source is of an election on " + source.date(),
                    "Check that it is the right export, or correct the date.");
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
            var older = new Finding(
                    path,
                    "less of " + quoted(kept.id()) + " is counted in the source than was in this file",
                    "Check that the export is the latest. Its figures are taken.");
            found.add(file.locate(older, Severity.WARNING));
        } else if (namesCandidates(kept) && !namesCandidates(source)) {
            error(
                    path,
                    "the source has no candidates' votes for " + quoted(kept.id()) + ", so these would be lost",
                    "Import the candidates too, or remove them from this file.");
        }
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
        found.add(file.locate(new Finding(path, cause, remedy), Severity.ERROR));
    }
}

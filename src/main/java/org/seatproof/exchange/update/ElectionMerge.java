package org.seatproof.exchange.update;

import static org.seatproof.base.English.quoted;

import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Suggestions;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.exchange.delivery.DeliveredList;

/** Puts a source's figures into the election of a file, unless they are of another election. */
public final class ElectionMerge {
    private final Election kept;
    private final Election source;
    private final Problems problems;

    private ElectionMerge(Election kept, Election source, Problems problems) {
        this.kept = kept;
        this.source = source;
        this.problems = problems;
    }

    /**
     * The file's election with the source's figures. Problems with the file are located by keys.
     *
     * @param complete whether the source or the user says that nothing is left to count
     * @param ordered whether the source has the ballot's order of candidates; otherwise the file's stays
     * @param whole the source, for messages
     */
    public static Election of(
            Election kept, Election source, boolean complete, boolean ordered, Location whole, Problems problems) {
        var fit = new ElectionMerge(kept, source, problems);
        fit.checkAbout();
        fit.checkParties();
        fit.checkDistricts();
        problems.stopAtErrors();
        var delivered = byId(source);
        return kept.with(copy -> copy.districts = kept.districts().stream()
                .map(old -> new DistrictMerge(old, ordered, whole, problems).with(delivered.get(old.id()), complete))
                .toList());
    }

    private static Map<String, District> byId(Election election) {
        return election.districts().stream().collect(Collectors.toMap(District::id, it -> it));
    }

    private void checkAbout() {
        var kind = kept.about().kind();
        if (!kept.about().date().equals(source.about().date())) {
            problems.error(
                    Location.ofKeys("date"),
                    "the source is of an election on " + source.about().date(),
                    "Check that it is the right export, or correct the date.");
        }
        if (source.about().kind() == ElectionInfo.Kind.WHAT_IF && kind == ElectionInfo.Kind.REAL) {
            problems.error(
                    Location.ofKeys("kind"),
                    "--what-if makes a study, but this file is a real result",
                    "Give the study a file of its own.");
        }
        boolean invented = source.about().kind() == ElectionInfo.Kind.FICTIONAL;
        if (invented != (kind == ElectionInfo.Kind.FICTIONAL)) {
            problems.error(
                    Location.ofKeys("kind"),
                    invented
                            ? "the source's figures are a test, but this file is not marked as fictional"
                            : "this file is marked as fictional, but the source is not",
                    invented
                            ? "Export from the live system, or rehearse on a copy that says \"kind: fictional\"."
                            : "For the real count, remove \"kind\". For a rehearsal, add --fictional.");
        }
    }

    private void checkParties() {
        var known = kept.parties().stream().collect(Collectors.toMap(Party::id, it -> it));
        var unmatched = new TreeSet<>(known.keySet());
        source.parties().forEach(party -> unmatched.remove(party.id()));
        for (var party : source.parties()) {
            var old = known.get(party.id());
            if (old == null) {
                problems.error(
                        Location.ofKeys("parties"),
                        "the source has the party " + quoted(party.id()) + ", which this file lacks",
                        Suggestions.didYouMean(party.id(), unmatched)
                                + "Add it here, or say which party it is with --party \"" + party.id() + "=PARTY\".");
                continue;
            }
            var number = old.number();
            if (number != null
                    && party.number() != null
                    && !DeliveredList.normalNumber(number).equals(party.number())) {
                problems.doubt(
                        Location.ofKeys("parties", party.id()),
                        "the source gives " + quoted(party.id()) + " the number " + party.number()
                                + ", unlike this file",
                        "Correct it here. Otherwise this file's number stays.",
                        Acceptance.token("source-number", party.id(), party.number()));
            }
            if (party.seats() != null) {
                checkSeats("parties", party.id(), old.seats(), party.seats());
            }
        }
    }

    private void checkDistricts() {
        var known = byId(kept);
        var unmatched = new TreeSet<>(known.keySet());
        source.districts().forEach(district -> unmatched.remove(district.id()));
        for (var district : source.districts()) {
            var old = known.get(district.id());
            if (old == null) {
                problems.error(
                        Location.ofKeys("districts"),
                        "the source has the district " + quoted(district.id()) + ", which this file lacks",
                        Suggestions.didYouMean(district.id(), unmatched)
                                + "A district's \"id\" must be the source's; its \"name\" may differ.");
            } else {
                checkSeats("districts", district.id(), old.seats(), district.seats());
            }
        }
    }

    private void checkSeats(String section, String id, @Nullable Integer inFile, @Nullable Integer stated) {
        if (!Objects.equals(inFile, stated)) {
            problems.error(
                    Location.ofKeys(section, id),
                    "the source gives " + quoted(id) + " \"seats: " + stated + "\", unlike this file",
                    "Correct the one that is wrong.");
        }
    }
}

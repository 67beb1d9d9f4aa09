package org.seatproof.doubt;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Kind;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Municipality;

/** Signs that the gains and losses against {@code previous} would be false, because of that election or its places. */
final class PreviousElectionChecks {
    private PreviousElectionChecks() {}

    static Stream<Problem> heldLater(ElectionOrParliament entry, ElectionOrParliament previous) {
        return previous.about().date().isAfter(entry.about().date())
                ? Stream.of(Problem.error(
                        Location.ofKeys("previous"),
                        "the previous election " + English.quoted(previous.id()) + " is on "
                                + previous.about().date() + ", after this one",
                        "Name an earlier election, or correct one of the dates."))
                : Stream.empty();
    }

    /** A study that states the actual seats is compared by those. */
    static Stream<Problem> seatsThatNobodyHeld(ElectionOrParliament entry, ElectionOrParliament previous) {
        var kind = entry.about().kind();
        boolean unheld = switch (previous.about().kind()) {
            case REAL -> false;
            case FICTIONAL -> kind != Kind.FICTIONAL;
            case WHAT_IF -> kind != Kind.WHAT_IF && !(previous instanceof Election study && study.hasActual());
        };
        return unheld
                ? Stream.of(Problem.doubt(
                        Location.ofKeys("previous"),
                        "gains and losses would be measured against seats that nobody held, since "
                                + English.quoted(previous.id()) + " is not a real result",
                        "Name the real election. In a study, give each district's \"actual\" seats.",
                        Acceptance.token("previous-unreal")))
                : Stream.empty();
    }

    static Stream<Problem> places(ElectionOrParliament entry, ElectionOrParliament previous) {
        return entry instanceof Election election && previous instanceof Election earlier
                ? Stream.concat(renamedDistricts(election, earlier), absorbedMunicipalities(election, earlier))
                : Stream.empty();
    }

    /** Harmless: such a district is shown without gains and losses. */
    private static Stream<Problem> renamedDistricts(Election election, Election previous) {
        var fresh = districtsOnlyIn(election, previous);
        var gone = districtsOnlyIn(previous, election);
        return fresh.isEmpty() || gone.isEmpty()
                ? Stream.empty()
                : Stream.of(Problem.warning(
                        Location.ofKeys("districts", fresh.get(0)),
                        quoted(fresh) + " cannot be compared with the previous election, which has " + quoted(gone)
                                + " instead",
                        "If a district is the same, give it the same \"id\" in both files; its \"name\" may differ.",
                        Acceptance.token("new-districts")));
    }

    private static List<String> districtsOnlyIn(Election one, Election other) {
        var ids = other.districts().stream().map(District::id).collect(Collectors.toSet());
        return one.districts().stream()
                .map(District::id)
                .filter(id -> !ids.contains(id))
                .toList();
    }

    /** Whichever neighbour took in a municipality that has vanished would be compared with only a part of itself. */
    private static Stream<Problem> absorbedMunicipalities(Election election, Election previous) {
        var continued = new HashSet<String>();
        for (var district : election.districts()) {
            for (var municipality : district.municipalities()) {
                continued.add(municipality.id());
                continued.addAll(municipality.formerly());
            }
        }
        return previous.districts().stream()
                .filter(district ->
                        district.municipalities().stream().map(Municipality::id).anyMatch(continued::contains))
                .flatMap(district -> PlaceVotes.municipalities(district).stream())
                .filter(place -> !continued.contains(place.id()))
                .map(place -> Problem.doubt(
                        Location.ofKeys("districts", place.district().id(), "municipalities"),
                        "the previous election has " + place.quoted() + ", which no municipality continues",
                        "If it is missing, add it. If it has merged, add formerly: " + English.quoted(place.id())
                                + " to the one that it joined, whose gains and losses would otherwise be false.",
                        place.token("municipality-gone")));
    }

    static String quoted(List<String> ids) {
        return English.all(ids.stream().map(English::quoted).toList());
    }
}

package org.seatproof.doubt;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Kind;
import org.seatproof.election.ElectionOrParliament;

/** Signs that the gains and losses against {@code previous} would be false, because of that election or its places. */
final class PreviousElectionChecks {
    private PreviousElectionChecks() {}

    /** A study that states the actual seats is compared by those. */
    static void laterOrUnreal(ElectionOrParliament entry, ElectionOrParliament previous, DoubtList found) {
        var at = Location.ofKeys("previous");
        var name = English.quoted(previous.id());
        if (previous.about().date().isAfter(entry.about().date())) {
            var cause = "the previous election " + name + " is on "
                    + previous.about().date() + ", after this one";
            found.add(Severity.ERROR, at, "", cause, "Name an earlier election, or correct one of the dates.");
        }
        var kind = previous.about().kind();
        boolean held =
                kind == Kind.REAL || (kind == Kind.WHAT_IF && previous instanceof Election study && study.hasActual());
        if (!held && kind != entry.about().kind()) {
            found.doubt(
                    at,
                    Acceptance.token("previous-unreal"),
                    "gains and losses would be measured against seats that nobody held: " + name + " is no real result",
                    "Name the real election. In a study, give each district's \"actual\" seats.");
        }
    }

    static void changedPlaces(ElectionOrParliament entry, ElectionOrParliament previous, DoubtList found) {
        if (entry instanceof Election election && previous instanceof Election earlier) {
            renamedDistricts(districtsOnlyIn(election, earlier), districtsOnlyIn(earlier, election), found);
            absorbedMunicipalities(election, earlier, found);
        }
    }

    /** Harmless: such a district is shown without gains and losses. */
    private static void renamedDistricts(List<String> fresh, List<String> gone, DoubtList found) {
        if (!fresh.isEmpty() && !gone.isEmpty()) {
            found.add(
                    Severity.WARNING,
                    Location.ofKeys("districts", fresh.get(0)),
                    Acceptance.token("new-districts"),
                    English.allQuoted(fresh) + " cannot be compared with the previous election, which has "
                            + English.allQuoted(gone) + " instead",
                    "If a district is the same, give it the same \"id\" in both files; its \"name\" may differ.");
        }
    }

    private static List<String> districtsOnlyIn(Election one, Election other) {
        var ids = other.districts().stream().map(District::id).collect(Collectors.toSet());
        return one.districts().stream()
                .map(District::id)
                .filter(id -> !ids.contains(id))
                .toList();
    }

    /** Whichever neighbour took in a municipality that has vanished would be compared with only a part of itself. */
    private static void absorbedMunicipalities(Election election, Election previous, DoubtList found) {
        var continued = election.districts().stream()
                .flatMap(district -> district.municipalities().stream())
                .flatMap(it -> Stream.concat(Stream.of(it.id()), it.formerly().stream()))
                .collect(Collectors.toSet());
        for (var district : previous.districts()) {
            var all = PlaceVotes.municipalities(district);
            var gone = all.stream().filter(it -> !continued.contains(it.id())).toList();
            if (gone.size() < all.size()) {
                gone.forEach(place -> found.doubt(
                        Location.ofKeys("districts", district.id(), "municipalities"),
                        place.token("municipality-gone"),
                        "the previous election has " + place.quoted() + ", which no municipality continues",
                        "If it is missing, add it. If it has merged, add formerly: " + English.quoted(place.id())
                                + " to the one that it joined, whose gains and losses would otherwise be false."));
            }
        }
    }
}

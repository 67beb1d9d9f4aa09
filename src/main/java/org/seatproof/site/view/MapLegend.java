package org.seatproof.site.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seatproof.election.Result;

/**
 * The parties whose colours the maps of the districts show.
 *
 * @param strongest those that alone have the most votes in some district
 * @param holders those that alone hold the seats of some district
 * @param level whether some district has several strongest lists
 * @param singleSeats whether the seats are known and each district has one, so that a map can show who holds it
 */
public record MapLegend(List<PartyView> strongest, List<PartyView> holders, boolean level, boolean singleSeats) {
    static MapLegend of(List<PartyView> parties, List<DistrictView> districts, Result.Stage stage) {
        return new MapLegend(
                alone(parties, districts, DistrictView::strongest),
                alone(parties, districts, DistrictView::holders),
                districts.stream().anyMatch(district -> district.strongest().size() > 1),
                stage == Result.Stage.LISTS && districts.stream().allMatch(district -> district.seats() == 1));
    }

    private static List<PartyView> alone(
            List<PartyView> parties, List<DistrictView> districts, Function<DistrictView, List<ListView>> first) {
        var ids = districts.stream()
                .map(first)
                .filter(lists -> lists.size() == 1)
                .map(lists -> lists.get(0).party().id())
                .collect(Collectors.toSet());
        return parties.stream().filter(party -> ids.contains(party.tag().id())).toList();
    }
}

package org.seatproof.site.handout;

import java.util.List;
import org.seatproof.election.Result;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ListView;
import org.seatproof.site.view.NamedLink;

/**
 * What a district's handout says beyond its page.
 *
 * @param openSeats the seats that await a lot between lists
 * @param elected for each list that has any
 */
record DistrictSheet(int openSeats, List<ElectedOfList> elected) {
    record ElectedOfList(NamedLink party, List<String> names) {}

    static DistrictSheet of(DistrictView district) {
        int settled = district.lists().stream().mapToInt(ListView::seats).sum();
        var elected = district.lists().stream()
                .map(list -> new ElectedOfList(list.party(), electedNames(list)))
                .filter(list -> !list.names().isEmpty())
                .toList();
        return new DistrictSheet(district.seats() - settled, elected);
    }

    private static List<String> electedNames(ListView list) {
        return list.candidates().stream()
                .filter(candidate -> candidate.mandate() == Result.Mandate.ELECTED)
                .map(candidate -> candidate.name())
                .toList();
    }
}

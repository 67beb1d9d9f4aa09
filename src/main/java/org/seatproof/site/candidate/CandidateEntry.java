package org.seatproof.site.candidate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.seatproof.election.District;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.ListView;
import org.seatproof.site.view.NamedLink;
import org.seatproof.site.view.Slugs;

/**
 * A row of the list of all candidates.
 *
 * @param anchor made of the candidate's id if there is one, so that a link finds the same person after an update
 * @param listHref the list's place on its district's page
 * @param person with the details that the office has chosen to show
 * @param counted whether the district has any votes yet
 */
public record CandidateEntry(
        String anchor,
        NamedLink party,
        NamedLink district,
        String listHref,
        District.Candidate person,
        boolean counted,
        int rank,
        SeatDistance distance) {

    /** District by district and list by list, each list by rank. */
    public static List<CandidateEntry> all(ProvedResult proved, ElectionView view) {
        var districts =
                proved.election().districts().stream().collect(Collectors.toMap(District::id, district -> district));
        var views = new HashMap<List<String>, ListView>();
        view.districts()
                .forEach(district -> district.lists()
                        .forEach(list -> views.put(
                                List.of(list.district().id(), list.party().id()), list)));
        var entries = new ArrayList<CandidateEntry>();
        for (var cell : proved.result().cells()) {
            var district = Objects.requireNonNull(districts.get(cell.district()));
            var list = views.get(List.of(cell.district(), cell.party()));
            if (list == null || cell.candidates().isEmpty()) {
                continue;
            }
            var people =
                    Objects.requireNonNull(district.lists().get(cell.party())).candidates();
            var slugs = Slugs.slugs(people.stream().map(CandidateEntry::key).toList());
            boolean counted = !district.hasNotBegun();
            for (var standing : cell.candidates()) {
                var person = people.get(standing.position() - 1);
                var anchor = list.district().slug() + "." + list.party().slug() + "." + slugs.get(key(person));
                entries.add(new CandidateEntry(
                        anchor,
                        list.party(),
                        list.district(),
                        list.href(),
                        person,
                        counted,
                        standing.rank(),
                        SeatDistance.of(
                                standing,
                                cell,
                                proved.result().stage(),
                                list.toGain() == null ? null : list.toGain().votes())));
            }
        }
        return entries;
    }

    /** The prefix keeps one candidate's id apart from another's name. */
    private static String key(District.Candidate person) {
        return person.id() == null ? "name " + person.name() : "id " + person.id();
    }
}

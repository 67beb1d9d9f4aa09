package org.seatproof.site.origin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.view.NamedLink;

/**
 * The templates' variable {@code origins}. What the source does not state is absent from it.
 *
 * @param lists by the ids of district and party
 * @param districts by id
 * @param whole of the districts that state the panachage of all their lists or candidates; null if fewer than two do
 */
public record VoteOrigins(
        Map<String, Map<String, Composition>> lists,
        Map<String, PanachageView> districts,
        @Nullable PanachageView whole) {

    /** A list's party votes are the sum of the first two. */
    record Composition(
            long candidateVotes,
            long additionalVotes,
            @Nullable Long unchanged,
            @Nullable Long changed) {}

    record Variables(VoteOrigins origins) {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null) {
            return SitePart.NONE;
        }
        var election = context.body().parts().get(0).election();
        List<NamedLink> parties =
                view.parties().stream().map(party -> party.tag()).toList();
        var lists = new HashMap<String, Map<String, Composition>>();
        var districts = new HashMap<String, PanachageView>();
        var complete = new ArrayList<PanachageView.WeighedDistrict>();
        for (int index = 0; index < election.districts().size(); index++) {
            var district = election.districts().get(index);
            var shown = view.districts().get(index);
            if (district.hasNotBegun()) {
                continue;
            }
            district.lists().forEach((party, list) -> {
                var figures = list.figures();
                var additional = figures.additionalVotes();
                if (additional != null) {
                    lists.computeIfAbsent(district.id(), none -> new HashMap<>())
                            .put(
                                    party,
                                    new Composition(
                                            list.votes() - additional,
                                            additional,
                                            figures.unchangedBallots(),
                                            figures.changedBallots()));
                }
            });
            var alone = PanachageView.of(List.of(new PanachageView.WeighedDistrict(district, shown.tag(), 1)), parties);
            if (!alone.rows().isEmpty() || !alone.candidates().isEmpty()) {
                districts.put(district.id(), alone);
            }
            if (shown.seats() > 0
                    && (alone.rows().size() == district.lists().size()
                            || !alone.candidates().isEmpty())) {
                complete.add(new PanachageView.WeighedDistrict(district, shown.tag(), shown.seats()));
            }
        }
        var whole = complete.size() < 2 ? null : PanachageView.of(complete, parties);
        return new SitePart(List.of(), List.of(), new Variables(new VoteOrigins(lists, districts, whole)));
    }
}

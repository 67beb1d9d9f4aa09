package org.seatproof.site.origin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.view.NamedLink;

/**
 * The templates' variable {@code origins}. What the source does not state is absent from it.
 *
 * @param districts those that state anything
 * @param whole of the districts that state the panachage of all their lists or candidates; null if fewer than two do
 */
public record VoteOrigins(
        List<OfDistrict> districts, @Nullable PanachageView whole) {
    record OfDistrict(String id, List<Composition> lists, PanachageView panachage) {}

    /** A list's party votes are the sum of its candidates' and its additional votes. */
    record Composition(
            String party,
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
        var districts = new ArrayList<OfDistrict>();
        var complete = new ArrayList<PanachageView.WeighedDistrict>();
        for (int index = 0; index < election.districts().size(); index++) {
            var district = election.districts().get(index);
            var shown = view.districts().get(index);
            if (district.hasNotBegun()) {
                continue;
            }
            var lists = new ArrayList<Composition>();
            district.lists().forEach((party, list) -> {
                var figures = list.figures();
                var additional = figures.additionalVotes();
                if (additional != null) {
                    lists.add(new Composition(
                            party,
                            list.votes() - additional,
                            additional,
                            figures.unchangedBallots(),
                            figures.changedBallots()));
                }
            });
            var alone = PanachageView.of(List.of(new PanachageView.WeighedDistrict(district, shown.tag(), 1)), parties);
            if (!lists.isEmpty()
                    || !alone.rows().isEmpty()
                    || !alone.candidates().isEmpty()) {
                districts.add(new OfDistrict(district.id(), lists, alone));
            }
            if (shown.seats() > 0
                    && (alone.rows().size() == district.lists().size()
                            || !alone.candidates().isEmpty())) {
                complete.add(new PanachageView.WeighedDistrict(district, shown.tag(), shown.seats()));
            }
        }
        var whole = complete.size() < 2 ? null : PanachageView.of(complete, parties);
        return new SitePart(List.of(), List.of(), new Variables(new VoteOrigins(districts, whole)));
    }
}

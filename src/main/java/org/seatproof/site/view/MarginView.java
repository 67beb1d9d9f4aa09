package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Rules;
import org.seatproof.explain.margin.Margins;

/**
 * The fewest party votes that would have changed a seat.
 *
 * @param district where they are added or lost
 * @param ballots the unchanged ballots that hold that many votes; null where a ballot has one vote
 * @param shifts what would then differ, district by district, this district first
 */
public record MarginView(
        NamedLink district, long votes, @Nullable Long ballots, List<Shift> shifts) {

    /** The seats that would change hands in one district, gains first. */
    public record Shift(NamedLink district, List<SeatAmount> parties) {}

    static @Nullable MarginView of(Margins.@Nullable Margin margin, IndexedResult context) {
        if (margin == null) {
            return null;
        }
        var byDistrict = new LinkedHashMap<String, List<SeatAmount>>();
        byDistrict.put(margin.district(), new ArrayList<>());
        for (var change : margin.changes()) {
            var amounts = byDistrict.computeIfAbsent(change.district(), id -> new ArrayList<>());
            amounts.add(
                    change.seats() > 0 ? 0 : amounts.size(),
                    new SeatAmount(context.parties().get(change.party()), change.seats()));
        }
        var shifts = new ArrayList<Shift>();
        byDistrict.forEach((id, amounts) -> {
            if (!amounts.isEmpty()) {
                shifts.add(new Shift(context.districts().get(id), amounts));
            }
        });
        int perBallot = context.result().rules().support() == Rules.Support.VOTES
                ? 1
                : context.district(margin.district()).seats();
        return new MarginView(
                context.districts().get(margin.district()),
                margin.votes(),
                perBallot > 1 ? (margin.votes() + perBallot - 1) / perBallot : null,
                shifts);
    }
}

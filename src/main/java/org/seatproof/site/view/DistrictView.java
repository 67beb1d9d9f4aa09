package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.District;
import org.seatproof.election.Result;
import org.seatproof.site.chart.MapProjection;
import org.seatproof.site.figure.ShownDivisor;
import org.seatproof.site.figure.WorkedRounding;

/**
 * A district with its lists.
 *
 * @param seats its magnitude
 * @param votes all its party votes
 * @param magnitude the worked rounding of its population, where the seats come from that
 * @param waived whether the majority condition was lifted here
 * @param lists the strongest first
 * @param row one entry for each party, in their order; null where the party has no list
 * @param strongest the lists with the most votes; none while there are no votes
 * @param levelFirst whether more lists are strongest than the majority condition has seats for
 * @param holders the lists that have a seat
 * @param winners those, and the lists that may get one by a lot
 * @param compared whether its lists have changes against a previous election
 * @param shape its border, if the election has a map
 */
public record DistrictView(
        NamedLink tag,
        int seats,
        long votes,
        @Nullable ShownDivisor divisor,
        @Nullable WorkedRounding magnitude,
        District.@Nullable Progress progress,
        Overview.@Nullable Turnout turnout,
        boolean waived,
        List<ListView> lists,
        List<@Nullable ListView> row,
        List<ListView> strongest,
        boolean levelFirst,
        List<ListView> holders,
        List<ListView> winners,
        boolean compared,
        List<RebalancingView.Surprise> surprises,
        MapProjection.@Nullable Shape shape) {

    static DistrictView of(
            District district,
            IndexedResult index,
            ListViews all,
            @Nullable RebalancingView rebalancing,
            MapProjection.@Nullable Shape shape) {
        var id = district.id();
        var line = index.district(id);
        var magnitudes = index.result().magnitudes();
        var lists = all.in(id);
        var row = new ArrayList<@Nullable ListView>();
        index.result().parties().forEach(party -> row.add(all.find(id, party.id())));
        var strongest = lists.stream()
                .filter(list -> list.votes() > 0 && list.votes() == lists.get(0).votes())
                .toList();
        return new DistrictView(
                index.districts().get(id),
                line.seats(),
                index.votes(id),
                line.divisor() == null ? null : ShownDivisor.of(line.divisor(), line.range()),
                magnitudes == null || line.population() == null
                        ? null
                        : WorkedRounding.share(
                                Fraction.of(line.population()),
                                WorkedRounding.Printed.of(magnitudes.divisor()),
                                Rounding.STANDARD,
                                line.seats(),
                                line.tie()),
                district.progress(),
                Overview.Turnout.of(List.of(district)),
                index.result().waived().contains(id),
                lists,
                row,
                strongest,
                index.result().rules().winnerTakesOne() && line.seats() > 0 && strongest.size() > line.seats(),
                lists.stream().filter(list -> list.seats() > 0).toList(),
                lists.stream()
                        .filter(list -> list.seats() > 0 || list.tie() == Result.Tie.OPEN)
                        .toList(),
                lists.stream().anyMatch(list -> list.change() != null),
                rebalancing == null
                        ? List.of()
                        : rebalancing.surprises().stream()
                                .filter(each -> each.favoured().district().id().equals(id))
                                .toList(),
                shape == null || shape.path().isEmpty() ? null : shape);
    }
}

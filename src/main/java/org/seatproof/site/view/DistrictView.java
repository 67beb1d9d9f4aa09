package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.District;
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
        List<RebalancingView.Surprise> surprises,
        MapProjection.@Nullable Shape shape) {

    static DistrictView of(
            District district,
            IndexedResult context,
            ListViews all,
            @Nullable RebalancingView rebalancing,
            MapProjection.@Nullable Shape shape) {
        var id = district.id();
        var line = context.district(id);
        var magnitudes = context.result().magnitudes();
        var lists = all.in(id);
        var row = new ArrayList<@Nullable ListView>();
        context.result().parties().forEach(party -> row.add(all.find(id, party.id())));
        return new DistrictView(
                context.districts().get(id),
                line.seats(),
                context.votes(id),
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
                context.result().waived().contains(id),
                lists,
                row,
                lists.stream()
                        .filter(list ->
                                list.votes() > 0 && list.votes() == lists.get(0).votes())
                        .toList(),
                rebalancing == null
                        ? List.of()
                        : rebalancing.surprises().stream()
                                .filter(each -> each.favoured().district().id().equals(id))
                                .toList(),
                shape == null || shape.path().isEmpty() ? null : shape);
    }
}

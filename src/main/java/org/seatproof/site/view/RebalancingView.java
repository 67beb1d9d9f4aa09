package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.seatproof.explain.Rebalancing;

/**
 * Why seats do not simply follow the votes within each district.
 *
 * @param balances each admitted party's seats if every district rounded alone, against those that it is due
 * @param chains the transfers that lead from the one to the other
 * @param tiedAlone the districts in which rounding alone would end in a tie
 */
public record RebalancingView(
        List<Balance> balances, List<ChainView> chains, List<Surprise> surprises, List<Tag> tiedAlone) {

    /** A party's seats; {@code excess} is negative where it would lack some. */
    public record Balance(Tag party, int alone, int due, int excess) {}

    /**
     * A list that has more seats than others with more votes in its district.
     *
     * @param balances of the favoured party, then of those passed over
     */
    public record Surprise(
            ListView favoured, List<ListView> passedOver, List<Balance> balances, List<ChainView> chains) {}

    static RebalancingView of(Rebalancing facts, Context context, Lists lists) {
        var balances = new LinkedHashMap<String, Balance>();
        facts.balances()
                .forEach(each -> balances.put(
                        each.party(),
                        new Balance(
                                context.parties().get(each.party()),
                                each.alone(),
                                each.due(),
                                each.alone() - each.due())));
        var byList = new LinkedHashMap<List<String>, List<Rebalancing.Surprise>>();
        facts.surprises()
                .forEach(each -> byList.computeIfAbsent(
                                List.of(each.district(), each.favoured()), key -> new ArrayList<>())
                        .add(each));
        var surprises = new ArrayList<Surprise>();
        for (var pairs : byList.values()) {
            var favoured = lists.get(pairs.get(0).district(), pairs.get(0).favoured());
            var passedOver = pairs.stream()
                    .map(pair -> lists.get(pair.district(), pair.passedOver()))
                    .sorted(Comparator.comparingLong(ListView::votes).reversed())
                    .toList();
            surprises.add(new Surprise(
                    favoured,
                    passedOver,
                    Stream.concat(Stream.of(favoured), passedOver.stream())
                            .map(list -> Objects.requireNonNull(
                                    balances.get(list.party().id())))
                            .toList(),
                    ChainView.of(
                            pairs.stream()
                                    .flatMap(pair -> pair.chains().stream())
                                    .distinct()
                                    .toList(),
                            context)));
        }
        return new RebalancingView(
                List.copyOf(balances.values()),
                ChainView.of(facts.chains(), context),
                surprises,
                facts.tiedAlone().stream().map(context.districts()::get).toList());
    }
}

package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;
import org.seatproof.explain.Rebalancing;
import org.seatproof.site.figure.Figure;

/**
 * Why seats do not simply follow the votes within each district.
 *
 * @param balances each admitted party's seats if every district rounded alone, against those that it is due
 * @param seated those of the balances that have a seat either way
 * @param chains the transfers that lead from the one to the other
 * @param tiedAlone the districts in which rounding alone would end in a tie
 */
public record RebalancingView(
        List<Balance> balances,
        List<Balance> seated,
        List<ChainView> chains,
        List<Surprise> surprises,
        List<NamedLink> tiedAlone) {

    /**
     * A party's seats.
     *
     * @param excess negative where it would lack some
     * @param lacking the same number with the opposite sign
     * @param gainsIn the districts in which it gets those that it lacks
     */
    public record Balance(NamedLink party, int alone, int due, int excess, int lacking, List<NamedLink> gainsIn) {}

    /**
     * A list that has more seats than others with more votes in its district.
     *
     * @param lists the favoured one, then those passed over
     * @param balances of the favoured party, then of those passed over and those at the ends of the chains
     * @param alone what the district would give on its own: to these lists, and to the others for which that differs
     * @param othersSeated whether further lists have seats, which are then the same either way
     * @param tiedAlone whether that is only one way to settle a tie
     * @param unbalanced the first of the balances that is off
     * @param transfers how many those chains have in all
     * @param voterShare the favoured party's share of all support, in per cent
     * @param elsewhere those passed over that lack seats too, and get them in other districts
     */
    public record Surprise(
            ListView favoured,
            List<ListView> passedOver,
            List<ListView> lists,
            List<Balance> balances,
            List<ChainView> chains,
            List<SeatAmount> alone,
            boolean othersSeated,
            boolean tiedAlone,
            SurpriseCause cause,
            Balance unbalanced,
            int transfers,
            BigDecimal voterShare,
            List<Balance> elsewhere) {}

    /** Why a list has more seats than one with more votes. */
    public enum SurpriseCause {
        /** The parties' totals, which rest on the votes of other districts too. */
        OTHER_DISTRICTS,
        /** The parties' totals, which are given, or rest on this district alone. */
        PARTY_TOTALS
    }

    static RebalancingView of(Rebalancing facts, IndexedResult context, ListViews lists) {
        var chains = ChainView.of(facts.chains(), context);
        var balances = new LinkedHashMap<String, Balance>();
        for (var each : facts.balances()) {
            var gainsIn = chains.stream()
                    .filter(chain -> chain.to().id().equals(each.party()))
                    .map(chain ->
                            chain.transfers().get(chain.transfers().size() - 1).district())
                    .distinct()
                    .toList();
            balances.put(
                    each.party(),
                    new Balance(
                            context.parties().get(each.party()),
                            each.alone(),
                            each.due(),
                            each.alone() - each.due(),
                            each.due() - each.alone(),
                            gainsIn));
        }
        var byList = new LinkedHashMap<List<String>, List<Rebalancing.SurprisingPair>>();
        for (var pair : facts.surprises()) {
            byList.computeIfAbsent(List.of(pair.district(), pair.favoured()), key -> new ArrayList<>())
                    .add(pair);
        }
        return new RebalancingView(
                List.copyOf(balances.values()),
                balances.values().stream()
                        .filter(each -> each.alone() > 0 || each.due() > 0)
                        .toList(),
                chains,
                byList.values().stream()
                        .map(pairs -> surprise(pairs, facts, balances, context, lists))
                        .toList(),
                facts.tiedAlone().stream().map(context.districts()::get).toList());
    }

    /** From the pairs that one list is favoured in. */
    private static Surprise surprise(
            List<Rebalancing.SurprisingPair> pairs,
            Rebalancing facts,
            Map<String, Balance> balances,
            IndexedResult context,
            ListViews lists) {
        var favoured = lists.get(pairs.get(0).district(), pairs.get(0).favoured());
        var passedOver = pairs.stream()
                .map(pair -> lists.get(pair.district(), pair.passedOver()))
                .sorted(Comparator.comparingLong(ListView::votes).reversed())
                .toList();
        var chains = ChainView.of(
                pairs.stream()
                        .flatMap(pair -> pair.chains().stream())
                        .distinct()
                        .toList(),
                context);
        Function<NamedLink, Balance> balance = party -> Objects.requireNonNull(balances.get(party.id()));
        var all = Stream.concat(Stream.of(favoured), passedOver.stream()).toList();
        var involved = Stream.concat(
                        all.stream().map(ListView::party),
                        chains.stream().flatMap(chain -> Stream.of(chain.from(), chain.to())))
                .distinct()
                .map(balance)
                .toList();
        var elsewhere = passedOver.stream()
                .map(list -> balance.apply(list.party()))
                .filter(each -> !each.gainsIn().isEmpty() && !each.gainsIn().contains(favoured.district()));
        var allSupport = context.result().parties().stream()
                .map(Result.PartyResult::support)
                .reduce(Fraction.ZERO, Fraction::plus);
        var cause =
                context.result().seatsGiven() || context.result().districts().size() == 1
                        ? SurpriseCause.PARTY_TOTALS
                        : SurpriseCause.OTHER_DISTRICTS;
        var alone = alone(all, facts, lists);
        return new Surprise(
                favoured,
                passedOver,
                all,
                involved,
                chains,
                alone,
                alone.stream().mapToInt(SeatAmount::seats).sum()
                        < context.district(favoured.district().id()).seats(),
                facts.tiedAlone().contains(favoured.district().id()),
                cause,
                involved.stream().filter(each -> each.excess() != 0).findFirst().orElseThrow(),
                chains.stream().mapToInt(chain -> chain.transfers().size()).sum(),
                Figure.percent(context.party(favoured.party().id()).support(), allSupport),
                elsewhere.toList());
    }

    private static List<SeatAmount> alone(List<ListView> compared, Rebalancing facts, ListViews lists) {
        var district = compared.get(0).district().id();
        var seats = new HashMap<String, Integer>();
        facts.alone().stream()
                .filter(list -> list.district().equals(district))
                .forEach(list -> seats.put(list.party(), list.seats()));
        var differing = lists.in(district).stream()
                .filter(list -> seats.getOrDefault(list.party().id(), 0) != list.seats());
        return Stream.concat(compared.stream(), differing)
                .map(list -> new SeatAmount(
                        list.party(), seats.getOrDefault(list.party().id(), 0)))
                .distinct()
                .toList();
    }
}

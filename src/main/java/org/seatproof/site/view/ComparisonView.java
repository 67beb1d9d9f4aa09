package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.compare.Comparison;

/**
 * Other methods beside the official result.
 *
 * @param methods the official one first
 * @param rows the parties that win a seat under some method
 * @param anyOpen whether some method leaves a seat to a lot
 * @param shares null where fitting has no solution
 */
public record ComparisonView(
        List<Comparison.Alternative> methods,
        List<Row> rows,
        boolean anyOpen,
        @Nullable FairShares shares) {

    /** A party's seats under each method. */
    public record Row(NamedLink party, List<Seats> seats) {}

    /** Seats, and how many more they are than the official ones. */
    public record Seats(int seats, int excess) {}

    /**
     * The fitted shares, rounded one by one.
     *
     * @param partyTotals of the rounded shares
     * @param wrongTotals how many district and party totals that rounding misses
     * @param controlledDiffers in how many lists controlled rounding differs from the official seats
     */
    public record FairShares(
            List<NamedLink> parties,
            List<ShareRow> rows,
            List<Seats> partyTotals,
            int wrongTotals,
            int controlledDiffers) {}

    /** A district's shares, one for each party and null where it has none, and the total of their roundings. */
    public record ShareRow(NamedLink district, List<Comparison.@Nullable FairShare> shares, Seats total) {}

    static ComparisonView of(Comparison comparison, IndexedResult context, ListViews lists) {
        var parties = context.result().parties();
        var rows = new ArrayList<Row>();
        for (int i = 0; i < parties.size(); i++) {
            int index = i;
            var seats = comparison.alternatives().stream()
                    .map(method -> new Seats(
                            method.seats().get(index),
                            method.seats().get(index) - parties.get(index).seats()))
                    .toList();
            if (seats.stream().anyMatch(each -> each.seats() > 0)) {
                rows.add(new Row(context.parties().get(parties.get(i).id()), seats));
            }
        }
        return new ComparisonView(
                comparison.alternatives(),
                rows,
                comparison.alternatives().stream().anyMatch(method -> method.open() > 0),
                comparison.fairShares().isEmpty() ? null : shares(comparison.fairShares(), context, lists));
    }

    private static FairShares shares(List<Comparison.FairShare> shares, IndexedResult context, ListViews lists) {
        var byParty = shares.stream().collect(Collectors.groupingBy(Comparison.FairShare::party));
        var byDistrict = shares.stream().collect(Collectors.groupingBy(Comparison.FairShare::district));
        var parties = context.parties().all().stream()
                .filter(party -> byParty.containsKey(party.id()))
                .toList();
        var rows = new ArrayList<ShareRow>();
        for (var district : context.districts().all()) {
            var own = byDistrict.get(district.id());
            if (own != null) {
                var ofParty = own.stream().collect(Collectors.toMap(Comparison.FairShare::party, share -> share));
                var cells = new ArrayList<Comparison.@Nullable FairShare>();
                parties.forEach(party -> cells.add(ofParty.get(party.id())));
                rows.add(new ShareRow(
                        district,
                        cells,
                        total(own, context.district(district.id()).seats())));
            }
        }
        var partyTotals = parties.stream()
                .map(party -> total(
                        byParty.getOrDefault(party.id(), List.of()),
                        context.party(party.id()).seats()))
                .toList();
        long wrong = Stream.concat(rows.stream().map(ShareRow::total), partyTotals.stream())
                .filter(total -> total.excess() != 0)
                .count();
        long differing = shares.stream()
                .filter(share -> share.controlled()
                        != lists.get(share.district(), share.party()).seats())
                .count();
        return new FairShares(parties, rows, partyTotals, (int) wrong, (int) differing);
    }

    private static Seats total(List<Comparison.FairShare> shares, int due) {
        int seats = shares.stream().mapToInt(Comparison.FairShare::rounded).sum();
        return new Seats(seats, seats - due);
    }
}

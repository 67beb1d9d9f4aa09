package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Text;
import org.seatproof.site.chart.Coordinates;
import org.seatproof.site.chart.Hemicycle;
import org.seatproof.site.figure.Figure;

/**
 * Who holds the seats of a whole elected body.
 *
 * @param size all seats, those filled outside the method too
 * @param known whether there are seats to show; on election night there may only be votes
 * @param open the seats that await a lot between parties
 * @param unaffiliated the seats filled outside the method that belong to no party
 * @param rows the parties, by seats and then by support
 * @param compared whether the rows have changes against a previous election
 * @param listed the rows of the table of seats
 * @param folded the other rows: parties without a seat, gain or loss, where there are enough to fold them away
 * @param charted the rows that get a bar: parties with a seat, or with half a per cent of the voters
 * @param leaders those with the most seats
 * @param runnersUp those with the next most
 * @param departed the previous election's parties with seats that have no successor in this one
 * @param groups the hemicycle's, from left to right: the parties in the input's order, then the seats of none
 */
public record Chamber(
        int size,
        int apportioned,
        boolean known,
        int open,
        int unaffiliated,
        List<Row> rows,
        boolean compared,
        List<Row> listed,
        List<Row> folded,
        List<Row> charted,
        List<Row> leaders,
        List<Row> runnersUp,
        List<Departed> departed,
        List<Other> otherSeats,
        String dotRadius,
        List<Group> groups) {
    private static final int MOST_UNFOLDED = 4;
    private static final BigDecimal LEAST_CHARTED = new BigDecimal("0.5");

    /**
     * A party's line. Its share of voters comes from the supports, since summed party votes overweight large districts.
     *
     * @param other how many of its seats were filled outside the method
     * @param tied whether it may win one more seat by a lot
     * @param seatShare of the seats that the method fills, in per cent
     * @param voterBar the bar's length, in per cent of the chart's width
     * @param change against the previous election
     */
    public record Row(
            NamedLink party,
            int seats,
            int other,
            boolean tied,
            boolean excluded,
            BigDecimal voterShare,
            BigDecimal seatShare,
            String voterBar,
            String seatBar,
            @Nullable Change change) {}

    /**
     * A party's gain or loss.
     *
     * @param voterShare in percentage points: the difference of the two printed shares
     * @param formerly the names of its predecessors, if it was renamed or merged
     */
    public record Change(int seats, Figure voterShare, boolean newcomer, List<Text> formerly) {}

    /** A party that did not stand again. */
    public record Departed(Text name, int seats) {}

    /** Seats filled outside the method. */
    public record Other(Text name, int seats) {}

    /** Seats that lie together in the hemicycle; without a party they are {@code open} or unaffiliated. */
    public record Group(@Nullable NamedLink party, boolean open, int seats, Hemicycle.Wedge wedge) {}

    static Chamber of(BodyTotals now, @Nullable BodyTotals before, NamedLinks links) {
        var inOrder = rows(now, before != null && before.seatsKnown() ? before : null, links);
        var rows = inOrder.stream()
                .sorted(Comparator.comparingInt(Row::seats)
                        .thenComparing(row -> now.support(row.party().id()))
                        .reversed())
                .toList();
        int apportioned = now.parties().stream()
                .mapToInt(party -> now.apportioned(party.id()))
                .sum();
        int open = now.apportionedSize() - apportioned;
        int unaffiliated =
                now.size() - open - rows.stream().mapToInt(Row::seats).sum();
        var sizes = new ArrayList<>(inOrder.stream().map(Row::seats).toList());
        sizes.addAll(List.of(unaffiliated, open));
        var hemicycle = Hemicycle.of(sizes);
        var groups = IntStream.range(0, sizes.size())
                .filter(i -> sizes.get(i) > 0)
                .mapToObj(i -> new Group(
                        i < inOrder.size() ? inOrder.get(i).party() : null,
                        i == sizes.size() - 1,
                        sizes.get(i),
                        hemicycle.wedges().get(i)))
                .toList();
        var leaders = top(rows, Integer.MAX_VALUE);
        var minor =
                rows.stream().filter(row -> now.seatsKnown() && isMinor(row)).toList();
        var folded = minor.size() > MOST_UNFOLDED ? minor : List.<Row>of();
        return new Chamber(
                now.size(),
                now.apportionedSize(),
                now.seatsKnown(),
                open,
                unaffiliated,
                rows,
                rows.stream().anyMatch(row -> row.change() != null),
                folded.isEmpty()
                        ? rows
                        : rows.stream().filter(row -> !isMinor(row)).toList(),
                folded,
                rows.stream()
                        .filter(row -> row.seats() > 0 || row.voterShare().compareTo(LEAST_CHARTED) >= 0)
                        .toList(),
                leaders,
                leaders.isEmpty() ? leaders : top(rows, leaders.get(0).seats()),
                before == null ? List.of() : departed(now, before),
                now.otherSeats().stream()
                        .map(group -> new Other(group.name(), group.seats()))
                        .toList(),
                hemicycle.radius(),
                groups);
    }

    private static boolean isMinor(Row row) {
        return row.seats() == 0
                && !row.tied()
                && (row.change() == null || row.change().seats() == 0);
    }

    /** The rows that share the greatest number of seats below a limit. */
    private static List<Row> top(List<Row> rows, int below) {
        int most = rows.stream()
                .mapToInt(Row::seats)
                .filter(seats -> seats < below)
                .max()
                .orElse(0);
        return rows.stream().filter(row -> row.seats() == most && most > 0).toList();
    }

    private static List<Row> rows(BodyTotals now, @Nullable BodyTotals before, NamedLinks links) {
        var support = now.support();
        var size = Fraction.of(now.apportionedSize());
        Function<Party, BigDecimal> voters = party -> Figure.percent(now.support(party.id()), support);
        Function<Party, BigDecimal> seats = party -> Figure.percent(Fraction.of(now.apportioned(party.id())), size);
        double longest = now.parties().stream()
                .mapToDouble(
                        party -> voters.apply(party).max(seats.apply(party)).doubleValue())
                .max()
                .orElse(0);
        var rows = new ArrayList<Row>();
        for (var party : now.parties()) {
            var id = party.id();
            var lines = now.results()
                    .flatMap(result -> result.parties().stream())
                    .filter(line -> line.id().equals(id))
                    .toList();
            var voterShare = voters.apply(party);
            var seatShare = seats.apply(party);
            rows.add(new Row(
                    links.get(id),
                    now.seats(id),
                    now.seats(id) - now.apportioned(id),
                    lines.stream().anyMatch(line -> line.tie() == Result.Tie.OPEN),
                    now.seatsKnown() && !lines.isEmpty() && lines.stream().noneMatch(Result.PartyResult::eligible),
                    voterShare,
                    seatShare,
                    Coordinates.bar(voterShare.doubleValue(), longest),
                    Coordinates.bar(seatShare.doubleValue(), longest),
                    before == null || !now.seatsKnown() ? null : change(party, now.seats(id), voterShare, before)));
        }
        return rows;
    }

    private static Change change(Party party, int seats, BigDecimal voterShare, BodyTotals before) {
        var ids = before.predecessors(party);
        var support = ids.stream().map(before::support).reduce(Fraction.ZERO, Fraction::plus);
        var formerly = ids.equals(List.of(party.id()))
                ? List.<Text>of()
                : before.parties().stream()
                        .filter(old -> ids.contains(old.id()))
                        .map(Party::name)
                        .toList();
        return new Change(
                seats - ids.stream().mapToInt(before::seats).sum(),
                Figure.signed(voterShare.subtract(Figure.percent(support, before.support()))),
                ids.isEmpty(),
                formerly);
    }

    private static List<Departed> departed(BodyTotals now, BodyTotals before) {
        var succeeded = now.parties().stream()
                .flatMap(party -> before.predecessors(party).stream())
                .collect(Collectors.toSet());
        return before.parties().stream()
                .filter(party -> !succeeded.contains(party.id()) && before.seats(party.id()) > 0)
                .map(party -> new Departed(party.name(), before.seats(party.id())))
                .toList();
    }
}

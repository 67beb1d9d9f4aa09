package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.QuorumRule;
import org.seatproof.election.Result;
import org.seatproof.explain.margin.Margins;
import org.seatproof.site.figure.Figure;
import org.seatproof.site.figure.ShownDivisor;
import org.seatproof.site.figure.WorkedRounding;

/**
 * A party with its lists.
 *
 * @param seats from the superapportionment
 * @param standing its row in the table of seats
 * @param worked the superapportionment's rounding; null where the party takes no part in it
 * @param quorum how it stands against the hurdles; null without any
 * @param compared whether any of its lists has a change against a previous election
 * @param toQuorum the votes that it lacked for the quorum, or could have lost before missing it
 */
public record PartyView(
        NamedLink tag,
        boolean eligible,
        int seats,
        Result.@Nullable Tie tie,
        Figure votes,
        Figure support,
        Chamber.Row standing,
        @Nullable WorkedRounding worked,
        @Nullable ShownDivisor divisor,
        @Nullable Hurdles quorum,
        List<ListView> lists,
        boolean compared,
        @Nullable MarginView toGain,
        @Nullable MarginView toLose,
        @Nullable MarginView toQuorum) {

    /**
     * A party's shares in per cent, each with the digits that show on which side of its hurdle it lies.
     *
     * @param bestDistrict where it has its greatest share of the party votes
     */
    public record Hurdles(
            @Nullable NamedLink bestDistrict,
            @Nullable BigDecimal districtShare,
            @Nullable BigDecimal totalShare) {}

    static PartyView of(
            Result.PartyResult line,
            IndexedResult index,
            ListViews all,
            Chamber chamber,
            QuorumRule.PartyQuorum measured,
            Margins.@Nullable PartyMargins margins) {
        var result = index.result();
        var lists = all.of(line.id());
        var worked = result.divisor() == null || !line.eligible()
                ? null
                : WorkedRounding.share(
                        line.support(),
                        WorkedRounding.Printed.of(result.divisor()),
                        result.rules().superRounding(),
                        line.seats(),
                        line.tie());
        return new PartyView(
                index.parties().get(line.id()),
                line.eligible(),
                line.seats(),
                line.tie(),
                Figure.brief(votes(lists)),
                Figure.brief(line.support()),
                chamber.rows().stream()
                        .filter(row -> row.party().id().equals(line.id()))
                        .findFirst()
                        .orElseThrow(),
                worked,
                line.divisor() == null ? null : ShownDivisor.of(line.divisor(), line.range()),
                result.rules().quorum().exists() ? hurdles(measured, index) : null,
                lists,
                lists.stream().anyMatch(list -> list.change() != null),
                margins == null ? null : MarginView.of(margins.toGain(), index),
                margins == null ? null : MarginView.of(margins.toLose(), index),
                margins == null ? null : MarginView.of(margins.toQuorum(), index));
    }

    private static Fraction votes(List<ListView> lists) {
        return lists.stream().map(list -> Fraction.of(list.votes())).reduce(Fraction.ZERO, Fraction::plus);
    }

    private static Hurdles hurdles(QuorumRule.PartyQuorum measured, IndexedResult index) {
        var quorum = index.result().rules().quorum();
        var best = measured.inDistrict();
        var total = measured.inTotal();
        boolean hasVotes = best != null && best.part().signum() > 0;
        return new Hurdles(
                hasVotes ? index.districts().all().get(measured.bestDistrict()) : null,
                best == null || !hasVotes || quorum.district() == null
                        ? null
                        : Figure.percentAgainst(best.part(), best.whole(), quorum.district()),
                total == null || quorum.total() == null
                        ? null
                        : Figure.percentAgainst(total.part(), total.whole(), quorum.total()));
    }
}

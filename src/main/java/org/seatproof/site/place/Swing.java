package org.seatproof.site.place;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Election;
import org.seatproof.site.figure.Figure;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.NamedLink;

/**
 * The parties' gains and losses in the places that are counted, against the same places at the previous election.
 * Early in a count the plain shares mislead, since small places report first.
 *
 * @param municipalities how many are compared
 * @param districts how many more are compared as a whole, for want of figures by municipality
 * @param departed the earlier share of the parties that no longer stand; null if there are none
 */
public record Swing(
        int municipalities,
        int districts,
        List<Row> rows,
        @Nullable BigDecimal departed) {

    /** Shares in per cent, and their difference as printed. */
    public record Row(NamedLink party, BigDecimal now, BigDecimal before, Figure change) {}

    /** Null once the count is complete, and while no counted place can be compared. */
    static @Nullable Swing of(
            Election election, ElectionView view, List<LocatedMunicipality> places, PreviousPlaces previous) {
        if (election.districts().stream().allMatch(district -> district.progress() == null)) {
            return null;
        }
        var byDistrict = places.stream()
                .collect(Collectors.groupingBy(place -> place.district().id()));
        var now = new ArrayList<VoteWeights>();
        var before = new ArrayList<VoteWeights>();
        int wholeDistricts = 0;
        for (int i = 0; i < election.districts().size(); i++) {
            var district = election.districts().get(i);
            int seats = view.districts().get(i).seats();
            int found = now.size();
            for (var place : byDistrict.getOrDefault(district.id(), List.of())) {
                previous.of(place)
                        .filter(unused -> place.figures().counted() && place.allVotes() > 0)
                        .ifPresent(earlier -> {
                            now.add(VoteWeights.of(place.figures().votes(), seats, election.rules()));
                            before.add(earlier.votes());
                        });
            }
            var whole = VoteWeights.of(district.votesByParty(), seats, election.rules());
            var earlier = previous.of(district);
            if (found == now.size() && district.progress() == null && whole.anyVote() && earlier.isPresent()) {
                now.add(whole);
                before.add(earlier.get());
                wholeDistricts++;
            }
        }
        if (now.isEmpty()) {
            return null;
        }
        var earlier = VoteWeights.sum(before);
        var departed = earlier.without(election.parties());
        return new Swing(
                now.size() - wholeDistricts,
                wholeDistricts,
                rows(election, view, VoteWeights.sum(now), earlier),
                departed.isEmpty() ? null : earlier.share(departed));
    }

    private static List<Row> rows(Election election, ElectionView view, VoteWeights now, VoteWeights before) {
        var rows = new ArrayList<Row>();
        for (int i = 0; i < election.parties().size(); i++) {
            var party = election.parties().get(i);
            var share = now.share(List.of(party.id()));
            var earlier = before.share(party.previousIds());
            if (share.signum() > 0 || earlier.signum() > 0) {
                rows.add(new Row(view.parties().get(i).tag(), share, earlier, Figure.signed(share.subtract(earlier))));
            }
        }
        rows.sort(Comparator.comparing(Row::now).reversed());
        return rows;
    }
}

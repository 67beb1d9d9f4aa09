package org.seatproof.site.handout;

import java.util.*;
import java.util.Comparator;
import java.util.stream.*;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.*;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.ListView;
import org.seatproof.site.view.PartyView;
import org.seatproof.site.view.RebalancingView;

/**
 * The list, district and party that the explainer and the worksheet use as their example.
 *
 * @param surprise the surprising seat with the shortest explanation; null if there is none
 * @param list the surprising list, or else an ordinary one; null if no list has a worked rounding
 * @param district the district of that list
 * @param party the party of that list
 */
record ExplainerExamples(
        RebalancingView.@Nullable Surprise surprise,
        @Nullable ListView list,
        @Nullable DistrictView district,
        @Nullable PartyView party) {

    static ExplainerExamples of(ElectionView election) {
        var surprise = election.districts().stream()
                .flatMap(district -> district.surprises().stream())
                .min(Comparator.comparing((RebalancingView.Surprise each) -> !isPlain(each))
                        .thenComparingInt(ExplainerExamples::length))
                .orElse(null);
        var list = surprise != null ? surprise.favoured() : election.example();
        if (list == null) {
            return new ExplainerExamples(null, null, null, null);
        }
        return new ExplainerExamples(
                surprise,
                list,
                election.districts().stream()
                        .filter(district -> district.tag().equals(list.district()))
                        .findFirst()
                        .orElseThrow(),
                election.parties().stream()
                        .filter(party -> party.tag().equals(list.party()))
                        .findFirst()
                        .orElseThrow());
    }

    /** Whether no lot or majority condition is involved, and rounding each district alone leaves its party short. */
    private static boolean isPlain(RebalancingView.Surprise surprise) {
        return surprise.balances().get(0).excess() < 0
                && Stream.concat(Stream.of(surprise.favoured()), surprise.passedOver().stream())
                        .noneMatch(list -> list.tie() != null || list.guaranteed());
    }

    private static int length(RebalancingView.Surprise surprise) {
        return 2 * surprise.passedOver().size()
                + surprise.chains().stream()
                        .mapToInt(chain -> 1 + chain.transfers().size())
                        .sum();
    }
}

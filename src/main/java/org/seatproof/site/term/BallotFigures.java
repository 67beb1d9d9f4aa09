package org.seatproof.site.term;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.site.view.Overview;

/**
 * The electorate and the ballots of some districts. A figure is null unless every one of them states what it takes.
 *
 * @param ballots those cast, blank and invalid ones included
 * @param turnout in per cent; null until all of them are counted
 */
record BallotFigures(
        @Nullable Long electorate,
        @Nullable Long ballots,
        @Nullable Long blank,
        @Nullable Long invalid,
        @Nullable Long valid,
        @Nullable BigDecimal turnout) {

    static BallotFigures of(List<District> districts) {
        var electorate = sum(districts, it -> it.ballots().electorate());
        var ballots = sum(districts, it -> it.ballots().cast());
        var blank = sum(districts, it -> it.ballots().blank());
        var invalid = sum(districts, it -> it.ballots().invalid());
        boolean counted = districts.stream().allMatch(district -> district.progress() == null);
        var turnout = counted ? Overview.Turnout.of(ballots, electorate) : null;
        return new BallotFigures(
                electorate,
                ballots,
                blank,
                invalid,
                ballots == null || blank == null || invalid == null ? null : ballots - blank - invalid,
                turnout == null ? null : turnout.percent());
    }

    private static @Nullable Long sum(List<District> districts, Function<District, @Nullable Long> figure) {
        long sum = 0;
        for (var district : districts) {
            var stated = figure.apply(district);
            if (stated == null) {
                return null;
            }
            sum += stated;
        }
        return sum;
    }
}

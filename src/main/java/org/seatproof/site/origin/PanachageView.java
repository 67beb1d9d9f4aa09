package org.seatproof.site.origin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.District;
import org.seatproof.election.Panachage;
import org.seatproof.site.view.NamedLink;

/**
 * Who gave votes to whom, in one district or in several. All figures are weighed and then rounded.
 *
 * @param rows the parties whose panachage is known in each of these districts where they stand
 * @param largest the flow between two lists that is larger than all others; null at a tie, or if a row is unknown
 * @param candidates those with the most votes from other lists; none unless that is known of every candidate
 * @param districts how many it covers
 */
record PanachageView(List<Row> rows, @Nullable Flow largest, List<Drawing> candidates, int districts) {
    private static final int CANDIDATES_SHOWN = 5;

    /** @param divisor of its votes: the votes on one ballot, or 1 for the votes as they are */
    record WeighedDistrict(District district, NamedLink tag, int divisor) {}

    /**
     * @param sources the largest first, and none of 0
     * @param unheaded from ballots without a list's name; null unless each district states them
     */
    record Row(
            NamedLink party, List<Flow> sources, @Nullable Long unheaded) {}

    /** Votes for the candidates of one party, on ballots that bear another's name. */
    record Flow(NamedLink from, NamedLink to, long votes) {}

    record Drawing(String name, NamedLink party, NamedLink district, long votes) {}

    static PanachageView of(List<WeighedDistrict> districts, List<NamedLink> parties) {
        var rows = new ArrayList<Row>();
        boolean allKnown = true;
        for (var party : parties) {
            var received = new HashMap<String, Fraction>();
            boolean known = true;
            boolean unheadedKnown = true;
            for (var each : districts) {
                var list = each.district().lists().get(party.id());
                if (list != null) {
                    known &= list.panachage().isKnown();
                    unheadedKnown &= list.panachage().from().containsKey(Panachage.UNHEADED);
                    list.panachage()
                            .from()
                            .forEach((from, votes) ->
                                    received.merge(from, Fraction.of(votes, each.divisor()), Fraction::plus));
                }
            }
            allKnown &= known;
            if (known && !received.isEmpty()) {
                rows.add(row(party, received, unheadedKnown, parties));
            }
        }
        var flows = rows.stream().flatMap(row -> row.sources().stream()).toList();
        var largest = allKnown ? most(1, flows, Flow::votes) : List.<Flow>of();
        return new PanachageView(
                rows, largest.isEmpty() ? null : largest.get(0), candidates(districts, parties), districts.size());
    }

    private static Row row(
            NamedLink party, Map<String, Fraction> received, boolean unheadedKnown, List<NamedLink> parties) {
        var sources = parties.stream()
                .map(from -> new Flow(from, party, rounded(received.getOrDefault(from.id(), Fraction.ZERO))))
                .filter(flow -> flow.votes() > 0)
                .sorted(Comparator.comparingLong(Flow::votes).reversed())
                .toList();
        var unheaded = received.get(Panachage.UNHEADED);
        return new Row(party, sources, unheaded == null || !unheadedKnown ? null : rounded(unheaded));
    }

    private static List<Drawing> candidates(List<WeighedDistrict> districts, List<NamedLink> parties) {
        var all = new ArrayList<Drawing>();
        for (var each : districts) {
            for (var party : parties) {
                var list = each.district().lists().get(party.id());
                for (var candidate : list == null ? List.<District.Candidate>of() : list.candidates()) {
                    var panachage = candidate.panachage();
                    if (!panachage.isKnown()) {
                        return List.of();
                    }
                    long votes = panachage.total() - panachage.from().getOrDefault(Panachage.UNHEADED, 0L);
                    all.add(new Drawing(
                            candidate.name(), party, each.tag(), rounded(Fraction.of(votes, each.divisor()))));
                }
            }
        }
        return most(CANDIDATES_SHOWN, all, Drawing::votes);
    }

    /** At most so many, each with more votes than any that is left out. */
    private static <T> List<T> most(int count, List<T> all, ToLongFunction<T> votes) {
        var sorted =
                all.stream().sorted(Comparator.comparingLong(votes).reversed()).toList();
        long bar = sorted.size() > count ? votes.applyAsLong(sorted.get(count)) : 0;
        return sorted.stream().filter(each -> votes.applyAsLong(each) > bar).toList();
    }

    private static long rounded(Fraction votes) {
        return new BigDecimal(votes.numerator())
                .divide(new BigDecimal(votes.denominator()), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}

package org.seatproof.site.calculator.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;

/**
 * Reads the election that calculator-election.js has validated and written as words between spaces. Districts and
 * parties go by their places from 0, so no reader's text gets here. {@code -} stands for none, and each list starts with
 * its length:
 *
 * <pre>
 * support superRounding subRounding districtQuorum totalQuorum require base winnerTakesOne size
 * parties:   givenSeats competes exempt
 * districts: seats (the population, if there is a size), then each party's votes
 * lots:      district party
 * waived:    district
 * </pre>
 */
final class CalculatorRequest {
    private final StringTokenizer words;

    private CalculatorRequest(String request) {
        words = new StringTokenizer(request);
    }

    static Election read(String request) {
        // The count reads neither title nor date.
        return Election.of("", ElectionInfo.of(Text.of(""), LocalDate.of(2000, 1, 1)))
                .with(new CalculatorRequest(request)::fill);
    }

    private void fill(Election.ElectionCopy election) {
        election.rules = Rules.DEFAULT.with(rules -> {
            rules.support = Rules.Support.valueOf(words.nextToken());
            rules.superRounding = Rounding.valueOf(words.nextToken());
            rules.subRounding = Rounding.valueOf(words.nextToken());
            rules.quorum = new Rules.Quorum(
                    percent(),
                    percent(),
                    Rules.Quorum.Require.valueOf(words.nextToken()),
                    Rules.Quorum.Base.valueOf(words.nextToken()));
            rules.winnerTakesOne = flag();
        });
        election.size = seats();
        election.parties = list(this::party);
        election.districts = list(place -> district(place, election.parties, election.size != null));
        election.lots = list(place -> new Election.Lot(optional(), optional(), null));
        election.waived = list(place -> words.nextToken());
    }

    private Party party(int place) {
        return Party.of(Integer.toString(place)).with(party -> {
            party.seats = seats();
            party.competes = flag();
            party.exempt = flag();
        });
    }

    private District district(int place, List<Party> parties, boolean byPopulation) {
        return District.of(Integer.toString(place)).with(district -> {
            if (byPopulation) {
                district.population = Long.valueOf(words.nextToken());
            } else {
                district.seats = seats();
            }
            var lists = new LinkedHashMap<String, District.PartyList>();
            for (var party : parties) {
                var votes = optional();
                if (votes != null) {
                    lists.put(party.id(), District.PartyList.of(Long.parseLong(votes)));
                }
            }
            district.lists = lists;
        });
    }

    private <T> List<T> list(IntFunction<T> item) {
        var items = new ArrayList<T>();
        for (int length = Integer.parseInt(words.nextToken()); items.size() < length; ) {
            items.add(item.apply(items.size()));
        }
        return items;
    }

    private boolean flag() {
        return words.nextToken().equals("TRUE");
    }

    private @Nullable Integer seats() {
        var word = optional();
        return word == null ? null : Integer.valueOf(word);
    }

    private @Nullable BigDecimal percent() {
        var word = optional();
        return word == null ? null : new BigDecimal(word);
    }

    private @Nullable String optional() {
        var word = words.nextToken();
        return word.equals("-") ? null : word;
    }
}

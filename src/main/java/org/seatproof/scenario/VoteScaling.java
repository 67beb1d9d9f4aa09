package org.seatproof.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.seatproof.apportion.Fraction;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.election.Derivation;
import org.seatproof.election.District;
import org.seatproof.election.District.PartyList;

/** Multiplies votes by exact factors, and rounds each list once to the nearest whole number, a half upwards. */
final class VoteScaling {
    private VoteScaling() {}

    /**
     * A district's votes for its new number of seats, where each voter has one vote for each seat.
     *
     * @param origins the districts of the base that it is made of
     */
    static District toSeats(District district, int seats, List<District> origins, Map<String, Integer> seatsBefore)
            throws DerivationFailure {
        var voters = new HashMap<String, Fraction>();
        origins.forEach(origin -> addSupport(voters, origin, Objects.requireNonNull(seatsBefore.get(origin.id()))));
        return withVotes(
                district, party -> voters.getOrDefault(party, Fraction.ZERO).times(Fraction.of(seats)));
    }

    /**
     * The factors that give the named parties these shares of the support, the others keeping their proportions.
     *
     * @param votesPerVoter by district id; 1 where it is absent
     */
    static Derivation.SharesSet factors(
            List<District> districts, Map<String, Integer> votesPerVoter, Map<String, BigDecimal> percentages)
            throws DerivationFailure {
        var support = new HashMap<String, Fraction>();
        districts.forEach(district -> addSupport(support, district, votesPerVoter.getOrDefault(district.id(), 1)));
        var total = support.values().stream().reduce(Fraction.ZERO, Fraction::plus);
        var othersHave = total;
        var othersGet = total;
        var shares = new ArrayList<Derivation.Share>();
        for (var share : percentages.entrySet()) {
            var has = support.getOrDefault(share.getKey(), Fraction.ZERO);
            var gets = total.times(Fraction.of(share.getValue())).over(Fraction.of(100));
            if (has.signum() == 0) {
                throw new DerivationFailure(
                        English.quoted(share.getKey()) + " has no votes that could be scaled to a share",
                        "Leave it out.",
                        "shares");
            }
            shares.add(new Derivation.Share(share.getKey(), share.getValue(), gets.over(has)));
            othersHave = othersHave.minus(has);
            othersGet = othersGet.minus(gets);
        }
        if (othersHave.signum() == 0 && othersGet.signum() != 0) {
            throw new DerivationFailure(
                    "the shares add up to less than 100%, but no other party has votes",
                    "Raise them, or leave one party out to give it the rest.", "shares");
        }
        return new Derivation.SharesSet(
                List.copyOf(shares), othersHave.signum() == 0 ? null : othersGet.over(othersHave));
    }

    static District toShares(District district, Derivation.SharesSet set) throws DerivationFailure {
        var factors = new HashMap<String, Fraction>();
        set.shares().forEach(share -> factors.put(share.party(), share.factor()));
        var others = Objects.requireNonNullElse(set.othersFactor(), Fraction.ONE);
        return withVotes(
                district,
                party -> Fraction.of(Objects.requireNonNull(district.lists().get(party))
                                .votes())
                        .times(factors.getOrDefault(party, others)));
    }

    /** A district without seats adds no support. */
    private static void addSupport(Map<String, Fraction> support, District district, int votesPerVoter) {
        if (votesPerVoter > 0) {
            district.lists()
                    .forEach((party, list) ->
                            support.merge(party, Fraction.of(list.votes(), votesPerVoter), Fraction::plus));
        }
    }

    private static District withVotes(District district, Function<String, Fraction> exactVotes)
            throws DerivationFailure {
        var lists = new LinkedHashMap<String, PartyList>();
        for (var list : district.lists().entrySet()) {
            var votes = exactVotes.apply(list.getKey()).rounded(0, RoundingMode.HALF_UP);
            if (votes.compareTo(BigDecimal.valueOf(Limits.VOTES)) > 0) {
                throw DerivationFailure.tooManyVotes();
            }
            lists.put(list.getKey(), list.getValue().with(copy -> copy.votes = votes.longValueExact()));
        }
        return district.with(copy -> copy.lists = lists);
    }
}

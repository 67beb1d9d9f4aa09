package org.seatproof.explain.certain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.count.PartySupport;
import org.seatproof.count.VoteMatrix;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.explain.certain.CertainSeats.Unlimited;

/** The votes that can still come, district by district. */
final class OutstandingVotes {
    /** With more than this to come, sums of votes could overflow. */
    private static final long MOST_VOTES = 1_000_000_000_000_000_000L;

    /** The votes so far, as a {@link VoteMatrix}. */
    final long[][] counted;

    final int[] magnitudes;
    final long electors;

    /** The districts that are not fully counted. */
    final List<OpenDistrict> open;

    private final long[] countedSums;

    /** By open district, where support is rounded: what its parties need for their next unit of it, the cheapest first. */
    private final Map<Integer, List<NextUnit>> nextUnits = new HashMap<>();

    private record NextUnit(int party, long votes) {}

    /** A district in which up to {@code votes} more can go, in any split, to these parties. */
    record OpenDistrict(int index, long votes, BitSet parties) {}

    /** A municipality or a whole district, and whether any party may stand there or only its district's lists. */
    private record UncountedPlace(@Nullable Long electorate, boolean anyParty) {}

    /** A district or a municipality as far as it is counted. */
    private record CountedPlace(int magnitude, long votes, Ballots ballots) {
        boolean fits(int perElector) {
            long voters = (votes + perElector - 1) / perElector;
            return Stream.of(ballots.cast(), ballots.electorate()).allMatch(most -> most == null || voters <= most);
        }

        /** With one seat, or without the number of ballots, few votes do not show that a ballot holds only one. */
        boolean couldShowSeveralVotes() {
            return magnitude > 1 && votes > 0 && ballots.cast() != null;
        }
    }

    private OutstandingVotes(long[][] counted, int[] magnitudes, long electors, List<OpenDistrict> open) {
        this.counted = counted;
        this.magnitudes = magnitudes;
        this.electors = electors;
        this.open = open;
        countedSums = Arrays.stream(counted)
                .mapToLong(row -> Arrays.stream(row).sum())
                .toArray();
    }

    private static boolean isBeingCounted(Election election, Result result) {
        return election.about().status() == ElectionInfo.Status.INTERIM
                && election.derivation() == null
                && result.districts().stream().noneMatch(district -> district.tie() == Result.Tie.OPEN);
    }

    static Optional<Unlimited> whyUnlimited(Election election, Result result) {
        if (!isBeingCounted(election, result)) {
            return Optional.empty();
        }
        var magnitudes = VoteMatrix.magnitudes(result);
        var uncounted = IntStream.range(0, magnitudes.length)
                .boxed()
                .flatMap(index -> uncounted(election.districts().get(index), magnitudes[index]).stream())
                .toList();
        // Exports write 0 for an electorate that is not reported yet.
        if (uncounted.stream().anyMatch(place -> place.electorate == null || place.electorate == 0)) {
            return Optional.of(Unlimited.ELECTORATE_UNKNOWN);
        }
        return uncounted.isEmpty()
                        || counted(election, magnitudes).stream()
                                .allMatch(place -> place.fits(Math.max(1, place.magnitude)))
                ? Optional.empty()
                : Optional.of(Unlimited.VOTES_EXCEED_ELECTORS);
    }

    static Optional<OutstandingVotes> of(Election election, Result result) {
        if (!isBeingCounted(election, result) || whyUnlimited(election, result).isPresent()) {
            return Optional.empty();
        }
        var magnitudes = VoteMatrix.magnitudes(result);
        var soFar = counted(election, magnitudes);
        boolean oneVoteEach = election.rules().support() == Rules.Support.VOTES
                && soFar.stream().allMatch(place -> place.fits(1))
                && soFar.stream().anyMatch(CountedPlace::couldShowSeveralVotes);
        var open = new ArrayList<OpenDistrict>();
        long electors = 0;
        long room = MOST_VOTES;
        for (int index = 0; index < magnitudes.length; index++) {
            var district = election.districts().get(index);
            int perElector = oneVoteEach ? 1 : Math.max(1, magnitudes[index]);
            long votes = 0;
            var parties = new BitSet();
            for (var place : uncounted(district, magnitudes[index])) {
                if (place.electorate == null || place.electorate > room / perElector) {
                    return Optional.empty();
                }
                electors += place.electorate;
                votes += place.electorate * perElector;
                room -= place.electorate * perElector;
                for (int party = 0; party < election.parties().size(); party++) {
                    if (place.anyParty
                            || district.lists()
                                    .containsKey(election.parties().get(party).id())) {
                        parties.set(party);
                    }
                }
            }
            if (!parties.isEmpty()) {
                open.add(new OpenDistrict(index, votes, parties));
            }
        }
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutstandingVotes(VoteMatrix.of(election), magnitudes, electors, open));
    }

    private static List<UncountedPlace> uncounted(District district, int magnitude) {
        var progress = district.progress();
        // Only votes of 0 say who stands. Candidates and numbers may be given for just some of the lists.
        boolean anyParty = district.lists().isEmpty()
                || !district.lists().values().stream().allMatch(District.PartyList.of(0)::equals);
        if (progress == null) {
            // The count takes a district of an interim file that has seats and no votes for uncounted, marked or not.
            boolean awaited = magnitude > 0 && district.municipalities().isEmpty() && votesIn(district) == 0;
            return awaited ? List.of(new UncountedPlace(district.ballots().electorate(), anyParty)) : List.of();
        }
        if (district.municipalities().isEmpty()) {
            // Of a district that is partly counted, nothing says how many of its electors are still to come.
            return List.of(new UncountedPlace(
                    progress.counted() == 0 ? district.ballots().electorate() : null, anyParty));
        }
        // Once the count has begun, a district's lists may be just those that have had votes so far.
        return district.municipalities().stream()
                .filter(place -> !place.counted())
                .map(place -> new UncountedPlace(
                        place.ballots().electorate(),
                        progress.counted() > 0 || place.votes().isEmpty()))
                .toList();
    }

    private static List<CountedPlace> counted(Election election, int[] magnitudes) {
        var places = new ArrayList<CountedPlace>();
        for (int index = 0; index < magnitudes.length; index++) {
            var district = election.districts().get(index);
            places.add(new CountedPlace(magnitudes[index], votesIn(district), district.ballots()));
            for (var municipality : district.municipalities()) {
                long votes = municipality.votes().values().stream().reduce(0L, Long::sum);
                places.add(new CountedPlace(magnitudes[index], votes, municipality.ballots()));
            }
        }
        return places;
    }

    private static long votesIn(District district) {
        return district.lists().values().stream()
                .mapToLong(District.PartyList::votes)
                .sum();
    }

    /** The seats of the districts in which a party has votes or may still get some. No apportionment gives it more. */
    int seatsWithinReach(int party) {
        var within = new BitSet();
        open.forEach(district -> within.set(district.index, district.parties.get(party)));
        return IntStream.range(0, magnitudes.length)
                .filter(district -> within.get(district) || counted[district][party] > 0)
                .map(district -> magnitudes[district])
                .sum();
    }

    /** All party votes of a district so far. */
    long countedIn(int district) {
        return countedSums[district];
    }

    /** The scaled support that these further votes add to a party. */
    BigInteger gain(PartySupport support, int district, int party, long votes) {
        long before = counted[district][party];
        return support.scaledOfList(district, before + votes).subtract(support.scaledOfList(district, before));
    }

    /** The fewest further votes that add this scaled support to a party; the greatest long if none do. */
    long votesFor(PartySupport support, int district, int party, BigInteger gain) {
        long before = counted[district][party];
        return support.votesFor(district, support.scaledOfList(district, before).add(gain))
                .filter(votes -> votes.bitLength() < Long.SIZE)
                .map(votes -> votes.longValue() - before)
                .orElse(Long.MAX_VALUE);
    }

    /** The most scaled support that these parties can still gain together. */
    BigInteger mostGain(PartySupport support, BitSet parties) {
        return open.stream()
                .map(district -> mostGain(support, district, parties))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /**
     * Where support is rounded, a list's next unit can cost fewer votes than its later ones, which cost the same for
     * all lists. So each list gets its next unit, the cheapest first, and one of them gets the votes that are left.
     */
    private BigInteger mostGain(PartySupport support, OpenDistrict district, BitSet parties) {
        if (!district.parties.intersects(parties)) {
            return BigInteger.ZERO;
        }
        if (!support.isRounded()) {
            return support.scaledOfList(district.index, district.votes);
        }
        var units = nextUnits
                .computeIfAbsent(
                        district.index,
                        index -> district.parties.stream()
                                .mapToObj(party -> new NextUnit(party, votesFor(support, index, party, BigInteger.ONE)))
                                .sorted(Comparator.comparingLong(NextUnit::votes))
                                .toList())
                .stream()
                .filter(unit -> parties.get(unit.party))
                .toList();
        long gain = 0;
        long left = district.votes;
        for (var unit : units.subList(1, units.size())) {
            if (unit.votes <= left - units.get(0).votes) {
                gain++;
                left -= unit.votes;
            }
        }
        return gain(support, district.index, units.get(0).party, left).add(BigInteger.valueOf(gain));
    }
}

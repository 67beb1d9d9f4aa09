package org.seatproof.exercise;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.base.BundledFiles;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.doubt.Doubts;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.proof.Proof;

/**
 * A fictional election that can be done by hand: votes in hundreds, no tie, divisors of at most two digits, and two or
 * three passes, so that the party divisors move a seat. It is drawn at random until all of that holds, and no figure
 * looks like a slip.
 */
public record InventedElection(long seed, Election election) {
    public static final int FEWEST = 2;
    public static final int MOST = 6;

    private static final int MOST_DIGITS = 2;
    private static final LocalDate DATE = LocalDate.of(2030, 3, 3);

    /** The same arguments always give the same election. Both sizes lie from {@link #FEWEST} to {@link #MOST}. */
    public static InventedElection of(long seed, int districts, int parties) {
        if (Math.min(districts, parties) < FEWEST || Math.max(districts, parties) > MOST) {
            throw new IllegalArgumentException("not a size for an exercise: " + districts + " × " + parties);
        }
        // Random's sequence is specified, but starts alike for neighbouring seeds, so the seed is mixed first.
        var random = new Random(new SplittableRandom(seed).nextLong());
        return Stream.generate(() -> draw(random, districts, parties))
                .filter(InventedElection::isSuitable)
                .map(election -> new InventedElection(seed, election))
                .findFirst()
                .orElseThrow();
    }

    private static Election draw(Random random, int districtCount, int partyCount) {
        var parties = "ABCDEF"
                .substring(0, partyCount)
                .chars()
                .mapToObj(id -> Party.of(Character.toString(id)))
                .toList();
        var districts = new ArrayList<District>();
        for (var id : List.of("I", "II", "III", "IV", "V", "VI").subList(0, districtCount)) {
            int seats = partyCount + random.nextInt(6);
            var votes = new LinkedHashMap<String, Long>();
            parties.forEach(party -> votes.put(party.id(), 100L * (3 + random.nextInt(20 * seats / partyCount))));
            districts.add(District.of(id, seats, votes));
        }
        return Election.of(
                        "exercise", ElectionInfo.of(Text.of("exercise"), DATE).with(about -> {
                            about.kind = ElectionInfo.Kind.FICTIONAL;
                            about.status = ElectionInfo.Status.FINAL;
                        }))
                .with(copy -> {
                    copy.rules = Rules.DEFAULT.with(rules -> rules.support = Rules.Support.VOTES);
                    copy.parties = parties;
                    copy.districts = districts;
                });
    }

    private static boolean isSuitable(Election election) {
        if (!(Count.of(election) instanceof CountOutcome.Done done)
                || done.result().outcome() != Result.Outcome.UNIQUE) {
            return false;
        }
        var result = done.result();
        var divisors = Stream.of(
                        Stream.of(result.divisor()),
                        result.parties().stream().map(Result.PartyResult::divisor),
                        result.districts().stream().map(Result.DistrictResult::divisor))
                .flatMap(each -> each);
        return result.parties().stream()
                                .map(Result.PartyResult::seats)
                                .distinct()
                                .count()
                        > 1
                && divisors.allMatch(InventedElection::isShort)
                && HandScaling.of(task(election, result))
                        .filter(scaling -> scaling.passes().size() > 1 && scaling.digits() <= MOST_DIGITS)
                        .isPresent()
                && Doubts.about(election, Optional.empty()).isEmpty()
                && Doubts.aboutResult(election, Proof.prove(election, result).result())
                        .isEmpty();
    }

    private static boolean isShort(@Nullable Divisor divisor) {
        return Optional.ofNullable(divisor)
                .flatMap(Divisor::rational)
                .flatMap(Fraction::decimal)
                .filter(value -> value.stripTrailingZeros().precision() <= MOST_DIGITS)
                .isPresent();
    }

    static HandScaling.Task task(Election election, Result result) {
        return new HandScaling.Task(
                election.districts().stream()
                        .map(district -> district.lists().values().stream()
                                .map(District.PartyList::votes)
                                .toList())
                        .toList(),
                result.districts().stream().map(Result.DistrictResult::seats).toList(),
                result.parties().stream().map(Result.PartyResult::seats).toList(),
                result.rules().subRounding());
    }

    /** The election file, which holds no answers. */
    public String yaml() {
        var districts = election.districts().stream()
                .map(district -> "  - {id: " + district.id() + ", seats: " + district.seats() + ", votes: {"
                        + district.lists().entrySet().stream()
                                .map(list ->
                                        list.getKey() + ": " + list.getValue().votes())
                                .collect(Collectors.joining(", "))
                        + "}}")
                .collect(Collectors.joining("\n"));
        return new String(BundledFiles.bytes("exercise/election.yaml"), StandardCharsets.UTF_8)
                .replace("SEED", Long.toString(seed))
                .replace("DISTRICT_COUNT", Integer.toString(election.districts().size()))
                .replace("PARTY_COUNT", Integer.toString(election.parties().size()))
                .replace(
                        "PARTIES",
                        election.parties().stream()
                                .map(party -> "{id: " + party.id() + "}")
                                .collect(Collectors.joining(", ")))
                .replace("DISTRICTS", districts);
    }
}

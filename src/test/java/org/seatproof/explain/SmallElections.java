package org.seatproof.explain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.seatproof.Elections;
import org.seatproof.apportion.Rounding;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Rules.Quorum;

/** Seeded elections with so few votes that ties, zeros and impossible neighbours are common, under every rule. */
public final class SmallElections {
    private static final List<String> PERCENTS = List.of("0", "5", "10", "12.5", "20", "25", "40");

    private SmallElections() {}

    /** One whose lists have seats, with some ties open and some settled by lot, and waivers where they are needed. */
    public static Elections of(long seed, long mostVotes) {
        var random = new Random(seed);
        while (true) {
            var election = settle(draw(random, mostVotes), random);
            if (election != null) {
                return election;
            }
        }
    }

    private static Elections draw(Random random, long mostVotes) {
        var votes = new long[1 + random.nextInt(4)][1 + random.nextInt(4)];
        for (var row : votes) {
            Arrays.setAll(row, party -> random.nextInt(6) == 0 ? -random.nextInt(2) : 1 + random.nextLong(mostVotes));
        }
        var magnitudes = random.ints(votes.length, random.nextInt(4) == 0 ? 0 : 1, 3 + random.nextInt(4))
                .toArray();
        var election = Elections.of(votes)
                .seats(magnitudes)
                .support(any(random, Rules.Support.values()))
                .rounding(rounding(random), rounding(random))
                .quorum(new Quorum(
                        percent(random),
                        percent(random),
                        any(random, Quorum.Require.values()),
                        any(random, Quorum.Base.values())));
        if (random.nextInt(8) == 0) {
            var given = new int[votes[0].length];
            random.ints(Arrays.stream(magnitudes).sum(), 0, given.length).forEach(party -> given[party]++);
            election.partySeats(given);
        }
        return random.nextBoolean() ? election.winnerTakesOne() : election;
    }

    private static @Nullable Elections settle(Elections election, Random random) {
        if (election.tally() instanceof CountOutcome.Impossible) {
            election.waived("D1");
        }
        while (election.tally() instanceof CountOutcome.Done done
                && done.result().size() > 0) {
            var result = done.result();
            var party = result.parties().stream()
                    .filter(line -> line.tie() == Result.Tie.OPEN)
                    .findFirst();
            var cell = result.cells().stream()
                    .filter(list -> list.tie() == Result.Tie.OPEN)
                    .findFirst();
            if (party.isPresent()) {
                election.lot(null, party.get().id());
            } else if (cell.isPresent() && random.nextBoolean()) {
                election.lot(cell.get().district(), cell.get().party());
            } else {
                return election;
            }
        }
        return null;
    }

    public static <T> T any(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Rounding rounding(Random random) {
        return random.nextInt(3) == 0 ? Rounding.STANDARD : any(random, Rounding.values());
    }

    private static @Nullable BigDecimal percent(Random random) {
        return random.nextBoolean() ? null : new BigDecimal(PERCENTS.get(random.nextInt(PERCENTS.size())));
    }
}

package org.seatproof.count;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seatproof.Elections;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Rules;

/** Seeded small elections under every rule, with so few votes that ties of every kind are common. */
public final class SmallElections {
    private static final long[] VOTES = {Elections.NO_LIST, 0, 1, 1, 2, 3, 3, 6, 9, 15, 40};

    private SmallElections() {}

    public static Elections of(long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        var votes = new long[1 + random.nextInt(3)][1 + random.nextInt(4)];
        for (var row : votes) {
            Arrays.setAll(row, party -> VOTES[random.nextInt(VOTES.length)]);
            row[random.nextInt(row.length)] = 3;
        }
        var sub = rounding(random);
        int least = sub.seatsEveryone() ? 3 : random.nextInt(2);
        var election = Elections.of(votes)
                .seats(random.ints(votes.length, least, least + 4).toArray())
                .rounding(rounding(random), sub)
                .support(pick(random, Rules.Support.values()))
                .candidateTies(pick(random, Rules.CandidateTies.values()));
        if (random.nextBoolean()) {
            election.quorum(new Rules.Quorum(
                    percent(random),
                    percent(random),
                    pick(random, Rules.Quorum.Require.values()),
                    pick(random, Rules.Quorum.Base.values())));
        }
        if (random.nextInt(3) == 0) {
            election.winnerTakesOne();
        }
        if (random.nextInt(8) == 0) {
            election.populations(
                    1 + random.nextInt(8), random.longs(votes.length, 1, 6).toArray());
        }
        return election.candidates(
                "D1", "A", random.longs(random.nextInt(5), 0, 3).toArray());
    }

    private static Rounding rounding(Random random) {
        return random.nextBoolean() ? Rounding.STANDARD : pick(random, Rounding.values());
    }

    private static @Nullable BigDecimal percent(Random random) {
        return random.nextInt(3) == 0 ? null : new BigDecimal(pick(random, new String[] {"0", "10", "12.5", "25"}));
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}

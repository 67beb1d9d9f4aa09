package org.seatproof.explain.certain;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seatproof.count.PartySupport;
import org.seatproof.explain.matrix.Steps;

/**
 * Whether the outstanding votes can be split so that some parties each gain a given support.
 *
 * <p>Votes are whole and weigh differently in each district, so this is a packing problem. The search is therefore
 * limited in tries, and past the limit it answers "perhaps", which can only leave a certain seat shown as open.
 */
final class VoteSplits {
    private static final int MOST_TRIES = 4000;

    /** For up to this many parties every group of them is tested, and for more only all together. */
    private static final int MOST_PARTIES_FOR_GROUPS = 8;

    /** With more open districts × parties than this, the splits could not all be tried, and the recursion grows deep. */
    private static final int MOST_LISTS_TO_SPLIT = 100;

    private final OutstandingVotes outstanding;
    private final PartySupport support;
    private final Steps steps;
    private final Map<BitSet, BigInteger> mostGains = new HashMap<>();
    private int tries;

    /** The scaled support that a party is to gain. */
    record Need(int party, BigInteger support) {}

    VoteSplits(OutstandingVotes outstanding, PartySupport support, Steps steps) {
        this.steps = steps;
        this.outstanding = outstanding;
        this.support = support;
    }

    /** The most scaled support that these parties can gain together. The set must not be changed afterwards. */
    BigInteger mostGain(BitSet parties) {
        return mostGains.computeIfAbsent(parties, unknown -> {
            steps.take(outstanding.open.size()
                    * (Steps.OBJECT + (support.isRounded() ? 4L * outstanding.counted[0].length : 0)));
            return outstanding.mostGain(support, parties);
        });
    }

    void resetTries() {
        tries = 0;
    }

    /** Counts one try. */
    boolean isOutOfTries() {
        steps.take(10L * Steps.OBJECT);
        return ++tries > MOST_TRIES;
    }

    /** False only if no split meets all the needs. */
    boolean mayMeet(List<Need> needs) {
        if (needs.isEmpty()) {
            return true;
        }
        if (!isWithinReach(needs)) {
            return false;
        }
        for (int group = 1; needs.size() <= MOST_PARTIES_FOR_GROUPS && group < 1 << needs.size(); group++) {
            if (!isWithinReach(BitSet.valueOf(new long[] {group}).stream()
                    .mapToObj(needs::get)
                    .toList())) {
                return false;
            }
        }
        if ((long) outstanding.open.size() * needs.size() > MOST_LISTS_TO_SPLIT) {
            return true;
        }
        var lacking = needs.stream().map(Need::support).toArray(BigInteger[]::new);
        return split(needs, lacking, 0, 0, outstanding.open.get(0).votes());
    }

    /** Hall's condition: a group cannot need more than all the votes that can go to its parties are worth. */
    private boolean isWithinReach(List<Need> group) {
        var parties = new BitSet();
        steps.take(10L * Steps.OBJECT);
        group.forEach(need -> parties.set(need.party));
        var needed = group.stream().map(Need::support).reduce(BigInteger.ZERO, BigInteger::add);
        return needed.compareTo(mostGain(parties)) <= 0;
    }

    /** Tries each number of the votes {@code left} in one open district for the party of need {@code next}. */
    private boolean split(List<Need> needs, BigInteger[] lacking, int open, int next, long left) {
        if (Arrays.stream(lacking).allMatch(amount -> amount.signum() <= 0) || isOutOfTries()) {
            return true;
        }
        boolean lastDistrict = open == outstanding.open.size() - 1;
        if (next == needs.size()) {
            return !lastDistrict
                    && split(
                            needs,
                            lacking,
                            open + 1,
                            0,
                            outstanding.open.get(open + 1).votes());
        }
        var district = outstanding.open.get(open);
        int party = needs.get(next).party;
        var before = lacking[next];
        long enough = before.signum() <= 0 ? 0 : outstanding.votesFor(support, district.index(), party, before);
        long most = district.parties().get(party) ? Math.min(left, enough) : 0;
        // In the last district nothing less than enough will do, and the last party need leave nothing to others.
        long fewest = lastDistrict ? enough : next == needs.size() - 1 ? most : 0;
        boolean met = false;
        for (long votes = most; votes >= fewest && !met; votes--) {
            lacking[next] = before.subtract(outstanding.gain(support, district.index(), party, votes));
            met = split(needs, lacking, open, next + 1, left - votes);
        }
        lacking[next] = before;
        return met;
    }
}

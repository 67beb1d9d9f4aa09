package org.seatproof.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

/** The quorum: which parties take part, and by which figures. The count, the margins and the pages all ask here. */
public final class QuorumRule {
    /** A party's part of a whole, beside the hurdle that it must reach. */
    public record Measurement(Fraction part, Fraction whole, Hurdle hurdle) {
        public boolean isReached() {
            return hurdle.isReachedBy(part, whole);
        }

        /** What the party needs of this whole. */
        public Fraction needed() {
            return hurdle.of(whole);
        }
    }

    /**
     * How one party stands to the quorum.
     *
     * @param admitted whether it takes part: it competes, and reaches the quorum or is exempt from it
     * @param bestDistrict the index of the first district in which its share is greatest; -1 where the rules have no
     *     district quorum, or no district has votes
     * @param inDistrict its party votes among all in that district; null if there is no such district
     * @param inTotal its support or votes among those of all parties; null where the rules have no total quorum
     */
    public record PartyQuorum(
            boolean admitted,
            int bestDistrict,
            @Nullable Measurement inDistrict,
            @Nullable Measurement inTotal) {}

    private QuorumRule() {}

    /** A hurdle that the rules lack is passed over. */
    private static boolean passes(Rules.Quorum quorum, boolean inDistrict, boolean inTotal) {
        if (quorum.district() == null || quorum.total() == null) {
            return (quorum.district() == null || inDistrict) && (quorum.total() == null || inTotal);
        }
        return quorum.require() == Rules.Quorum.Require.ALL ? inDistrict && inTotal : inDistrict || inTotal;
    }

    /** Whether a party takes part that reaches these hurdles. It may be exempt from them, or may not compete at all. */
    public static boolean admits(Rules.Quorum quorum, Party party, boolean inDistrict, boolean inTotal) {
        return party.competes() && (party.exempt() || passes(quorum, inDistrict, inTotal));
    }

    /** What the total quorum is a share of. */
    public static PartySupport totalBase(Rules.Quorum quorum, long[][] votes, PartySupport support) {
        return quorum.base() == Rules.Quorum.Base.VOTES
                ? new PartySupport(votes, new int[votes.length], Rules.Support.VOTES)
                : support;
    }

    /** For each party of a counted election, in order. */
    public static List<PartyQuorum> of(Election election, Result result) {
        var votes = VoteMatrix.of(election);
        return of(
                election,
                votes,
                new PartySupport(
                        votes, VoteMatrix.magnitudes(result), election.rules().support()));
    }

    /** By party, whether it takes part. */
    public static boolean[] admitted(Election election, long[][] votes, PartySupport support) {
        var parties = of(election, votes, support);
        var admitted = new boolean[parties.size()];
        for (int party = 0; party < admitted.length; party++) {
            admitted[party] = parties.get(party).admitted();
        }
        return admitted;
    }

    private static List<PartyQuorum> of(Election election, long[][] votes, PartySupport support) {
        var quorum = election.rules().quorum();
        var districtHurdle = quorum.district() == null ? null : Hurdle.ofPercent(quorum.district());
        var totalHurdle = quorum.total() == null ? null : Hurdle.ofPercent(quorum.total());
        var districtVotes = districtHurdle == null ? List.<BigInteger>of() : VoteMatrix.districtSums(votes);
        var base = totalBase(quorum, votes, support);
        var whole = base.sum();

        var parties = new ArrayList<PartyQuorum>();
        for (int party = 0; party < election.parties().size(); party++) {
            int best = bestDistrict(votes, districtVotes, party);
            var inDistrict = districtHurdle == null || best < 0
                    ? null
                    : new Measurement(
                            Fraction.of(votes[best][party]),
                            new Fraction(districtVotes.get(best), BigInteger.ONE),
                            districtHurdle);
            var inTotal = totalHurdle == null ? null : new Measurement(base.of(party), whole, totalHurdle);
            boolean admitted = admits(
                    quorum,
                    election.parties().get(party),
                    inDistrict != null && inDistrict.isReached(),
                    inTotal != null && inTotal.isReached());
            parties.add(new PartyQuorum(admitted, best, inDistrict, inTotal));
        }
        return parties;
    }

    private static int bestDistrict(long[][] votes, List<BigInteger> districtVotes, int party) {
        return IntStream.range(0, districtVotes.size())
                .filter(district -> districtVotes.get(district).signum() > 0)
                .boxed()
                .max(Comparator.comparing(district ->
                        new Fraction(BigInteger.valueOf(votes[district][party]), districtVotes.get(district))))
                .orElse(-1);
    }
}

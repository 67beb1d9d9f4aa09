package org.seatproof.explain.claims;

import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/** Whether a party takes part in the apportionment, and why. Only a complete count can reach or miss the quorum. */
public enum QuorumVerdict {
    /** The election has no quorum. */
    NO_QUORUM,
    /** The count has not come as far as the parties' seats. */
    UNDETERMINED,
    REACHED,
    MISSED,
    REACHED_SO_FAR,
    BELOW_SO_FAR,
    /** It takes part whatever its share. */
    EXEMPT,
    /** Its votes count in the totals, but it can get no seat. */
    NOT_COMPETING;

    /** For the party with this index. */
    public static QuorumVerdict of(ProvedResult proved, int party) {
        var stated = proved.election().parties().get(party);
        var result = proved.result();
        if (!stated.competes()) {
            return NOT_COMPETING;
        } else if (!result.rules().quorum().exists()) {
            return NO_QUORUM;
        } else if (stated.exempt()) {
            return EXEMPT;
        } else if (result.stage() == Result.Stage.VOTES) {
            return UNDETERMINED;
        }
        boolean interim = Tense.of(proved.election().about()) == Tense.SO_FAR;
        if (result.parties().get(party).eligible()) {
            return interim ? REACHED_SO_FAR : REACHED;
        }
        return interim ? BELOW_SO_FAR : MISSED;
    }

    /** Whether the quorum keeps the party out, for good or for now. */
    public boolean isBelow() {
        return this == MISSED || this == BELOW_SO_FAR;
    }
}

package org.seatproof.scenario;

import java.util.List;

/** Why a scenario cannot be derived from its base. */
public final class DerivationFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final Reason reason;
    private final transient List<String> ids;

    public enum Reason {
        /** These districts have nothing to share the seats by. */
        NO_POPULATION,
        /** These districts tie for a seat in the base, which records no lot for it. */
        TIE_IN_BASE,
        /** These districts tie for a seat in the scenario, which records no lot for it. */
        TIE,
        /** This party is to have a share, but has no support to scale. */
        NO_SUPPORT,
        /** The shares leave a rest, but no other party has support. */
        NOBODY_FOR_THE_REST,
        /** A list would have more votes than a count can take. */
        TOO_MANY_VOTES
    }

    DerivationFailure(Reason reason, List<String> ids) {
        super(reason + " " + ids, null, false, false);
        this.reason = reason;
        this.ids = List.copyOf(ids);
    }

    public Reason reason() {
        return reason;
    }

    /** The districts or parties concerned. */
    public List<String> ids() {
        return ids;
    }
}

package org.seatproof.scenario;

import java.util.List;
import org.seatproof.base.Limits;

/** Why a scenario cannot be derived from its base, worded for its author. */
public final class DerivationFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final String cause;
    private final String remedy;
    private final transient List<String> keys;

    DerivationFailure(String cause, String remedy, String... keys) {
        super(cause, null, false, false);
        this.cause = cause;
        this.remedy = remedy;
        this.keys = List.of(keys);
    }

    static DerivationFailure tooManyVotes() {
        var cause = "a list would have more votes than the limit of " + Limits.VOTES;
        return new DerivationFailure(cause, "Check the figures of the base.", "shares", "merge", "seats");
    }

    public String cause() {
        return cause;
    }

    public String remedy() {
        return remedy;
    }

    /** The fault lies with the first of these keys that the scenario has, or else with its base. */
    public List<String> keys() {
        return keys;
    }
}

package org.seatproof.election;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;

/**
 * The rules in force, with any preset already spelled out.
 *
 * @param winnerTakesOne the majority condition: each district's strongest list gets at least one seat there
 */
public record Rules(
        Support support,
        Rounding superRounding,
        Rounding subRounding,
        Quorum quorum,
        boolean winnerTakesOne,
        CandidateTies candidateTies,
        @Nullable Preset preset) {

    public static final Rules DEFAULT =
            new Rules(Support.EXACT, Rounding.STANDARD, Rounding.STANDARD, Quorum.NONE, false, CandidateTies.LOT, null);

    /** The same rules, as those of another preset or of none. */
    public Rules withPreset(@Nullable Preset other) {
        return new Rules(support, superRounding, subRounding, quorum, winnerTakesOne, candidateTies, other);
    }

    /** What a list adds to its party's support: votes ÷ magnitude, that number rounded, or the plain votes. */
    public enum Support {
        EXACT,
        ROUNDED,
        VOTES
    }

    /** What ranks candidates with equal votes. */
    public enum CandidateTies {
        LOT,
        LIST_ORDER
    }

    /**
     * The hurdles for taking part. Reaching one exactly passes.
     *
     * @param district per cent of all party votes in at least one district
     * @param total per cent of the whole, measured in {@code base}
     */
    public record Quorum(
            @Nullable BigDecimal district, @Nullable BigDecimal total, Require require, Base base) {
        public static final Quorum NONE = new Quorum(null, null, Require.ANY, Base.SUPPORT);

        /** Whether one hurdle is enough. */
        public enum Require {
            ANY,
            ALL
        }

        /** What the total quorum is a share of. */
        public enum Base {
            SUPPORT,
            VOTES
        }

        public boolean exists() {
            return district != null || total != null;
        }
    }

    /**
     * The jurisdiction whose rules these are.
     *
     * @param citation the statute and its articles
     * @param verified whether the rules were read in the statute itself
     * @param coversDate whether the election's date lies within the versions that were read
     * @param overridden whether the election file changes any of the preset's rules
     * @param whenImpossible what the law provides where no apportionment exists, in English, with its article
     */
    public record Preset(
            String id,
            Text name,
            Text citation,
            boolean verified,
            boolean coversDate,
            boolean overridden,
            @Nullable String whenImpossible) {}
}

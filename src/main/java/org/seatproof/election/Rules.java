package org.seatproof.election;

import java.math.BigDecimal;
import java.util.function.Consumer;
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
        return with(rules -> rules.preset = other);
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
            @Nullable String whenImpossible) {
        /** A preset that was read in the statute, covers the election's date and is used as it is. */
        public static Preset of(String id, Text name, Text citation) {
            return new Preset(id, name, citation, true, true, false, null);
        }

        /** A copy with the changes that {@code change} makes. */
        public Preset with(Consumer<PresetCopy> change) {
            var copy = new PresetCopy();
            change.accept(copy);
            return new Preset(
                    copy.id,
                    copy.name,
                    copy.citation,
                    copy.verified,
                    copy.coversDate,
                    copy.overridden,
                    copy.whenImpossible);
        }

        /** The components, open to change in {@link #with}. */
        public final class PresetCopy {
            public String id = id();
            public Text name = name();
            public Text citation = citation();
            public boolean verified = verified();
            public boolean coversDate = coversDate();
            public boolean overridden = overridden();
            public @Nullable String whenImpossible = whenImpossible();
        }
    }

    /** A copy with the changes that {@code change} makes. */
    public Rules with(Consumer<RulesCopy> change) {
        var copy = new RulesCopy();
        change.accept(copy);
        return new Rules(
                copy.support,
                copy.superRounding,
                copy.subRounding,
                copy.quorum,
                copy.winnerTakesOne,
                copy.candidateTies,
                copy.preset);
    }

    /** The components, open to change in {@link #with}. */
    public final class RulesCopy {
        public Support support = support();
        public Rounding superRounding = superRounding();
        public Rounding subRounding = subRounding();
        public Quorum quorum = quorum();
        public boolean winnerTakesOne = winnerTakesOne();
        public CandidateTies candidateTies = candidateTies();
        public @Nullable Preset preset = preset();
    }
}

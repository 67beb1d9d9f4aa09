package org.seatproof.base;

import java.util.Collection;
import java.util.Optional;

/** Finds what a mistyped key or id was probably meant to be. */
public final class Suggestions {
    private static final int LONGEST = 60;

    private Suggestions() {}

    /** {@code Did you mean "…"? } with its trailing space, to put before a remedy; empty where nothing is close. */
    public static String didYouMean(String typed, Collection<String> known) {
        return closest(typed, known)
                .map(meant -> "Did you mean \"" + meant + "\"? ")
                .orElse("");
    }

    /** The first of the known words that is nearest, disregarding case, accents and punctuation, if one is near. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        var word = folded(typed);
        String best = null;
        int least = Math.min(3, (word.length() + 1) / 3) + 1;
        for (var candidate : known) {
            var other = folded(candidate);
            int distance = Math.abs(other.length() - word.length()) < least ? distance(word, other) : least;
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Without case, accents and punctuation. */
    public static String folded(String text) {
        var bare = NameFolding.bare(text.substring(0, Math.min(text.length(), Limits.ID_LENGTH)));
        return bare.substring(0, Math.min(bare.length(), LONGEST));
    }

    // Swapped neighbours count as one slip, as they are the commonest one.
    private static int distance(String a, String b) {
        var cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

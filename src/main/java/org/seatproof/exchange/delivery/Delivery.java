package org.seatproof.exchange.delivery;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Rules;

/** All that the files of one import state. Whatever they leave open is null. */
public final class Delivery {
    /** The districts, by the source's own key. */
    public final Map<String, Contest> contests = new LinkedHashMap<>();

    /** What the election file should say about how the source was read; whole sentences. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** Seats that the source gives to each party outright, by its name. */
    public final Map<String, Integer> partySeats = new LinkedHashMap<>();

    /** The parties' order, where the source has one beside its list numbers. */
    public final Set<String> partyOrder = new LinkedHashSet<>();

    public @Nullable Rules rules;

    /** The local time at which the latest results were exported. */
    public @Nullable LocalDateTime exportedAt;

    /** Whether any file is marked as a test. */
    public boolean test;

    /** Whether the source's title already says that its figures are not real. */
    public boolean invented;

    /** Whether a counting circle lies in one district only. A municipality need not: a city may have several. */
    public boolean circlesAreExclusive;

    /** Whether the format leaves out circles and districts that have not reported, so that no gap shows. */
    public boolean omitsUncounted;

    /** Whether the source also holds elections by majority. */
    public boolean leftOut;

    /** Records that an election by majority was skipped. */
    public void leaveOut(String label) {
        leftOut = true;
        notes.add("The majority election " + label + " is left out.");
    }
}

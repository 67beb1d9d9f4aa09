package org.seatproof.input.table;

import org.jspecify.annotations.Nullable;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.text.English;

/** A candidate on the list that {@code party} has in {@code district}. The name is unique on that list. {@code votes} is null where the cell is blank. */
public record CandidateRow(
        String district,
        String party,
        String name,
        @Nullable Long votes,
        Location at) {
    /** Reports the blank cell, in a district whose count has begun. */
    public void reportMissingVotes(Problems problems) {
        problems.error(
                at,
                "the candidate " + English.quoted(name) + " has no votes, although the district has",
                "Write the candidate's votes, also for each municipality; 0 for none.");
    }
}

package org.seatproof.count.finding;

import java.util.List;

/** Findings about the majority condition and the districts in which the office waives it. */
public sealed interface WaiverFinding extends CountFinding {
    /** {@code index} is the waiver's place in the file, from 0. */
    record InvalidWaiver(int index, WaiverFault fault) implements WaiverFinding {}

    /** The condition can hold in every district. */
    record NoWaiverNeeded() implements WaiverFinding {}

    record TooManyWaivers(FewestWaivers fewest) implements WaiverFinding {}

    record NeedlessWaiver(String district) implements WaiverFinding {}

    /** No apportionment exists with the recorded waivers, but one does with others. */
    record WaiversNeeded(List<ExcessLeads> excess, FewestWaivers fewest) implements WaiverFinding {}

    /** More lists tie for strongest than the district has seats, so none is guaranteed one. */
    record EquallyStrong(String district, List<String> parties, int seats) implements WaiverFinding {}

    /** Why a recorded waiver cannot stand. */
    enum WaiverFault {
        NO_MAJORITY_CONDITION,
        UNKNOWN_DISTRICT,
        REPEATED
    }

    /** A party that is the strongest in more districts than it has seats. */
    record ExcessLeads(String party, int districts, int seats) {}

    /**
     * The fewest districts in which the condition must be waived.
     *
     * @param example one such set
     * @param choices the districts that occur in any such set
     * @param exhaustive false where the search was cut short, so that fewer may do
     */
    record FewestWaivers(List<String> example, List<String> choices, boolean exhaustive) {}
}

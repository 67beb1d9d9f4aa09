package org.seatproof.count.finding;

import java.util.List;

/** Ties that await a lot, and recorded lots that do not fit. A lot's {@code index} is its place in the file, from 0. */
public sealed interface LotFinding extends CountFinding {
    record TiedDistricts(List<String> districts, int seats) implements LotFinding {}

    record TiedParties(List<String> parties, int seats) implements LotFinding {}

    /** Each of these lists may get one more seat. */
    record TiedLists(List<ListId> lists) implements LotFinding {}

    record TiedCandidates(ListId list, List<String> names, int seats) implements LotFinding {}

    /** The lot belongs to a step that the count has not reached. */
    record PrematureLot(int index, Awaited awaited) implements LotFinding {}

    record InvalidLot(int index, LotFault fault) implements LotFinding {}

    /** Why a recorded lot cannot stand. */
    enum LotFault {
        UNKNOWN_DISTRICT,
        UNKNOWN_PARTY,
        UNKNOWN_CANDIDATE,
        CANDIDATE_WITHOUT_LIST,
        NO_WINNER,
        REPEATED,
        NOT_TIED,
        NO_SEAT_LEFT,
        CANDIDATES_GO_BY_LIST_ORDER,
        LIST_HAS_NO_SEAT,
        ALL_TIED_ARE_ELECTED
    }
}

package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.count.finding.Awaited;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.election.Election;

/**
 * A lot from the election file, with the indices of its winner's district and party; -1 where it names none.
 *
 * @param index its place in the file
 */
record RecordedLot(
        int index, int district, int party, @Nullable String candidate) {
    /** Among whom a lot is drawn, in the order of the count. */
    enum Among {
        DISTRICTS,
        PARTIES,
        LISTS,
        CANDIDATES
    }

    static List<RecordedLot> among(Election election, Among among) {
        var lots = new ArrayList<RecordedLot>();
        for (int index = 0; index < election.lots().size(); index++) {
            var lot = election.lots().get(index);
            if (among(lot) == among) {
                lots.add(new RecordedLot(
                        index,
                        lot.district() == null ? -1 : Ids.districts(election).indexOf(lot.district()),
                        lot.party() == null ? -1 : Ids.parties(election).indexOf(lot.party()),
                        lot.candidate()));
            }
        }
        return lots;
    }

    /** An error for each lot of a step that is not reached while this is awaited. */
    static List<CountFinding> premature(Election election, Awaited awaited) {
        var reached = awaited == Awaited.LOT_AMONG_PARTIES ? Among.PARTIES : Among.DISTRICTS;
        return IntStream.range(0, election.lots().size())
                .filter(index -> among(election.lots().get(index)).compareTo(reached) > 0)
                .<CountFinding>mapToObj(index -> new LotFinding.PrematureLot(index, awaited))
                .toList();
    }

    private static Among among(Election.Lot lot) {
        if (lot.candidate() != null) {
            return Among.CANDIDATES;
        }
        return lot.district() == null ? Among.PARTIES : lot.party() == null ? Among.DISTRICTS : Among.LISTS;
    }

    CountFinding invalid(LotFinding.LotFault fault) {
        return new LotFinding.InvalidLot(index, fault);
    }
}

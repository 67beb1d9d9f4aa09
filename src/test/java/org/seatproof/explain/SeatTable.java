package org.seatproof.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seatproof.election.Result;

/** Lists' seats to which chains are applied one transfer at a time. */
final class SeatTable {
    private final Map<List<String>, Integer> seats = new HashMap<>();

    void set(String district, String party, int count) {
        seats.put(List.of(district, party), count);
    }

    int get(String district, String party) {
        return seats.getOrDefault(List.of(district, party), 0);
    }

    void apply(TransferChain chain) {
        var giver = chain.transfers().get(0).from();
        for (var transfer : chain.transfers()) {
            assertThat(transfer.from()).isEqualTo(giver);
            assertThat(get(transfer.district(), giver)).isPositive();
            set(transfer.district(), giver, get(transfer.district(), giver) - 1);
            set(transfer.district(), transfer.to(), get(transfer.district(), transfer.to()) + 1);
            giver = transfer.to();
        }
    }

    /** An open tie may have gone either way. */
    void assertMatches(Result result) {
        for (var cell : result.cells()) {
            assertThat(get(cell.district(), cell.party()))
                    .as("%s in %s", cell, result)
                    .isBetween(cell.seats(), cell.seats() + (cell.tie() == Result.Tie.OPEN ? 1 : 0));
        }
    }
}

package org.seatproof.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.Steps;

/** Seats that pass from party to party: each transfer's receiver is the next one's giver. */
public record TransferChain(List<Transfer> transfers) {

    /** One seat of one district passes from one party to another. */
    public record Transfer(String district, String from, String to) {}

    /** The chain through these cells, which alternately lose and gain a seat. */
    static TransferChain along(SeatMatrix matrix, List<Integer> cells) {
        matrix.steps().take((long) Steps.PRINTED * cells.size());
        return new TransferChain(IntStream.range(0, cells.size() / 2)
                .mapToObj(step -> new Transfer(
                        matrix.districtOf(cells.get(2 * step)),
                        matrix.partyOf(cells.get(2 * step)),
                        matrix.partyOf(cells.get(2 * step + 1))))
                .toList());
    }
}

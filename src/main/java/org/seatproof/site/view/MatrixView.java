package org.seatproof.site.view;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The columns of the matrix of lists, each as its party's index in the election. */
public record MatrixView(List<Integer> all, List<Integer> withSeats, List<Integer> withoutSeats) {
    static MatrixView of(List<PartyView> parties) {
        IntPredicate seated = column -> parties.get(column).seats() > 0;
        return new MatrixView(
                columns(parties, column -> true), columns(parties, seated), columns(parties, seated.negate()));
    }

    private static List<Integer> columns(List<PartyView> parties, IntPredicate chosen) {
        return IntStream.range(0, parties.size()).filter(chosen).boxed().toList();
    }
}

package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.explain.ScalingTrace;
import org.seatproof.site.view.TraceMatrix.DistrictLine;
import org.seatproof.site.view.TraceMatrix.Line;
import org.seatproof.site.view.TraceMatrix.TracedList;

/** Makes a trace's matrices one after the other, each from the divisors and seats that those before it have left. */
final class TraceMatrices {
    private final ScalingTrace trace;
    private final IndexedResult index;
    private final Map<Integer, Long> votes = new HashMap<>();
    private List<BigDecimal> districtDivisors;
    private List<BigDecimal> partyDivisors;
    private @Nullable List<Integer> previous;

    TraceMatrices(ScalingTrace trace, IndexedResult index) {
        this.trace = trace;
        this.index = index;
        districtDivisors = Collections.nCopies(trace.districts().size(), BigDecimal.ONE);
        partyDivisors = Collections.nCopies(trace.parties().size(), BigDecimal.ONE);
        for (Result.Cell list : index.result().cells()) {
            if (trace.districts().contains(list.district()) && trace.parties().contains(list.party())) {
                votes.put(cell(list.district(), list.party()), list.votes());
            }
        }
    }

    TraceMatrix after(ScalingTrace.Pass pass) {
        if (pass.fitted() == ScalingTrace.Side.DISTRICTS) {
            districtDivisors = pass.divisors();
        } else {
            partyDivisors = pass.divisors();
        }
        return matrix(pass.seats(), pass.tied(), pass.raised(), true);
    }

    TraceMatrix afterTransfers() {
        var seats =
                new ArrayList<>(trace.passes().get(trace.passes().size() - 1).seats());
        trace.transfers().stream().flatMap(chain -> chain.transfers().stream()).forEach(transfer -> {
            int giver = cell(transfer.district(), transfer.from());
            int taker = cell(transfer.district(), transfer.to());
            seats.set(giver, seats.get(giver) - 1);
            seats.set(taker, seats.get(taker) + 1);
        });
        return matrix(seats, Set.of(), Set.of(), false);
    }

    private TraceMatrix matrix(List<Integer> seats, Set<Integer> tied, Set<Integer> raised, boolean withDivisors) {
        var before = previous == null ? seats : previous;
        previous = seats;
        var partySums = new int[trace.parties().size()];
        var rows = new ArrayList<DistrictLine>();
        for (int row = 0; row < trace.districts().size(); row++) {
            var cells = new ArrayList<@Nullable TracedList>();
            int sum = 0;
            for (int column = 0; column < partySums.length; column++) {
                int cell = row * partySums.length + column;
                int held = seats.get(cell);
                sum += held;
                partySums[column] += held;
                var listVotes = votes.get(cell);
                cells.add(
                        listVotes == null
                                ? null
                                : new TracedList(
                                        listVotes,
                                        held,
                                        held != before.get(cell),
                                        tied.contains(cell),
                                        raised.contains(cell)));
            }
            var id = trace.districts().get(row);
            rows.add(new DistrictLine(
                    line(
                            index.districts().get(id),
                            withDivisors ? districtDivisors.get(row) : null,
                            sum,
                            index.district(id).seats()),
                    cells));
        }
        var columns = new ArrayList<Line>();
        for (int column = 0; column < partySums.length; column++) {
            var id = trace.parties().get(column);
            columns.add(line(
                    index.parties().get(id),
                    withDivisors ? partyDivisors.get(column) : null,
                    partySums[column],
                    index.party(id).seats()));
        }
        return new TraceMatrix(columns, rows, !before.equals(seats), !raised.isEmpty());
    }

    private static Line line(NamedLink of, @Nullable BigDecimal divisor, int seats, int due) {
        return new Line(of, divisor, seats, due, seats - due);
    }

    private int cell(String district, String party) {
        return trace.districts().indexOf(district) * trace.parties().size()
                + trace.parties().indexOf(party);
    }
}

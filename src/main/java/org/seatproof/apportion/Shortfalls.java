package org.seatproof.apportion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.apportion.Shortfall.Kind;

/** Names the reasons why a matrix has no apportionment. */
final class Shortfalls {
    private Shortfalls() {}

    /** The districts and parties whose cells' least seats alone are too many. */
    static List<Shortfall> overcommitted(Biproportional matrix) {
        var found = new ArrayList<Shortfall>();
        if (!matrix.hasGuarantees() && !matrix.rounding().seatsEveryone()) {
            return found;
        }
        for (int node = 0; node < matrix.districts() + matrix.parties(); node++) {
            boolean isDistrict = node < matrix.districts();
            int index = isDistrict ? node : node - matrix.districts();
            var others = IntStream.range(0, isDistrict ? matrix.parties() : matrix.districts())
                    .filter(other -> (isDistrict ? matrix.least(index, other) : matrix.least(other, index)) > 0)
                    .boxed()
                    .toList();
            int total = matrix.total(node);
            if (others.size() > total) {
                found.add(
                        isDistrict
                                ? new Shortfall(
                                        Kind.DISTRICT_OVERCOMMITTED, List.of(index), others, others.size(), total)
                                : new Shortfall(
                                        Kind.PARTY_OVERCOMMITTED, others, List.of(index), others.size(), total));
            }
        }
        return found;
    }

    /** The same lack, seen from the parties and from the districts. */
    static List<Shortfall> cuts(Biproportional matrix, MatrixProblem problem) {
        return List.of(cut(matrix, problem, false), cut(matrix, problem, true));
    }

    private static Shortfall cut(Biproportional matrix, MatrixProblem problem, boolean districtsInNeed) {
        var inside = problem.cut(districtsInNeed);
        var districts = new ArrayList<Integer>();
        var parties = new ArrayList<Integer>();
        var graph = problem.graph();
        int needed = 0;
        int available = 0;
        for (int node = 0; node < inside.length; node++) {
            if (!inside[node]) {
                continue;
            }
            if (graph.isRow(node)) {
                districts.add(node);
            } else {
                parties.add(node - matrix.districts());
            }
            if (graph.isRow(node) == districtsInNeed) {
                needed += matrix.total(node);
                continue;
            }
            available += matrix.total(node);
            for (int cell : graph.cellsAt(node)) {
                available -= inside[graph.across(cell, node)] ? 0 : problem.least()[cell];
            }
        }
        var kind = districtsInNeed ? Kind.DISTRICTS_LACK_TAKERS : Kind.PARTIES_LACK_ROOM;
        return new Shortfall(kind, districts, parties, needed, available);
    }
}

package org.seatproof.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;

/**
 * Alternating scaling as a pupil does it. The first pass finds a divisor for each district, the second for each party
 * whose total is off, the third again for each district that is off. Every divisor is the shortest that fits.
 */
public record HandScaling(List<Pass> passes) {
    private static final int MOST_PASSES = 3;

    /**
     * A small apportionment.
     *
     * @param votes by district, then by party
     */
    public record Task(
            List<List<Long>> votes, List<Integer> districtSeats, List<Integer> partySeats, Rounding rounding) {}

    /**
     * The state after a pass.
     *
     * @param fitsDistricts whether it set district divisors rather than party divisors
     * @param seats by district, then by party
     */
    public record Pass(
            boolean fitsDistricts,
            List<Fraction> districtDivisors,
            List<Fraction> partyDivisors,
            List<List<Integer>> seats) {

        public List<Integer> districtTotals() {
            return seats.stream().map(HandScaling::sum).toList();
        }

        public List<Integer> partyTotals() {
            return transposed(seats).stream().map(HandScaling::sum).toList();
        }
    }

    /** Empty if three passes are not enough, or if one of them meets a tie. */
    public static Optional<HandScaling> of(Task task) {
        var passes = new ArrayList<Pass>();
        var ones = Collections.nCopies(task.partySeats().size(), Fraction.ONE);
        var start = new Pass(false, List.of(), ones, List.of());
        for (var pass = next(task, start); pass.isPresent(); pass = next(task, pass.get())) {
            passes.add(pass.get());
            if (pass.get().districtTotals().equals(task.districtSeats())
                    && pass.get().partyTotals().equals(task.partySeats())) {
                return Optional.of(new HandScaling(List.copyOf(passes)));
            } else if (passes.size() == MOST_PASSES) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The most significant digits that any of its divisors has. */
    public int digits() {
        return passes.stream()
                .flatMap(pass -> List.of(pass.districtDivisors(), pass.partyDivisors()).stream())
                .flatMap(List::stream)
                .mapToInt(divisor ->
                        divisor.decimal().orElseThrow().stripTrailingZeros().precision())
                .max()
                .orElse(0);
    }

    public Pass last() {
        return passes.get(passes.size() - 1);
    }

    /** Treats the parties as it does the districts, by turning the matrix. */
    private static Optional<Pass> next(Task task, Pass before) {
        boolean districts = !before.fitsDistricts();
        var votes = districts ? task.votes() : transposed(task.votes());
        var due = districts ? task.districtSeats() : task.partySeats();
        var held = districts ? before.partyDivisors() : before.districtDivisors();
        var old = districts ? before.districtDivisors() : before.partyDivisors();
        var oldSeats = districts ? before.seats() : transposed(before.seats());
        var divisors = new ArrayList<Fraction>();
        var seats = new ArrayList<List<Integer>>();
        for (int line = 0; line < votes.size(); line++) {
            if (!oldSeats.isEmpty() && sum(oldSeats.get(line)) == due.get(line)) {
                divisors.add(old.get(line));
                seats.add(oldSeats.get(line));
                continue;
            }
            var own = votes.get(line);
            var weights = IntStream.range(0, own.size())
                    .mapToObj(i -> Fraction.of(own.get(i)).over(held.get(i)))
                    .toList();
            var found = Allocation.of(weights, due.get(line), task.rounding())
                    .filter(allocation ->
                            allocation.openSeats() == 0 && allocation.divisor().isPresent());
            if (found.isEmpty()) {
                return Optional.empty();
            }
            divisors.add(found.get().divisor().orElseThrow().rational().orElseThrow());
            seats.add(
                    IntStream.range(0, own.size()).mapToObj(found.get()::seats).toList());
        }
        return Optional.of(
                districts ? new Pass(true, divisors, held, seats) : new Pass(false, held, divisors, transposed(seats)));
    }

    private static int sum(List<Integer> seats) {
        return seats.stream().mapToInt(Integer::intValue).sum();
    }

    private static <T> List<List<T>> transposed(List<List<T>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }
}

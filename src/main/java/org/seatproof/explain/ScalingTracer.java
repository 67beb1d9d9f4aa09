package org.seatproof.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;
import org.seatproof.explain.ScalingTrace.Pass;
import org.seatproof.explain.ScalingTrace.Side;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.TransferNetwork;

/** Discrete alternating scaling as a reader would do it: every pass works with the divisors just as they are stated. */
final class ScalingTracer {
    private static final int MOST_PASSES = 11;
    private static final int USUAL_DIGITS = 4;
    private static final MathContext MOST_DIGITS = new MathContext(24);

    private final SeatMatrix matrix;
    private final int[] due;
    private final int[] least;
    private final int[] districts;
    private final int[] parties;
    private final List<Pass> passes = new ArrayList<>();
    private final int[] seats;
    private final FastExactNumber[] districtDivisors;
    private final FastExactNumber[] partyDivisors;

    private ScalingTracer(SeatMatrix matrix) {
        this.matrix = matrix;
        due = matrix.due();
        least = matrix.least();
        districts = IntStream.range(0, matrix.districts())
                .filter(district -> matrix.magnitude(district) > 0)
                .toArray();
        parties = IntStream.range(0, due.length).filter(party -> due[party] > 0).toArray();
        seats = least.clone();
        districtDivisors = new FastExactNumber[matrix.districts()];
        partyDivisors = new FastExactNumber[matrix.parties()];
        Arrays.fill(districtDivisors, FastExactNumber.of(1));
        Arrays.fill(partyDivisors, FastExactNumber.of(1));
    }

    /** Null if the first pass, on either side, meets a tie whose divisor no decimal can state. */
    static @Nullable ScalingTrace trace(SeatMatrix matrix) {
        var trace = new ScalingTracer(matrix).run(Side.DISTRICTS);
        return trace != null ? trace : new ScalingTracer(matrix).run(Side.PARTIES);
    }

    private @Nullable ScalingTrace run(Side first) {
        TransferNetwork lastState = null;
        int kept = 0;
        int fewestOff = Integer.MAX_VALUE;
        for (var side = first; fit(side); side = side == Side.DISTRICTS ? Side.PARTIES : Side.DISTRICTS) {
            int off = passes.get(passes.size() - 1).off().stream()
                    .mapToInt(Math::abs)
                    .sum();
            // Transfers start from full districts, so only such a pass can be the last.
            if (side == Side.DISTRICTS || off == 0) {
                lastState = new TransferNetwork(matrix, seats, least);
                for (int party : parties) {
                    lastState.setDivisor(party, partyDivisors[party]);
                }
                kept = passes.size();
                if (off == 0 || off >= fewestOff || kept >= MOST_PASSES) {
                    break;
                }
                fewestOff = off;
            }
        }
        if (lastState == null) {
            return null;
        }
        var transfers = transfers(lastState);
        return new ScalingTrace(
                Arrays.stream(districts).mapToObj(matrix::district).toList(),
                Arrays.stream(parties).mapToObj(matrix::party).toList(),
                List.copyOf(passes.subList(0, kept)),
                transfers,
                matrix.awaitsLot() ? List.of() : TransferChains.between(matrix, lastState.seats(), matrix.seats()));
    }

    private List<TransferChain> transfers(TransferNetwork network) {
        var moves = new ArrayList<List<Integer>>();
        network.balance(due, moves);
        return moves.stream().map(cells -> TransferChain.along(matrix, cells)).toList();
    }

    private boolean fit(Side side) {
        boolean rows = side == Side.DISTRICTS;
        var others = rows ? parties : districts;
        var divisors = new ArrayList<BigDecimal>();
        var off = Arrays.stream(others)
                .map(other -> rows ? -due[other] : -matrix.magnitude(other))
                .toArray();
        for (int line : rows ? districts : parties) {
            var cells = new int[others.length];
            var weights = new FastExactNumber[others.length];
            for (int place = 0; place < others.length; place++) {
                cells[place] = rows ? matrix.cell(line, others[place]) : matrix.cell(others[place], line);
                var votes = matrix.weight(cells[place]);
                if (votes != null) {
                    weights[place] = votes.over((rows ? partyDivisors : districtDivisors)[others[place]]);
                }
            }
            var divisor = fit(cells, weights, rows ? matrix.magnitude(line) : due[line]);
            if (divisor == null) {
                return false;
            }
            divisors.add(divisor);
            (rows ? districtDivisors : partyDivisors)[line] = FastExactNumber.of(divisor);
            for (int place = 0; place < others.length; place++) {
                off[place] += seats[cells[place]];
            }
        }
        passes.add(pass(side, List.copyOf(divisors), Arrays.stream(off).boxed().toList()));
        return true;
    }

    private Pass pass(Side side, List<BigDecimal> divisors, List<Integer> off) {
        var cells = new ArrayList<Integer>();
        var tied = new HashSet<Integer>();
        var raised = new HashSet<Integer>();
        boolean seatsEveryone = matrix.result().rules().subRounding().seatsEveryone();
        for (int district : districts) {
            for (int party : parties) {
                int cell = matrix.cell(district, party);
                var votes = matrix.weight(cell);
                if (votes != null) {
                    var quotient = votes.over(districtDivisors[district].times(partyDivisors[party]));
                    int toLast = seats[cell] == 0 ? 1 : quotient.compareWith(matrix.point(seats[cell]));
                    if (quotient.compareWith(matrix.point(seats[cell] + 1)) == 0
                            || (toLast == 0 && seats[cell] > least[cell])) {
                        tied.add(cells.size());
                    } else if (toLast < 0 && !seatsEveryone) {
                        raised.add(cells.size());
                    }
                }
                cells.add(seats[cell]);
            }
        }
        return new Pass(side, divisors, off, List.copyOf(cells), Set.copyOf(tied), Set.copyOf(raised));
    }

    /** The divisor at which a cell gains or loses a seat. */
    private record SeatChange(int cell, FastExactNumber divisor) {}

    /** Moves one line's divisor past one rounding point after another, until its total is right. */
    private @Nullable BigDecimal fit(int[] cells, FastExactNumber[] weights, int total) {
        int lacking = total;
        for (int cell : cells) {
            lacking -= seats[cell];
        }
        for (; lacking != 0; lacking -= Integer.signum(lacking)) {
            int change = Integer.signum(lacking);
            seats[Objects.requireNonNull(nearest(cells, weights, change)).cell] += change;
        }
        var low = Objects.requireNonNull(nearest(cells, weights, 1)).divisor;
        var high = nearest(cells, weights, -1);
        return between(low, high == null ? low.times(FastExactNumber.of(2)) : high.divisor);
    }

    private @Nullable SeatChange nearest(int[] cells, FastExactNumber[] weights, int change) {
        SeatChange nearest = null;
        for (int place = 0; place < cells.length; place++) {
            int cell = cells[place];
            if (weights[place] != null && seats[cell] + change >= least[cell]) {
                var divisor = weights[place].over(matrix.point(seats[cell] + Math.max(0, change)));
                int order = nearest == null ? 1 : change * matrix.steps().compare(divisor, nearest.divisor);
                if (order > 0 || (order == 0 && change * (matrix.seats(cell) - seats[cell]) > 0)) {
                    nearest = new SeatChange(cell, divisor);
                }
            }
        }
        return nearest;
    }

    /** A short decimal near the middle and strictly inside; in a tie, the one value itself if its digits end. */
    private static @Nullable BigDecimal between(FastExactNumber low, FastExactNumber high) {
        boolean tie = low.compareWith(high) == 0;
        var middle = new BigDecimal(low.roughMean(high));
        for (int digits = USUAL_DIGITS; digits < MOST_DIGITS.getPrecision(); digits++) {
            if (digits == 2 * USUAL_DIGITS) {
                middle = digits(low).add(digits(high)).multiply(new BigDecimal("0.5"));
            }
            var decimal = middle.round(new MathContext(digits)).stripTrailingZeros();
            var value = FastExactNumber.of(decimal);
            if (tie ? value.compareWith(low) == 0 : value.compareWith(low) > 0 && value.compareWith(high) < 0) {
                return decimal.setScale(Math.max(0, decimal.scale()), RoundingMode.UNNECESSARY);
            }
        }
        return null;
    }

    private static BigDecimal digits(FastExactNumber value) {
        var square = value.divisor().square();
        return new BigDecimal(square.numerator())
                .divide(new BigDecimal(square.denominator()), MOST_DIGITS)
                .sqrt(MOST_DIGITS);
    }
}

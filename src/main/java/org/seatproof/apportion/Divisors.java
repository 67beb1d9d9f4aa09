package org.seatproof.apportion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** District and party divisors, held against the seats that they are to prove. Immutable. */
public final class Divisors {
    private final int districts;

    // The districts', then the parties'.
    private final @Nullable FastExactNumber[] values;
    private final OpenInterval[] ranges;

    private final List<Position> misfits = new ArrayList<>();
    private final List<Position> leaning = new ArrayList<>();

    Divisors(Biproportional matrix, Seats seats, @Nullable FastExactNumber[] values) {
        districts = matrix.districts();
        this.values = values;
        ranges = new OpenInterval[values.length];
        Arrays.fill(ranges, OpenInterval.ALL);
        var points = new RoundingPoints(matrix.rounding());
        for (int district = 0; district < districts; district++) {
            for (int party = 0; party < matrix.parties(); party++) {
                if (matrix.votes(district, party) > 0 && !fits(matrix, seats, points, district, party)) {
                    misfits.add(new Position(district, party));
                }
            }
        }
    }

    public Optional<Divisor> district(int index) {
        return divisor(Objects.checkIndex(index, districts));
    }

    public Optional<Divisor> party(int index) {
        return divisor(partyNode(index));
    }

    /** How far the district's divisor may move with all others held. */
    public Optional<DivisorRange> districtRange(int index) {
        return range(Objects.checkIndex(index, districts));
    }

    /** How far the party's divisor may move with all others held. */
    public Optional<DivisorRange> partyRange(int index) {
        return range(partyNode(index));
    }

    /** The cells whose quotients do not earn the seat that they are guaranteed. */
    public List<Position> guaranteed() {
        return Collections.unmodifiableList(leaning);
    }

    /**
     * The cells whose seats these divisors do not prove: the quotient rounds otherwise, lies on a rounding point
     * without a tie or off it in a tie, or a divisor is missing.
     */
    public List<Position> misfits() {
        return Collections.unmodifiableList(misfits);
    }

    private int partyNode(int index) {
        return districts + Objects.checkIndex(index, values.length - districts);
    }

    private Optional<Divisor> divisor(int node) {
        var value = values[node];
        return value == null ? Optional.empty() : Optional.of(value.divisor());
    }

    private Optional<DivisorRange> range(int node) {
        return values[node] == null ? Optional.empty() : Optional.of(ranges[node].range());
    }

    /** Also narrows the ranges of the cell's two divisors. */
    private boolean fits(Biproportional matrix, Seats seats, RoundingPoints points, int district, int party) {
        int column = districts + party;
        var first = values[district];
        var second = values[column];
        if (first == null || second == null) {
            return (first == null && matrix.total(district) == 0) || (second == null && matrix.total(column) == 0);
        }
        var votes = FastExactNumber.of(matrix.votes(district, party));
        var product = first.times(second);
        int held = seats.at(district, party);
        // The products of the two divisors at which the quotient reaches the next seat, and its last one.
        var toGain = votes.over(points.at(held + 1));
        if (seats.isTied(district, party)) {
            ranges[district] = new OpenInterval(first, first);
            ranges[column] = new OpenInterval(second, second);
            return product.compareWith(toGain) == 0;
        }
        ranges[district] = ranges[district].above(toGain.over(second));
        ranges[column] = ranges[column].above(toGain.over(first));
        if (held > matrix.least(district, party)) {
            var toLose = votes.over(points.at(held));
            ranges[district] = ranges[district].below(toLose.over(second));
            ranges[column] = ranges[column].below(toLose.over(first));
            return new OpenInterval(toGain, toLose).contains(product);
        }
        if (held > 0 && !matrix.rounding().seatsEveryone() && product.compareWith(votes.over(points.at(held))) >= 0) {
            leaning.add(new Position(district, party));
        }
        return product.compareWith(toGain) > 0;
    }
}

package org.seatproof.apportion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.divisors.Interval;
import org.seatproof.apportion.divisors.Points;
import org.seatproof.apportion.divisors.Quantity;

/** District and party divisors, held against the seats that they are to prove. Immutable. */
public final class Divisors {
    private final int districts;

    // The districts', then the parties'.
    private final @Nullable Quantity[] values;
    private final Interval[] leeway;

    private final List<Position> misfits = new ArrayList<>();
    private final List<Position> leaning = new ArrayList<>();

    Divisors(Biproportional matrix, Seats seats, @Nullable Quantity[] values) {
        districts = matrix.districts();
        this.values = values;
        leeway = new Interval[values.length];
        Arrays.fill(leeway, Interval.ALL);
        var points = new Points(matrix.rounding());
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
        var value = values[node];
        return value == null
                ? Optional.empty()
                : Optional.of(leeway[node].times(value).range());
    }

    /** Also narrows the factors by which the cell's two divisors may be multiplied. */
    private boolean fits(Biproportional matrix, Seats seats, Points points, int district, int party) {
        int column = districts + party;
        var first = values[district];
        var second = values[column];
        if (first == null || second == null) {
            return (first == null && matrix.total(district) == 0) || (second == null && matrix.total(column) == 0);
        }
        var quotient = Quantity.of(matrix.votes(district, party)).over(first.times(second));
        int held = seats.at(district, party);
        var next = points.at(held + 1);
        var toGain = quotient.over(next);
        if (seats.isTied(district, party)) {
            leeway[district] = new Interval(toGain, toGain);
            leeway[column] = leeway[district];
            return quotient.compareWith(next) == 0;
        }
        leeway[district] = leeway[district].above(toGain);
        leeway[column] = leeway[column].above(toGain);
        if (held > matrix.least(district, party)) {
            var toLose = quotient.over(points.at(held));
            leeway[district] = leeway[district].below(toLose);
            leeway[column] = leeway[column].below(toLose);
            return quotient.compareWith(next) < 0 && quotient.compareWith(points.at(held)) > 0;
        }
        if (held > 0 && !matrix.rounding().seatsEveryone() && quotient.compareWith(points.at(held)) <= 0) {
            leaning.add(new Position(district, party));
        }
        return quotient.compareWith(next) < 0;
    }
}

package org.seatproof.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.DistrictResult;
import org.seatproof.election.Result.PartyResult;

/** A result that has passed {@link InputCheck}, with its lists to hand by district and by party. */
final class ResultMatrix {
    private final Result result;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<List<Cell>> byDistrict = new ArrayList<>();
    private final List<List<Cell>> byParty = new ArrayList<>();
    private final long[][] votes;
    private final BigInteger commonMultipleOfSeats;
    private final List<Fraction> districtVotes = new ArrayList<>();

    ResultMatrix(Result result) {
        this.result = result;
        var multiple = BigInteger.ONE;
        for (var district : result.districts()) {
            rows.put(district.id(), rows.size());
            byDistrict.add(new ArrayList<>());
            var seats = BigInteger.valueOf(Math.max(1, district.seats()));
            multiple = multiple.multiply(seats.divide(seats.gcd(multiple.mod(seats))));
        }
        commonMultipleOfSeats = multiple;
        for (var party : result.parties()) {
            columns.put(party.id(), columns.size());
            byParty.add(new ArrayList<>());
        }
        votes = new long[rows.size()][columns.size()];
        for (var list : result.cells()) {
            int row = row(list);
            int column = column(list);
            byDistrict.get(row).add(list);
            byParty.get(column).add(list);
            votes[row][column] = list.votes();
        }
        for (var lists : byDistrict) {
            var sum = BigInteger.ZERO;
            for (var list : lists) {
                sum = sum.add(BigInteger.valueOf(list.votes()));
            }
            districtVotes.add(new Fraction(sum, BigInteger.ONE));
        }
    }

    Result result() {
        return result;
    }

    /** A number that every district's seats divide. */
    BigInteger commonMultipleOfSeats() {
        return commonMultipleOfSeats;
    }

    int row(Cell list) {
        return index(rows, list.district());
    }

    int column(Cell list) {
        return index(columns, list.party());
    }

    DistrictResult district(Cell list) {
        return result.districts().get(row(list));
    }

    PartyResult party(Cell list) {
        return party(list.party());
    }

    PartyResult party(String id) {
        return result.parties().get(index(columns, id));
    }

    List<Cell> lists(DistrictResult district) {
        return byDistrict.get(index(rows, district.id()));
    }

    List<Cell> lists(PartyResult party) {
        return byParty.get(index(columns, party.id()));
    }

    /** All party votes in the district. */
    Fraction votes(DistrictResult district) {
        return districtVotes.get(index(rows, district.id()));
    }

    /** 0 where the party has no list. */
    Fraction votes(DistrictResult district, PartyResult party) {
        return Fraction.of(votes[index(rows, district.id())][index(columns, party.id())]);
    }

    /** A list's votes count only if its party takes part. */
    long admittedVotes(Cell list) {
        return party(list).eligible() ? list.votes() : 0;
    }

    private static int index(Map<String, Integer> indices, String id) {
        return Objects.requireNonNull(indices.get(id));
    }
}

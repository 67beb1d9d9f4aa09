package org.seatproof.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Position;
import org.seatproof.apportion.Seats;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.DivisorFinding;
import org.seatproof.count.finding.DivisorFinding.Holder;
import org.seatproof.count.finding.DivisorFinding.Misfit;
import org.seatproof.election.Election;

/** Holds the authority's own divisors against the seats, so that they can be printed in place of ours. */
final class PublishedDivisorCheck {
    private PublishedDivisorCheck() {}

    /** The parties' seats with the published divisor of the superapportionment, if there is one. */
    static Step<SeatShares> ofTotal(Election election, SeatShares parties) {
        var published = election.divisors() == null ? null : election.divisors().total();
        if (published == null) {
            return Step.of(parties);
        }
        if (parties.range() == null || parties.divisor() == null) {
            return Step.of(parties, List.of(new DivisorFinding.UnusedTotalDivisor()), List.of());
        }
        var low = Objects.requireNonNull(parties.range().low());
        var high = parties.range().high();
        boolean tied = low.equals(high);
        boolean fits = tied
                ? published.equals(low)
                : low.compareTo(published) < 0 && (high == null || published.compareTo(high) < 0);
        return fits
                ? Step.of(parties.withDivisor(published))
                : Step.refused(new DivisorFinding.WrongTotalDivisor(published, tied ? low : parties.divisor(), tied));
    }

    /** The published district and party divisors if there are any, and otherwise ours. */
    static Step<Divisors> ofLists(CountBasis basis, int[] partySeats, Seats seats) {
        var election = basis.election();
        var published = election.divisors();
        if (published == null) {
            return Step.of(seats.divisors());
        }
        var districtIds = Ids.districts(election);
        var partyIds = Ids.parties(election);
        var errors = new ArrayList<CountFinding>();
        errors.addAll(wrongIds(
                Holder.DISTRICT,
                published.districts(),
                districtIds,
                basis.magnitudes().seats()));
        errors.addAll(wrongIds(Holder.PARTY, published.parties(), partyIds, partySeats));

        var parties = byIndex(published.parties(), partyIds);
        var warnings = new ArrayList<CountFinding>();
        for (int party = 0; party < partyIds.size(); party++) {
            if (!basis.admitted()[party] && parties.remove(party) != null) {
                warnings.add(new DivisorFinding.UnusedPartyDivisor(partyIds.get(party)));
            }
        }
        var divisors = seats.divisors(byIndex(published.districts(), districtIds), parties);
        if (errors.isEmpty()) {
            divisors.misfits().forEach(cell -> errors.add(misfit(basis, cell, divisors, seats)));
        }
        return Step.of(divisors, warnings, errors);
    }

    private static List<CountFinding> wrongIds(
            Holder holder, Map<String, Divisor> divisors, List<String> ids, int[] seats) {
        var errors = new ArrayList<CountFinding>();
        for (int index = 0; index < ids.size(); index++) {
            if (seats[index] > 0 && !divisors.containsKey(ids.get(index))) {
                errors.add(new DivisorFinding.MissingDivisor(holder, ids.get(index)));
            }
        }
        var unknown = new LinkedHashSet<>(divisors.keySet());
        ids.forEach(unknown::remove);
        unknown.forEach(id -> errors.add(new DivisorFinding.DivisorOfUnknown(holder, id)));
        return errors;
    }

    private static Map<Integer, Divisor> byIndex(Map<String, Divisor> divisors, List<String> ids) {
        var byIndex = new HashMap<Integer, Divisor>();
        for (int index = 0; index < ids.size(); index++) {
            var divisor = divisors.get(ids.get(index));
            if (divisor != null) {
                byIndex.put(index, divisor);
            }
        }
        return byIndex;
    }

    private static CountFinding misfit(CountBasis basis, Position cell, Divisors divisors, Seats seats) {
        long votes = basis.votes()[cell.district()][cell.party()];
        var district = divisors.district(cell.district()).orElseThrow();
        var party = divisors.party(cell.party()).orElseThrow();
        var square = Fraction.of(votes).squared().over(district.square().times(party.square()));
        int held = seats.at(cell.district(), cell.party());
        var rounding = basis.election().rules().subRounding();
        boolean tied = seats.isTied(cell.district(), cell.party());
        int versusNext = square.compareTo(rounding.squaredPoint(held + 1L));
        var point = rounding.squaredPoint(tied || versusNext >= 0 ? held + 1L : held);
        Misfit misfit;
        if (tied) {
            misfit = Misfit.TIED_BUT_OFF_THE_POINT;
        } else if (square.equals(point)) {
            misfit = Misfit.ON_THE_POINT_BUT_NOT_TIED;
        } else {
            misfit = versusNext > 0 ? Misfit.TOO_LARGE : Misfit.TOO_SMALL;
        }
        return new DivisorFinding.WrongListDivisors(
                Ids.list(basis.election(), cell), votes, district, party, decimalBeside(square, point), held, misfit);
    }

    /** The quotient with as many digits as it takes to lie on its own side of the rounding point; both are squares. */
    private static BigDecimal decimalBeside(Fraction square, Fraction point) {
        for (int digits = 2; ; digits++) {
            var twice = square.times(Fraction.of(BigDecimal.valueOf(4).scaleByPowerOfTen(2 * digits)));
            var units = twice.numerator()
                    .divide(twice.denominator())
                    .sqrt()
                    .add(BigInteger.ONE)
                    .shiftRight(1);
            var decimal = new BigDecimal(units, digits);
            if (square.equals(point) || Fraction.of(decimal).squared().compareTo(point) == square.compareTo(point)) {
                return decimal;
            }
        }
    }
}

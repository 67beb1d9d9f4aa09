package org.seatproof.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Position;
import org.seatproof.apportion.Seats;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;

/** Holds the authority's own divisors against the seats, so that they can be printed in place of ours. */
final class OfficialDivisors {
    private static final String USE_OURS = "Check the divisors and the votes against the official record. To publish"
            + " with seatproof's own divisors instead, remove \"divisors\" from the election file.";

    private final Election election;
    private final Findings findings;

    private OfficialDivisors(Election election, Findings findings) {
        this.election = election;
        this.findings = findings;
    }

    /** Puts the published divisor of the superapportionment, if there is one, in the place of ours. */
    static void adoptTotal(Election election, Shares parties, Findings findings) {
        var total = election.divisors() == null ? null : election.divisors().total();
        if (total == null) {
            return;
        }
        var path = List.of("divisors", "total");
        if (parties.range == null) {
            findings.warn(path, "this divisor is not used, because there is no superapportionment", "Remove it.");
            return;
        }
        var low = Objects.requireNonNull(parties.range.low());
        var high = parties.range.high();
        boolean tied = high != null && low.compareTo(high) == 0;
        boolean inside = low.compareTo(total) < 0 && (high == null || total.compareTo(high) < 0);
        if (tied ? low.compareTo(total) == 0 : inside) {
            parties.divisor = total;
        } else {
            findings.refuse(
                    path,
                    "the divisor " + total + " does not give the parties' seats; "
                            + (tied ? "their tie allows only " + low : "one that does is " + parties.divisor),
                    USE_OURS);
        }
    }

    static Divisors orOurs(Election election, Sheet sheet, Seats seats, Findings findings) {
        var published = election.divisors();
        return published == null
                ? seats.divisors()
                : new OfficialDivisors(election, findings).checked(published, sheet, seats);
    }

    private Divisors checked(Election.PublishedDivisors published, Sheet sheet, Seats seats) {
        var districtIds = election.districts().stream().map(District::id).toList();
        var partyIds = election.parties().stream().map(Party::id).toList();
        var districts = indexed("districts", "district", published.districts(), districtIds, sheet.magnitudes.seats);
        var parties = indexed("parties", "party", published.parties(), partyIds, sheet.parties.seats);
        for (int party = 0; party < partyIds.size(); party++) {
            if (!sheet.admitted[party] && parties.remove(party) != null) {
                findings.warn(
                        List.of("divisors", "parties", partyIds.get(party)),
                        "this divisor is not used, because " + findings.parties(List.of(party)) + " misses the quorum",
                        "Remove it.");
            }
        }
        var divisors = seats.divisors(districts, parties);
        if (!findings.stop()) {
            divisors.misfits().forEach(cell -> refuse(cell, divisors, seats));
        }
        return divisors;
    }

    private Map<Integer, Divisor> indexed(
            String key, String noun, Map<String, Divisor> divisors, List<String> ids, int[] seats) {
        var unknown = new LinkedHashMap<>(divisors);
        var byIndex = new HashMap<Integer, Divisor>();
        for (int index = 0; index < ids.size(); index++) {
            var divisor = unknown.remove(ids.get(index));
            if (divisor != null) {
                byIndex.put(index, divisor);
            } else if (seats[index] > 0) {
                findings.refuse(
                        List.of("divisors", key),
                        noun + " " + Words.quoted(ids.get(index)) + " has seats, but no divisor",
                        "Add its divisor. " + USE_OURS);
            }
        }
        for (var id : unknown.keySet()) {
            findings.refuse(
                    List.of("divisors", key, id),
                    "there is no " + noun + " " + Words.quoted(id),
                    "Name each " + noun + " by its id.");
        }
        return byIndex;
    }

    private void refuse(Position cell, Divisors divisors, Seats seats) {
        var district = election.districts().get(cell.district());
        long votes = Objects.requireNonNull(district.lists().get(findings.party(cell.party())))
                .votes();
        var first = divisors.district(cell.district()).orElseThrow();
        var second = divisors.party(cell.party()).orElseThrow();
        var square = Fraction.of(votes).squared().over(first.square().times(second.square()));
        int held = seats.at(cell.district(), cell.party());
        var rounding = election.rules().subRounding();
        boolean tied = seats.isTied(cell.district(), cell.party());
        int versusNext = square.compareTo(rounding.squaredPoint(held + 1L));
        var point = rounding.squaredPoint(tied || versusNext >= 0 ? held + 1L : held);
        String fault;
        if (tied) {
            fault = "but the list is tied, so its quotient must lie exactly on the rounding point";
        } else if (square.equals(point)) {
            fault = "which lies exactly on a rounding point, although the list is not tied and has "
                    + Words.seats(held);
        } else {
            fault = "which is too " + (versusNext > 0 ? "much" : "little") + " for a list with " + Words.seats(held);
        }
        findings.refuse(
                List.of("divisors", "districts", district.id()),
                "the published divisors fail for " + findings.cell(cell.district(), cell.party()) + ": " + votes
                        + " ÷ (" + first + " × " + second + ") = " + shown(square, point) + ", " + fault,
                USE_OURS);
    }

    /** The quotient with as many digits as it takes to lie on its own side of the rounding point; both are squares. */
    private static String shown(Fraction square, Fraction point) {
        for (int digits = 2; ; digits++) {
            var twice = square.times(Fraction.of(BigDecimal.valueOf(4).scaleByPowerOfTen(2 * digits)));
            var units = twice.numerator()
                    .divide(twice.denominator())
                    .sqrt()
                    .add(BigInteger.ONE)
                    .shiftRight(1);
            var shown = new BigDecimal(units, digits);
            if (square.equals(point) || Fraction.of(shown).squared().compareTo(point) == square.compareTo(point)) {
                return shown.toPlainString();
            }
        }
    }
}

package org.seatproof.proof;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;

/** Checks the two apportionments that have a single divisor: of the magnitudes and of the parties' seats. */
final class Upper {
    private Upper() {}

    static void checkMagnitudes(Result result, List<String> faults) {
        var magnitudes = result.magnitudes();
        if (magnitudes == null) {
            return;
        }
        var claims = new LinkedHashMap<String, Leeway.Claim>();
        for (var district : result.districts()) {
            var people = Ratio.of(Objects.requireNonNull(district.population()), 1);
            claims.put(Proof.name(district), new Leeway.Claim(people, district.seats(), district.tie(), false, false));
        }
        checkRoundings("districts", claims, Rounding.STANDARD, magnitudes.divisor(), magnitudes.range(), faults);
        checkTotal("districts", claims.values(), magnitudes.size(), faults);
    }

    static void checkParties(Result result, List<String> faults) {
        var claims = new LinkedHashMap<String, Leeway.Claim>();
        for (var party : result.parties()) {
            var weight = party.eligible() ? Ratio.of(party.support()) : Ratio.of(0, 1);
            claims.put(Proof.name(party), new Leeway.Claim(weight, party.seats(), party.tie(), false, false));
        }
        if (!result.seatsGiven()) {
            checkRoundings("parties", claims, result.rules().superRounding(), result.divisor(), result.range(), faults);
        }
        checkTotal("parties", claims.values(), result.size(), faults);
    }

    private static void checkRoundings(
            String who,
            Map<String, Leeway.Claim> claims,
            Rounding rounding,
            @Nullable Divisor divisor,
            @Nullable DivisorRange range,
            List<String> faults) {
        var leeway = new Leeway(divisor, range);
        int before = faults.size();
        claims.forEach((name, claim) -> {
            var fault = Leeway.round(claim, rounding, leeway);
            if (fault != null) {
                faults.add(name + " " + fault);
            }
        });
        if (faults.size() == before && !leeway.isAsStated()) {
            faults.add("the range of the divisor for the " + who + "' seats is wrong");
        }
    }

    /** A tie is real only if the seats left for it are more than none and fewer than those tied. */
    private static void checkTotal(String who, Collection<Leeway.Claim> claims, long size, List<String> faults) {
        long seats = 0;
        var marks = new EnumMap<Tie, Integer>(Tie.class);
        for (var claim : claims) {
            seats += claim.seats();
            if (claim.tie() != null) {
                marks.merge(claim.tie(), 1, Integer::sum);
            }
        }
        int open = marks.getOrDefault(Tie.OPEN, 0);
        if (open == 0 ? seats != size : seats >= size || seats + open <= size) {
            faults.add("the " + who + " have " + seats + " seats" + (open == 0 ? "" : " and " + open + " open ties")
                    + ", which does not fit the total of " + size);
        } else if (open == 0 ? marks.size() == 1 : marks.containsKey(Tie.LOST)) {
            faults.add("the lots among the " + who + " must have winners and, once all are drawn, losers");
        }
    }
}

package org.seatproof.proof;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;

/** Each party's support ÷ the divisor rounds to its seats, and the parties fill the parliament. */
final class SuperapportionmentCheck {
    private SuperapportionmentCheck() {}

    /** Gives the roundings that it checked; there are none where the parties' seats were given. */
    static List<Claim> check(Result result, List<String> faults) {
        var claims = new ArrayList<Claim>();
        for (var party : result.parties()) {
            var quotient =
                    Root.of(party.eligible() ? party.support() : Fraction.ZERO).over(result.divisor());
            claims.add(Claim.of(
                    () -> Names.of(party), quotient, result.rules().superRounding(), party.seats(), party.tie()));
        }
        RoundingCheck.checkTotal("the parties", claims, result.size(), faults);
        if (result.seatsGiven()) {
            return List.of();
        }
        claims.forEach(claim -> RoundingCheck.check(claim, faults));
        return claims;
    }
}

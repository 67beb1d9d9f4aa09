package org.seatproof.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;

/** Where the districts' seats come from population, they are its standard roundings by one divisor. */
final class MagnitudeCheck {
    private MagnitudeCheck() {}

    /** Gives the roundings that it checked; there are none where the districts state their seats. */
    static List<Claim> check(Result result, List<String> faults) {
        var magnitudes = result.magnitudes();
        if (magnitudes == null) {
            return List.of();
        }
        var claims = new ArrayList<Claim>();
        for (var district : result.districts()) {
            var quotient =
                    Root.of(Objects.requireNonNull(district.population())).over(magnitudes.divisor());
            claims.add(
                    Claim.of(() -> Names.of(district), quotient, Rounding.STANDARD, district.seats(), district.tie()));
        }
        claims.forEach(claim -> RoundingCheck.check(claim, faults));
        RoundingCheck.checkTotal("the districts", claims, magnitudes.size(), faults);
        return claims;
    }
}

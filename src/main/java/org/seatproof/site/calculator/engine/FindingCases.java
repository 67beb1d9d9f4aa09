package org.seatproof.site.calculator.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.Obstacle;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.count.finding.WaiverFinding;

/**
 * The count's findings as cases of the message {@code calculator.finding.<case>}, whose arguments are the districts, how
 * many they are, the parties, how many they are, and then the case's numbers.
 */
final class FindingCases {
    private static final List<String> NONE = List.of();

    private FindingCases() {}

    static List<JsonObject> of(List<CountFinding> findings) {
        var cases = new ArrayList<JsonObject>();
        for (var finding : findings) {
            if (finding instanceof Obstacle obstacle) {
                cases.add(obstacle(obstacle));
            } else if (finding instanceof SeatFinding seats) {
                cases.add(seats(seats));
            } else if (finding instanceof WaiverFinding.WaiversNeeded needed) {
                needed.excess()
                        .forEach(leads -> cases.add(
                                of("excessLeads", NONE, List.of(leads.party()), leads.districts(), leads.seats())));
                cases.add(of("waiversNeeded", needed.fewest().example(), NONE));
            } else if (finding instanceof WaiverFinding.EquallyStrong level) {
                cases.add(of("equallyStrong", List.of(level.district()), level.parties(), level.seats()));
            } else if (!(finding instanceof LotFinding)) { // The result itself marks what is tied.
                throw unexpected();
            }
        }
        return cases;
    }

    private static JsonObject obstacle(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.NoPopulation) {
            return of("noPopulation", NONE, NONE);
        } else if (obstacle instanceof Obstacle.NoSupport) {
            return of("noSupport", NONE, NONE);
        } else if (obstacle instanceof Obstacle.NobodyReachesQuorum) {
            return of("nobodyReachesQuorum", NONE, NONE);
        } else if (obstacle instanceof Obstacle.MorePartiesThanSeats more) {
            return of("morePartiesThanSeats", NONE, NONE, more.parties(), more.seats());
        } else if (obstacle instanceof Obstacle.DistrictsWithoutVotes empty) {
            return of("districtsWithoutVotes", empty.districts(), NONE);
        } else if (obstacle instanceof Obstacle.SeatShortfall lack) {
            var name = switch (lack.kind()) {
                case PARTIES_LACK_ROOM -> lack.districts().isEmpty() ? "partiesWithoutVotes" : "partiesLackRoom";
                case DISTRICTS_LACK_TAKERS -> lack.parties().isEmpty() ? "noTakers" : "districtsLackTakers";
                case DISTRICT_OVERCOMMITTED -> "districtOvercommitted";
                case PARTY_OVERCOMMITTED -> "partyOvercommitted";
            };
            return of(name, lack.districts(), lack.parties(), lack.needed(), lack.available());
        }
        throw unexpected();
    }

    private static JsonObject seats(SeatFinding finding) {
        if (finding instanceof SeatFinding.UnusablePopulations) {
            return of("noPopulation", NONE, NONE);
        } else if (finding instanceof SeatFinding.GivenSeatsMissing missing) {
            return of("givenSeatsMissing", NONE, List.of(missing.party()));
        } else if (finding instanceof SeatFinding.GivenSeatsMissTotal total) {
            return of("givenSeatsMissTotal", NONE, NONE, total.given(), total.total());
        } else if (finding instanceof SeatFinding.GivenSeatsBelowQuorum below) {
            return of("givenSeatsBelowQuorum", NONE, List.of(below.party()), below.seats());
        }
        throw unexpected();
    }

    /** A request has no candidates, no published divisors and few seats, so no other finding can arise. */
    private static IllegalStateException unexpected() {
        return new IllegalStateException("the calculator has no words for a finding of the count");
    }

    private static JsonObject of(String name, List<String> districts, List<String> parties, long... numbers) {
        return new JsonObject()
                .text("case", name)
                .numbers("districts", districts)
                .numbers("parties", parties)
                .numbers(
                        "numbers",
                        Arrays.stream(numbers).mapToObj(Long::toString).toList());
    }
}

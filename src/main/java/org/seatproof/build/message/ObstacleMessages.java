package org.seatproof.build.message;

import java.util.List;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.count.finding.Obstacle;

/** Words each {@link Obstacle}. */
final class ObstacleMessages {
    private static final String CHECK_VOTES =
            "Check that no list's votes are missing. If they are right, this method cannot fill the seats.";
    private static final String CHECK_ROUNDING = "Check the rounding of the subapportionment.";
    private static final String SEATS_EVERY_LIST = "this rounding gives a seat to every list with votes, which takes ";

    private ObstacleMessages() {}

    /** {@code law} is appended to the remedy. */
    static Problem of(Obstacle obstacle, String law) {
        if (obstacle instanceof Obstacle.NoPopulation) {
            return impossible(List.of("seats"), "no district has any population", "Give each district's population.");
        }
        if (obstacle instanceof Obstacle.NoSupport none) {
            return impossible(
                    List.of("districts"),
                    "no party has any support for the " + English.count(none.seats(), "seat"),
                    "Check the votes. If they are still being counted, write \"status: interim\"." + law);
        }
        if (obstacle instanceof Obstacle.NobodyReachesQuorum) {
            return impossible(
                    List.of("rules", "quorum"), "no party reaches the quorum", "Check the quorum and the votes." + law);
        }
        if (obstacle instanceof Obstacle.MorePartiesThanSeats more) {
            return impossible(
                    List.of("rules", "rounding"),
                    "this rounding gives a seat to each of the " + more.parties() + " parties with support, but there "
                            + (more.seats() == 1 ? "is" : "are") + " only " + English.count(more.seats(), "seat"),
                    "Check the rounding and the quorum." + law);
        }
        if (obstacle instanceof Obstacle.DistrictsWithoutVotes empty) {
            return impossible(
                    List.of("districts", empty.districts().get(0)),
                    Mentions.districts(empty.districts()) + (empty.districts().size() == 1 ? " has" : " have")
                            + " seats, but no votes for a party that takes part",
                    "If the votes are still being counted, write \"status: interim\". If the seats are filled in"
                            + " another way, list them under \"otherSeats\"." + law);
        }
        return shortfall((Obstacle.SeatShortfall) obstacle, law);
    }

    static Problem impossible(List<String> path, String cause, String remedy) {
        return Problem.error(Location.ofKeys(path), "no apportionment exists: " + cause, remedy);
    }

    private static Problem shortfall(Obstacle.SeatShortfall shortfall, String law) {
        var districts = Mentions.districts(shortfall.districts());
        var parties = Mentions.parties(shortfall.parties());
        var needed = Mentions.seats(shortfall.needed());
        var available = shortfall.available() == 0 ? "no seat" : "only " + Mentions.seats(shortfall.available());
        boolean oneParty = shortfall.parties().size() == 1;
        var have = oneParty ? " has" : " have";
        return switch (shortfall.kind()) {
            case PARTIES_LACK_ROOM ->
                impossible(
                        List.of("parties", shortfall.parties().get(0)),
                        parties + (oneParty ? " is" : " are") + " owed " + needed + ", but" + have
                                + (shortfall.districts().isEmpty()
                                        ? " no votes in any district with seats"
                                        : " votes only in " + districts + ", which can hold " + available + " for "
                                                + (oneParty ? "it" : "them")),
                        CHECK_VOTES + law);
            case DISTRICTS_LACK_TAKERS ->
                impossible(
                        List.of("districts", shortfall.districts().get(0)),
                        districts + " must fill " + needed + ", but "
                                + (shortfall.parties().isEmpty()
                                        ? "no party with seats has votes there"
                                        : "of the parties with seats only " + English.allQuoted(shortfall.parties())
                                                + have + " votes there, and can take " + available + " there"),
                        CHECK_VOTES + law);
            case DISTRICT_OVERCOMMITTED ->
                impossible(
                        List.of("districts", shortfall.districts().get(0)),
                        SEATS_EVERY_LIST + needed + " for " + parties + " in " + districts + ", but that has "
                                + available,
                        CHECK_ROUNDING + law);
            case PARTY_OVERCOMMITTED ->
                impossible(
                        List.of("parties", shortfall.parties().get(0)),
                        SEATS_EVERY_LIST + needed + " in " + districts + " for " + parties + ", but that is owed "
                                + available,
                        CHECK_ROUNDING + law);
        };
    }
}

package org.seatproof.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Result.Tie;

/** Numbers are in range, the count went as far as it could, and nothing is claimed beyond that stage. */
final class WellFormedness {
    private static final int MOST_SEATS = 1_000_000;

    private WellFormedness() {}

    static void check(Election election, Result result, List<String> faults) {
        checkRules(result, faults);
        if (election.about().status() == ElectionInfo.Status.UPCOMING
                && result.cells().stream().anyMatch(list -> list.votes() > 0)) {
            faults.add("an upcoming election has votes");
        }
        if (result.stage() != dueStage(election, result) && !claimsImpossibility(election, result)) {
            faults.add(
                    "the count must stop at the votes while a district awaits them or a lot for its seats, and at the"
                            + " parties' seats while those await a lot, and nowhere else");
        }
        if ((result.stage() == Stage.VOTES || result.seatsGiven())
                && (result.divisor() != null || result.range() != null)) {
            faults.add("there is a divisor for a superapportionment that did not take place");
        }
        if (outOfRange(result.districts().stream()
                        .mapToLong(Result.DistrictResult::seats)
                        .sum())
                || outOfRange(result.size())) {
            faults.add("the districts have an impossible number of seats in all");
        }
        result.parties().forEach(party -> checkParty(result, party, faults));
        result.districts().forEach(district -> checkDistrict(result, district, faults));
        result.cells().forEach(list -> checkList(result, list, faults));
        checkUnseated(result, faults);
    }

    private static void checkRules(Result result, List<String> faults) {
        var quorum = result.rules().quorum();
        for (var percent : Arrays.asList(quorum.district(), quorum.total())) {
            if (percent != null && (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0)) {
                faults.add("a quorum of " + percent + " per cent is impossible");
            }
        }
        var waivable = result.districts().stream()
                .map(Result.DistrictResult::id)
                .collect(Collectors.toCollection(HashSet::new));
        for (var id : result.waived()) {
            if (!result.rules().winnerTakesOne() || !waivable.remove(id)) {
                faults.add("the waiver for \"" + id + "\" is repeated, or has no district or no majority condition");
            }
        }
    }

    /** Whether it is an interim count that stops at the votes although it awaits nothing. */
    static boolean claimsImpossibility(Election election, Result result) {
        return election.about().status() == ElectionInfo.Status.INTERIM
                && result.stage() == Stage.VOTES
                && dueStage(election, result) != Stage.VOTES;
    }

    private static Stage dueStage(Election election, Result result) {
        if (election.about().status() == ElectionInfo.Status.UPCOMING) {
            return Stage.VOTES;
        }
        boolean interim = election.about().status() == ElectionInfo.Status.INTERIM;
        for (int index = 0; index < result.districts().size(); index++) {
            var district = result.districts().get(index);
            if (district.tie() == Tie.OPEN
                    || (interim
                            && district.seats() > 0
                            && hasNotReported(election.districts().get(index)))) {
                return Stage.VOTES;
            }
        }
        return result.parties().stream().anyMatch(party -> party.tie() == Tie.OPEN) ? Stage.PARTIES : Stage.LISTS;
    }

    private static boolean hasNotReported(District district) {
        return (district.progress() != null && district.progress().counted() == 0)
                || district.lists().values().stream().allMatch(list -> list.votes() == 0);
    }

    private static void checkParty(Result result, Result.PartyResult party, List<String> faults) {
        if (outOfRange(party.seats())) {
            faults.add(Names.of(party) + " has an impossible number of seats");
        } else if (!party.eligible() && (party.seats() > 0 || party.divisor() != null)) {
            faults.add(Names.of(party) + " takes no part, but has seats or a divisor");
        } else if ((result.stage() == Stage.VOTES && (party.seats() > 0 || party.tie() != null))
                || (result.stage() != Stage.LISTS && (party.divisor() != null || party.range() != null))) {
            faults.add(Names.of(party) + " has a result from a step that was not reached");
        } else if (party.tie() != null && result.seatsGiven()) {
            faults.add(Names.of(party) + " is marked as tied, although its seats were given");
        } else if (result.stage() == Stage.LISTS && party.seats() > 0 && party.divisor() == null) {
            faults.add(Names.of(party) + " has seats, but no divisor");
        }
    }

    private static void checkDistrict(Result result, Result.DistrictResult district, List<String> faults) {
        var population = district.population();
        if (outOfRange(district.seats())) {
            faults.add(Names.of(district) + " has an impossible number of seats");
        } else if (result.magnitudes() == null
                ? population != null || district.tie() != null
                : population == null || population < 0) {
            faults.add(Names.of(district) + " must have a population if, and only if, its seats come from one");
        } else if (result.stage() != Stage.LISTS && (district.divisor() != null || district.range() != null)) {
            faults.add(Names.of(district) + " has a divisor from a step that was not reached");
        } else if (result.stage() == Stage.LISTS && district.seats() > 0 && district.divisor() == null) {
            faults.add(Names.of(district) + " has seats, but no divisor");
        }
    }

    private static void checkList(Result result, Result.Cell list, List<String> faults) {
        if (outOfRange(list.seats())) {
            faults.add(Names.of(list) + " has an impossible number of seats");
        } else if (result.stage() != Stage.LISTS && (list.seats() > 0 || list.tie() != null || list.guaranteed())) {
            faults.add(Names.of(list) + " has a result, although the lists' seats are not known yet");
        }
    }

    /** A rounding whose first point is 0 seats all who have votes, so that leaving out a divisor cannot unseat them. */
    private static void checkUnseated(Result result, List<String> faults) {
        if (result.stage() == Stage.LISTS
                && Theorem.point(result.rules().subRounding(), 1).isZero()) {
            var admitted = result.parties().stream()
                    .filter(Result.PartyResult::eligible)
                    .map(Result.PartyResult::id)
                    .collect(Collectors.toSet());
            result.cells().stream()
                    .filter(list -> list.seats() == 0 && list.votes() > 0 && admitted.contains(list.party()))
                    .forEach(list -> faults.add(Names.of(list) + " has votes, so this rounding must give it a seat"));
        }
        if (result.stage() != Stage.VOTES
                && !result.seatsGiven()
                && Theorem.point(result.rules().superRounding(), 1).isZero()) {
            result.parties().stream()
                    .filter(party -> party.seats() == 0
                            && party.eligible()
                            && party.support().signum() > 0)
                    .forEach(party ->
                            faults.add(Names.of(party) + " has support, so this rounding must give it a seat"));
        }
    }

    private static boolean outOfRange(long seats) {
        return seats < 0 || seats > MOST_SEATS;
    }
}

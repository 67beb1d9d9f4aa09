package org.seatproof.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Result.Tie;

/** Checks that the ids fit together, that numbers are in range, and that nothing is claimed beyond the stage reached. */
final class WellFormedness {
    private static final int MOST_SEATS = 1_000_000;

    private WellFormedness() {}

    static void check(Result result, List<String> faults) {
        var parties = checkParties(result, faults);
        var lists = checkDistricts(result, faults);
        for (var cell : result.cells()) {
            var seen = lists.get(cell.district());
            if (seen == null || !parties.contains(cell.party())) {
                faults.add(Proof.name(cell) + ": there is no such district or no such party");
            } else if (!seen.add(cell.party())) {
                faults.add(Proof.name(cell) + " occurs twice");
            } else if (cell.votes() < 0 || outOfRange(cell.seats())) {
                faults.add(Proof.name(cell) + " has an impossible number of votes or seats");
            } else if (result.stage() != Stage.LISTS && (cell.seats() > 0 || cell.tie() != null || cell.guaranteed())) {
                faults.add(Proof.name(cell) + " has a result, although the lists' seats are not known yet");
            }
        }
        for (var percent : Arrays.asList(
                result.rules().quorum().district(), result.rules().quorum().total())) {
            if (percent != null && (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0)) {
                faults.add("a quorum of " + percent + " per cent is impossible");
            }
        }
        var waived = new HashSet<String>();
        for (var id : result.waived()) {
            if (!result.rules().winnerTakesOne() || !lists.containsKey(id) || !waived.add(id)) {
                faults.add("the waiver for \"" + id + "\" is repeated, or has no district or no majority condition");
            }
        }
        if ((result.stage() == Stage.VOTES || result.seatsGiven())
                && (result.divisor() != null || result.range() != null)) {
            faults.add("there is a divisor for a superapportionment that did not take place");
        }
        if (result.stage() != Stage.LISTS && result.publishedDivisors()) {
            faults.add("the divisors are called published, although there are none yet");
        }
    }

    private static Set<String> checkParties(Result result, List<String> faults) {
        var ids = new HashSet<String>();
        for (var party : result.parties()) {
            if (!ids.add(party.id())) {
                faults.add(Proof.name(party) + " occurs twice");
            } else if (outOfRange(party.seats())) {
                faults.add(Proof.name(party) + " has an impossible number of seats");
            } else if (!party.eligible() && (party.seats() > 0 || party.divisor() != null)) {
                faults.add(Proof.name(party) + " misses the quorum, but has seats or a divisor");
            } else if ((result.stage() == Stage.VOTES && (party.seats() > 0 || party.tie() != null))
                    || (result.stage() != Stage.LISTS && (party.divisor() != null || party.range() != null))) {
                faults.add(Proof.name(party) + " has a result from a step that was not reached");
            } else if (party.tie() != null && result.seatsGiven()) {
                faults.add(Proof.name(party) + " is marked as tied, although its seats were given");
            }
        }
        boolean open = result.parties().stream().anyMatch(party -> party.tie() == Tie.OPEN);
        if (open != (result.stage() == Stage.PARTIES)) {
            faults.add("the count must stop at the parties' seats if, and only if, they await a lot");
        }
        return ids;
    }

    private static Map<String, Set<String>> checkDistricts(Result result, List<String> faults) {
        var lists = new HashMap<String, Set<String>>();
        long size = 0;
        for (var district : result.districts()) {
            size += district.seats();
            var population = district.population();
            if (lists.put(district.id(), new HashSet<>()) != null) {
                faults.add(Proof.name(district) + " occurs twice");
            } else if (outOfRange(district.seats())) {
                faults.add(Proof.name(district) + " has an impossible number of seats");
            } else if (result.magnitudes() == null
                    ? population != null || district.tie() != null
                    : population == null || population < 0) {
                faults.add(Proof.name(district) + " must have a population if, and only if, its seats come from one");
            } else if (result.stage() != Stage.LISTS && (district.divisor() != null || district.range() != null)) {
                faults.add(Proof.name(district) + " has a divisor from a step that was not reached");
            } else if (result.stage() != Stage.VOTES && district.tie() == Tie.OPEN) {
                faults.add(Proof.name(district) + " awaits a lot for its seats, but the count went on");
            }
        }
        if (outOfRange(size)) {
            faults.add("the districts have an impossible number of seats in all");
        }
        return lists;
    }

    private static boolean outOfRange(long seats) {
        return seats < 0 || seats > MOST_SEATS;
    }
}

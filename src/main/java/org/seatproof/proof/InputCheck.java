package org.seatproof.proof;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;

/** The result repeats its election faithfully: rules, seats, votes, candidates, waivers and published divisors. */
final class InputCheck {
    private final Election election;
    private final Result result;
    private final List<String> faults;

    private InputCheck(Election election, Result result, List<String> faults) {
        this.election = election;
        this.result = result;
        this.faults = faults;
    }

    static void check(Election election, Result result, List<String> faults) {
        new InputCheck(election, result, faults).checkAll();
    }

    private void checkAll() {
        if (!election.rules().equals(result.rules())) {
            faults.add("the result has other rules than the input");
        }
        same("the waived districts", election.waived(), result.waived());
        same(
                "the seats to apportion by population",
                election.size(),
                result.magnitudes() == null ? null : result.size());
        boolean parties = same(
                "the parties",
                election.parties().stream().map(Party::id).toList(),
                result.parties().stream().map(Result.PartyResult::id).toList());
        boolean districts = same(
                "the districts",
                election.districts().stream().map(District::id).toList(),
                result.districts().stream().map(Result.DistrictResult::id).toList());
        if (parties && districts) {
            checkGivenSeats();
            checkMagnitudes();
            checkLists();
            checkPublishedDivisors();
        }
    }

    private void checkGivenSeats() {
        boolean given = election.parties().stream().anyMatch(party -> party.seats() != null);
        if (given != result.seatsGiven()) {
            faults.add("the input and the result disagree on whether the parties' seats were given");
        } else if (given && result.stage() != Stage.VOTES) {
            for (int index = 0; index < election.parties().size(); index++) {
                var party = result.parties().get(index);
                same(
                        "the seats of " + Names.of(party),
                        election.parties().get(index).seats(),
                        party.seats());
            }
        }
    }

    private void checkMagnitudes() {
        for (int index = 0; index < election.districts().size(); index++) {
            var input = election.districts().get(index);
            var district = result.districts().get(index);
            if (election.size() == null) {
                same("the seats of " + Names.of(district), input.seats(), district.seats());
            } else {
                same("the population of " + Names.of(district), input.population(), district.population());
            }
        }
    }

    /** One cell for each list, district by district, in the order of the parties. */
    private void checkLists() {
        var cells = result.cells().iterator();
        for (var district : election.districts()) {
            for (var party : election.parties()) {
                var list = district.lists().get(party.id());
                if (list == null) {
                    continue;
                }
                var cell = cells.hasNext() ? cells.next() : null;
                if (cell == null
                        || !cell.district().equals(district.id())
                        || !cell.party().equals(party.id())) {
                    faults.add("the input's list of party \"" + party.id() + "\" in district \"" + district.id()
                            + "\" is missing from the result, or out of its place");
                    return;
                }
                same("the votes of " + Names.of(cell), list.votes(), cell.votes());
                if (!hasBallot(cell, list.candidates())) {
                    faults.add(Names.of(cell) + " has other candidates or candidates' votes than in the input");
                }
            }
        }
        if (cells.hasNext()) {
            faults.add("the result has more lists than the input");
        }
    }

    private static boolean hasBallot(Result.Cell cell, List<District.Candidate> ballot) {
        var positions = new BitSet();
        for (var standing : cell.candidates()) {
            int index = standing.position() - 1;
            if (index < 0
                    || index >= ballot.size()
                    || positions.get(index)
                    || !ballot.get(index).name().equals(standing.name())
                    || ballot.get(index).votes() != standing.votes()) {
                return false;
            }
            positions.set(index);
        }
        return cell.candidates().size() == ballot.size();
    }

    /** They are used once the lists have their seats, but not for a party that takes no part. */
    private void checkPublishedDivisors() {
        var published = result.stage() == Stage.LISTS ? election.divisors() : null;
        if (result.publishedDivisors() != (published != null)) {
            faults.add("the input and the result disagree on whether the divisors are the authority's own");
        } else if (published != null) {
            if (published.total() != null && result.divisor() != null) {
                same("the divisor for the parties' seats", published.total(), result.divisor());
            }
            for (var district : result.districts()) {
                same(
                        "the divisor of " + Names.of(district),
                        published.districts().get(district.id()),
                        district.divisor());
            }
            for (var party : result.parties()) {
                if (party.eligible()) {
                    same(
                            "the divisor of " + Names.of(party),
                            published.parties().get(party.id()),
                            party.divisor());
                }
            }
        }
    }

    private <T> boolean same(String what, @Nullable T input, @Nullable T stated) {
        boolean same = Objects.equals(input, stated);
        if (!same) {
            faults.add("the input gives " + what + " as " + Objects.toString(input, "none") + ", but the result has "
                    + Objects.toString(stated, "none"));
        }
        return same;
    }
}

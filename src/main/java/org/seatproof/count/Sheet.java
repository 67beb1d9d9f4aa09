package org.seatproof.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Position;
import org.seatproof.apportion.Seats;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;

/** What the steps of a count have found so far, from which the result is written out. */
final class Sheet {
    /** The subapportionment. */
    record Lists(Seats beforeLots, Seats afterLots, Divisors divisors) {}

    final Shares magnitudes;
    final boolean[] admitted;
    Shares parties;

    @Nullable
    Lists lists;

    private final Election election;
    private final List<Fraction> support;

    Sheet(Election election, Shares magnitudes, List<Fraction> support, boolean[] admitted) {
        this.election = election;
        this.magnitudes = magnitudes;
        this.support = support;
        this.admitted = admitted;
        parties = new Shares(new int[admitted.length]);
    }

    Result result(Result.Stage stage, Candidates candidates) {
        var size = election.size();
        return new Result(
                election.rules(),
                stage,
                size == null
                        ? null
                        : new Result.Magnitudes(
                                size,
                                Objects.requireNonNull(magnitudes.divisor),
                                Objects.requireNonNull(magnitudes.range)),
                Superapportionment.areGiven(election),
                parties.divisor,
                parties.range,
                partyResults(),
                districtResults(),
                cells(candidates),
                election.waived(),
                lists != null && election.divisors() != null);
    }

    private List<Result.PartyResult> partyResults() {
        var results = new ArrayList<Result.PartyResult>();
        for (int party = 0; party < admitted.length; party++) {
            results.add(new Result.PartyResult(
                    election.parties().get(party).id(),
                    admitted[party],
                    support.get(party),
                    parties.seats[party],
                    parties.ties[party],
                    lists == null ? null : lists.divisors().party(party).orElse(null),
                    lists == null ? null : lists.divisors().partyRange(party).orElse(null)));
        }
        return results;
    }

    private List<Result.DistrictResult> districtResults() {
        var results = new ArrayList<Result.DistrictResult>();
        for (int index = 0; index < magnitudes.seats.length; index++) {
            var district = election.districts().get(index);
            results.add(new Result.DistrictResult(
                    district.id(),
                    magnitudes.seats[index],
                    election.size() == null ? null : district.population(),
                    magnitudes.ties[index],
                    lists == null ? null : lists.divisors().district(index).orElse(null),
                    lists == null ? null : lists.divisors().districtRange(index).orElse(null)));
        }
        return results;
    }

    private List<Result.Cell> cells(Candidates candidates) {
        var guaranteed = new BitSet();
        if (lists != null) {
            for (Position cell : lists.divisors().guaranteed()) {
                guaranteed.set(cell.district() * admitted.length + cell.party());
            }
        }
        var cells = new ArrayList<Result.Cell>();
        for (int district = 0; district < magnitudes.seats.length; district++) {
            var standing = election.districts().get(district).lists();
            for (int party = 0; party < admitted.length; party++) {
                var list = standing.get(election.parties().get(party).id());
                if (list != null) {
                    cells.add(cell(
                            district, party, list, guaranteed.get(district * admitted.length + party), candidates));
                }
            }
        }
        return cells;
    }

    private Result.Cell cell(
            int district, int party, District.PartyList list, boolean guaranteed, Candidates candidates) {
        var districtId = election.districts().get(district).id();
        var partyId = election.parties().get(party).id();
        if (lists == null) {
            return new Result.Cell(
                    districtId, partyId, list.votes(), 0, null, false, candidates.unseated(list.candidates()));
        }
        int seats = lists.afterLots().at(district, party);
        Tie tie = null;
        if (lists.afterLots().isTied(district, party)) {
            tie = Tie.OPEN;
        } else if (lists.beforeLots().isTied(district, party)) {
            tie = seats > lists.beforeLots().at(district, party) ? Tie.WON : Tie.LOST;
        }
        var standings = candidates.rank(district, party, list.candidates(), seats, tie == Tie.OPEN);
        return new Result.Cell(districtId, partyId, list.votes(), seats, tie, guaranteed, standings);
    }
}

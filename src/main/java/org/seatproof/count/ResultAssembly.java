package org.seatproof.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Position;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Result.Standing;

/** Puts the values of the steps that were taken together as a {@link Result}. */
final class ResultAssembly {
    private ResultAssembly() {}

    static Result votesOnly(CountBasis basis) {
        return withoutListSeats(Stage.VOTES, basis, SeatShares.given(new int[basis.admitted().length]));
    }

    static Result withoutListSeats(Stage stage, CountBasis basis, SeatShares parties) {
        var election = basis.election();
        var cells = new ArrayList<Result.Cell>();
        Ids.forEachList(
                election,
                (cell, list) -> cells.add(new Result.Cell(
                        Ids.district(election, cell.district()),
                        Ids.party(election, cell.party()),
                        list.votes(),
                        0,
                        null,
                        false,
                        CandidateRanking.byVotes(
                                list.candidates(), election.rules().candidateTies()))));
        return result(stage, basis, parties, null, cells);
    }

    static Result complete(
            CountBasis basis, SeatShares parties, Subapportionment lists, Map<Position, List<Standing>> ranked) {
        var election = basis.election();
        var guaranteed = new HashSet<>(lists.divisors().guaranteed());
        var cells = new ArrayList<Result.Cell>();
        Ids.forEachList(
                election,
                (cell, list) -> cells.add(new Result.Cell(
                        Ids.district(election, cell.district()),
                        Ids.party(election, cell.party()),
                        list.votes(),
                        lists.seats().at(cell.district(), cell.party()),
                        lists.tie(cell.district(), cell.party()),
                        guaranteed.contains(cell),
                        ranked.getOrDefault(cell, List.of()))));
        return result(Stage.LISTS, basis, parties, lists.divisors(), cells);
    }

    private static Result result(
            Stage stage, CountBasis basis, SeatShares parties, @Nullable Divisors divisors, List<Result.Cell> cells) {
        var election = basis.election();
        var magnitudes = election.size() == null
                ? null
                : new Result.Magnitudes(
                        election.size(),
                        Objects.requireNonNull(basis.magnitudes().divisor()),
                        Objects.requireNonNull(basis.magnitudes().range()));
        return new Result(
                election.rules(),
                stage,
                magnitudes,
                Superapportionment.seatsAreGiven(election),
                parties.divisor(),
                parties.range(),
                parties(basis, parties, divisors),
                districts(basis, divisors),
                cells,
                election.waived(),
                divisors != null && election.divisors() != null);
    }

    private static List<Result.PartyResult> parties(CountBasis basis, SeatShares shares, @Nullable Divisors divisors) {
        return IntStream.range(0, basis.admitted().length)
                .mapToObj(party -> new Result.PartyResult(
                        Ids.party(basis.election(), party),
                        basis.admitted()[party],
                        basis.support().of(party),
                        shares.seats()[party],
                        shares.ties()[party],
                        divisors == null ? null : divisors.party(party).orElse(null),
                        divisors == null ? null : divisors.partyRange(party).orElse(null)))
                .toList();
    }

    private static List<Result.DistrictResult> districts(CountBasis basis, @Nullable Divisors divisors) {
        var election = basis.election();
        return IntStream.range(0, election.districts().size())
                .mapToObj(district -> new Result.DistrictResult(
                        Ids.district(election, district),
                        basis.magnitudes().seats()[district],
                        election.size() == null
                                ? null
                                : election.districts().get(district).population(),
                        basis.magnitudes().ties()[district],
                        divisors == null ? null : divisors.district(district).orElse(null),
                        divisors == null
                                ? null
                                : divisors.districtRange(district).orElse(null)))
                .toList();
    }
}

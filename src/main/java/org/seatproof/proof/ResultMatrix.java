package org.seatproof.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.DistrictResult;
import org.seatproof.election.Result.PartyResult;

/** Looks up the districts, parties and lists of a result that has passed {@link InputCheck}. */
final class ResultMatrix {
    private final Result result;
    private final Map<String, DistrictResult> districts = new HashMap<>();
    private final Map<String, PartyResult> parties = new HashMap<>();
    private final Map<String, List<Cell>> byDistrict;
    private final Map<String, List<Cell>> byParty;

    ResultMatrix(Result result) {
        this.result = result;
        result.districts().forEach(district -> districts.put(district.id(), district));
        result.parties().forEach(party -> parties.put(party.id(), party));
        byDistrict = result.cells().stream().collect(Collectors.groupingBy(Cell::district));
        byParty = result.cells().stream().collect(Collectors.groupingBy(Cell::party));
    }

    Result result() {
        return result;
    }

    DistrictResult district(Cell list) {
        return Objects.requireNonNull(districts.get(list.district()));
    }

    PartyResult party(Cell list) {
        return Objects.requireNonNull(parties.get(list.party()));
    }

    List<Cell> lists(DistrictResult district) {
        return byDistrict.getOrDefault(district.id(), List.of());
    }

    List<Cell> lists(PartyResult party) {
        return byParty.getOrDefault(party.id(), List.of());
    }

    /** A list's votes count only if its party takes part. */
    long admittedVotes(Cell list) {
        return party(list).eligible() ? list.votes() : 0;
    }
}

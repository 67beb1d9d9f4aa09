package org.seatproof.site.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.seatproof.election.Result;
import org.seatproof.explain.claims.QuorumVerdict;
import org.seatproof.proof.ProvedResult;

/** A result whose parties and districts can be looked up by id. */
final class IndexedResult {
    private final ProvedResult proved;
    private final Result result;
    private final NamedLinks parties;
    private final NamedLinks districts;
    private final Map<String, Result.PartyResult> partyLines = new HashMap<>();
    private final Map<String, Result.DistrictResult> districtLines = new HashMap<>();
    private final Map<String, Long> districtVotes = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();

    IndexedResult(ProvedResult proved) {
        var election = proved.election();
        this.proved = proved;
        this.result = proved.result();
        for (int party = 0; party < election.parties().size(); party++) {
            columns.put(election.parties().get(party).id(), party);
        }
        this.parties = NamedLinks.ofParties(election.parties(), true);
        this.districts = NamedLinks.ofDistricts(election.districts());
        result.parties().forEach(party -> partyLines.put(party.id(), party));
        result.districts().forEach(district -> districtLines.put(district.id(), district));
        result.cells().forEach(cell -> districtVotes.merge(cell.district(), cell.votes(), Math::addExact));
    }

    ProvedResult proved() {
        return proved;
    }

    QuorumVerdict verdict(String party) {
        return QuorumVerdict.of(proved, column(party));
    }

    /** A party's index. */
    int column(String party) {
        return Objects.requireNonNull(columns.get(party), party);
    }

    Result result() {
        return result;
    }

    NamedLinks parties() {
        return parties;
    }

    NamedLinks districts() {
        return districts;
    }

    Result.PartyResult party(String id) {
        return Objects.requireNonNull(partyLines.get(id), id);
    }

    Result.DistrictResult district(String id) {
        return Objects.requireNonNull(districtLines.get(id), id);
    }

    /** All party votes in a district. */
    long votes(String district) {
        return districtVotes.getOrDefault(district, 0L);
    }
}

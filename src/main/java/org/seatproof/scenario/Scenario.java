package org.seatproof.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;

/**
 * What a scenario changes in its base. The members of merges are ids of the base, each in one merge at most; all other
 * ids are those after the merges.
 *
 * @param size set if the seats are to be shared anew among the districts
 * @param shares per cent of the support, by party id; together at most 100
 */
public record Scenario(
        Rules rules,
        List<Merge> partyMerges,
        List<Merge> districtMerges,
        @Nullable Size size,
        Map<String, BigDecimal> shares,
        List<Election.Lot> lots,
        List<String> waived,
        boolean ownPages) {

    /** Parties or districts that become one. Without a name or colour, it has those of the member whose id it keeps. */
    public record Merge(
            String id,
            List<String> members,
            @Nullable Text name,
            @Nullable Text shortName,
            @Nullable String color) {}

    /**
     * A number of seats, and what they are shared by.
     *
     * @param populations by district id; empty for the base's own, or if {@code byElectorate}
     */
    public record Size(int seats, boolean byElectorate, Map<String, Long> populations) {}
}

package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;

/**
 * One apportionment, as the office states it.
 *
 * @param size the seats to apportion among the districts by population; null where each district states its seats
 * @param divisors those that the authority published, to be checked and printed in place of ours
 * @param waived the districts in which the office has lifted the majority condition
 */
public record Election(
        String id,
        ElectionInfo about,
        Rules rules,
        List<Party> parties,
        List<District> districts,
        @Nullable Integer size,
        @Nullable PublishedDivisors divisors,
        List<Lot> lots,
        List<String> waived,
        List<OtherSeats> otherSeats)
        implements ElectionOrParliament {

    /** An authority's divisors, by district id and by party id. */
    public record PublishedDivisors(
            @Nullable Divisor total, Map<String, Divisor> districts, Map<String, Divisor> parties) {
        public PublishedDivisors {
            districts = Collections.unmodifiableMap(new LinkedHashMap<>(districts));
            parties = Collections.unmodifiableMap(new LinkedHashMap<>(parties));
        }
    }

    /**
     * Who won a drawn lot. A party alone: in the superapportionment. A district alone: in apportioning the magnitudes.
     * Both: in that cell. With a candidate's name: within that list, where earlier lots rank higher.
     */
    public record Lot(
            @Nullable String district,
            @Nullable String party,
            @Nullable String candidate) {}

    public Election {
        parties = List.copyOf(parties);
        districts = List.copyOf(districts);
        lots = List.copyOf(lots);
        waived = List.copyOf(waived);
        otherSeats = List.copyOf(otherSeats);
        var partyIds = parties.stream().map(Party::id).collect(Collectors.toSet());
        if (partyIds.size() < parties.size()
                || districts.stream().map(District::id).distinct().count() < districts.size()) {
            throw new IllegalArgumentException("an id occurs twice");
        }
        for (var district : districts) {
            if (!partyIds.containsAll(district.lists().keySet())) {
                throw new IllegalArgumentException(district.id() + " has a list of no party");
            }
            if (size == null ? district.seats() == null : district.population() == null) {
                throw new IllegalArgumentException(district.id() + " has no magnitude");
            }
        }
    }
}

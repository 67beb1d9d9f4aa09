package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Seats filled outside the method, such as by majority vote. They count in the parliament's total and nowhere else.
 *
 * @param name where or how they were filled
 * @param byParty seats by party id; whatever remains of {@code seats} belongs to no party
 * @param members those who hold them, as far as they are named
 */
public record OtherSeats(Text name, int seats, Map<String, Integer> byParty, List<NamedMember> members) {
    /** The holder of such a seat, who may belong to no party. */
    public record NamedMember(String name, @Nullable String party) {}

    public OtherSeats {
        members = List.copyOf(members);
        byParty = Collections.unmodifiableMap(new LinkedHashMap<>(byParty));
        if (byParty.values().stream().mapToInt(Integer::intValue).sum() > seats) {
            throw new IllegalArgumentException("the parties hold more seats than there are");
        }
    }

    public static OtherSeats of(Text name, int seats, Map<String, Integer> byParty) {
        return new OtherSeats(name, seats, byParty, List.of());
    }
}

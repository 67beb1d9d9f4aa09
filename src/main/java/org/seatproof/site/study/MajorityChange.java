package org.seatproof.site.study;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.study.StudyView.PartySeats;

/** Which party has more than half of the seats compared: really, and in the study. */
public sealed interface MajorityChange {

    record NoneInEither() implements MajorityChange {}

    record MajorityKept(PartySeats holder) implements MajorityChange {}

    record MajorityWon(PartySeats holder) implements MajorityChange {}

    record MajorityLost(PartySeats former) implements MajorityChange {}

    record MajorityPasses(PartySeats former, PartySeats holder) implements MajorityChange {}

    static MajorityChange of(List<PartySeats> parties) {
        var former = holder(parties, PartySeats::actual);
        var holder = holder(parties, PartySeats::calculated);
        if (holder == null) {
            return former == null ? new NoneInEither() : new MajorityLost(former);
        }
        if (former == null) {
            return new MajorityWon(holder);
        }
        return former.equals(holder) ? new MajorityKept(holder) : new MajorityPasses(former, holder);
    }

    /** Those that do not compete are no one party, however many seats they have together. */
    private static @Nullable PartySeats holder(List<PartySeats> parties, ToIntFunction<PartySeats> seats) {
        long all = parties.stream().mapToInt(seats).sum();
        return parties.stream()
                .filter(party -> party.competes() && 2L * seats.applyAsInt(party) > all)
                .findAny()
                .orElse(null);
    }
}

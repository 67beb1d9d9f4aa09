package org.seatproof.explain.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.election.Result;
import org.seatproof.explain.certain.CertainSeats;
import org.seatproof.proof.ProvedResult;

/**
 * How far an unfinished count is: in municipalities where every district lists them, or else in districts.
 *
 * @param unlimited why the rest cannot be bounded, if that is why no seats are certain
 */
public record CountExtent(Unit unit, int counted, int total, CertainSeats.@Nullable Unlimited unlimited) {
    /** What is counted. */
    public enum Unit {
        DISTRICTS,
        MUNICIPALITIES
    }

    /** Empty before the count, and once everything is counted. */
    public static Optional<CountExtent> of(List<ProvedResult> parts) {
        var inDistricts = inDistricts(parts);
        var districts = parts.stream()
                .flatMap(part -> part.election().districts().stream())
                .toList();
        if (inDistricts.isEmpty()
                || districts.stream().anyMatch(each -> each.municipalities().isEmpty())) {
            return inDistricts;
        }
        var all = districts.stream()
                .flatMap(each -> each.municipalities().stream())
                .toList();
        int counted = (int) all.stream().filter(Municipality::counted).count();
        return counted == all.size()
                ? inDistricts
                : Optional.of(new CountExtent(Unit.MUNICIPALITIES, counted, all.size(), inDistricts.get().unlimited));
    }

    /** The districts that are fully counted; empty before the count, and once all are. */
    public static Optional<CountExtent> inDistricts(List<ProvedResult> parts) {
        if (parts.stream().allMatch(part -> part.election().about().status() == ElectionInfo.Status.UPCOMING)) {
            return Optional.empty();
        }
        int total = 0;
        int counted = 0;
        for (var part : parts) {
            var districts = part.election().districts();
            total += districts.size();
            counted += (int) IntStream.range(0, districts.size())
                    .filter(i -> districts.get(i).progress() == null && !isAwaited(part, i))
                    .count();
        }
        var unlimited = parts.stream()
                .flatMap(part -> CertainSeats.whyNone(part).stream())
                .findFirst();
        return counted == total
                ? Optional.empty()
                : Optional.of(new CountExtent(Unit.DISTRICTS, counted, total, unlimited.orElse(null)));
    }

    /** The districts without whose votes no seat can be apportioned. */
    public static List<District> awaited(ProvedResult proved) {
        var districts = proved.election().districts();
        return IntStream.range(0, districts.size())
                .filter(i -> isAwaited(proved, i))
                .mapToObj(districts::get)
                .toList();
    }

    private static boolean isAwaited(ProvedResult proved, int index) {
        var district = proved.election().districts().get(index);
        return proved.result().stage() == Result.Stage.VOTES
                && Tense.of(proved.election().about()) == Tense.SO_FAR
                && proved.result().districts().get(index).seats() > 0
                && (district.lists().values().stream().allMatch(list -> list.votes() == 0) || district.hasNotBegun());
    }
}

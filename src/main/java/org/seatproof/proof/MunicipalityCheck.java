package org.seatproof.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Municipality;

/** A district's votes, candidates' votes, ballots and progress are the sums over its municipalities, if it names any. */
final class MunicipalityCheck {
    private MunicipalityCheck() {}

    static void check(District district, List<String> faults) {
        var all = district.municipalities();
        if (all.isEmpty()) {
            return;
        }
        var counted = all.stream().filter(Municipality::counted).toList();
        var where = "the municipalities of district \"" + district.id() + "\"";
        var progress = counted.size() == all.size() ? null : new District.Progress(counted.size(), all.size());
        if (!Objects.equals(progress, district.progress())) {
            faults.add("the progress of the count is not that of " + where);
        }
        for (var place : all) {
            if (!district.lists().keySet().containsAll(place.votes().keySet())
                    || place.votes().values().stream()
                            .anyMatch(votes -> votes < 0 || (votes > 0 && !place.counted()))) {
                faults.add("municipality \"" + place.id() + "\" has votes that its district cannot have counted");
            }
        }
        if (counted.isEmpty() && district.lists().values().stream().anyMatch(list -> list.votes() > 0)) {
            faults.add("none of " + where + " is counted, but the district has votes");
        }
        district.lists().forEach((party, list) -> {
            checkSum(
                    "the votes of party \"" + party + "\" in " + where,
                    list.votes(),
                    counted,
                    place -> place.votes().getOrDefault(party, 0L),
                    faults);
            for (int index = 0; index < list.candidates().size(); index++) {
                var candidate = list.candidates().get(index);
                int position = index;
                checkSum(
                        "the votes of candidate \"" + candidate.name() + "\" in " + where,
                        candidate.votes(),
                        counted,
                        place -> candidateVotes(place, party, position),
                        faults);
            }
        });
        checkSum(
                "the electorates of " + where,
                district.ballots().electorate(),
                all,
                it -> it.ballots().electorate(),
                faults);
        checkSum(
                "the ballots of " + where,
                district.ballots().cast(),
                counted,
                it -> it.ballots().cast(),
                faults);
        checkSum(
                "the blank ballots of " + where,
                district.ballots().blank(),
                counted,
                it -> it.ballots().blank(),
                faults);
        checkSum(
                "the invalid ballots of " + where,
                district.ballots().invalid(),
                counted,
                it -> it.ballots().invalid(),
                faults);
    }

    private static @Nullable Long candidateVotes(Municipality place, String party, int position) {
        var votes = place.candidateVotes().getOrDefault(party, List.of());
        return position < votes.size() ? votes.get(position) : null;
    }

    /** A figure that the district or any municipality leaves out has no sum to check. */
    private static void checkSum(
            String what,
            @Nullable Long total,
            List<Municipality> places,
            Function<Municipality, @Nullable Long> figure,
            List<String> faults) {
        var sum = BigInteger.ZERO;
        for (var place : places) {
            var part = figure.apply(place);
            if (part == null) {
                return;
            }
            sum = sum.add(BigInteger.valueOf(part));
        }
        if (total != null && !places.isEmpty() && !sum.equals(BigInteger.valueOf(total))) {
            faults.add(what + " add up to " + sum + ", but the district has " + total);
        }
    }
}

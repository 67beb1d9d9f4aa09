package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Parliament;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/** An elected body's seats and support, added up over its parts. */
final class BodyTotals {
    private final ElectedBody body;
    private final Map<String, Integer> apportioned = new HashMap<>();
    private final Map<String, Integer> other = new HashMap<>();
    private final Map<String, Fraction> support = new HashMap<>();
    private final Map<String, Party> parties = new LinkedHashMap<>();
    private final List<OtherSeats> otherSeats = new ArrayList<>();

    BodyTotals(ElectedBody body) {
        this.body = body;
        body.entry().parties().forEach(party -> parties.put(party.id(), party));
        if (body.entry() instanceof Parliament parliament) {
            otherSeats.addAll(parliament.otherSeats());
        }
        for (var part : body.parts()) {
            part.election().parties().forEach(party -> parties.putIfAbsent(party.id(), party));
            otherSeats.addAll(part.election().otherSeats());
            for (var party : part.result().parties()) {
                apportioned.merge(party.id(), party.seats(), Integer::sum);
                support.merge(party.id(), party.support(), Fraction::plus);
            }
        }
        for (var group : otherSeats) {
            group.byParty().forEach((id, seats) -> {
                other.merge(id, seats, Integer::sum);
                parties.computeIfAbsent(id, Party::of);
            });
        }
    }

    List<Party> parties() {
        return List.copyOf(parties.values());
    }

    List<OtherSeats> otherSeats() {
        return otherSeats;
    }

    /** Whether every part has come as far as its parties' seats. */
    boolean seatsKnown() {
        return results().noneMatch(result -> result.stage() == Result.Stage.VOTES);
    }

    Stream<Result> results() {
        return body.parts().stream().map(ProvedResult::result);
    }

    int apportionedSize() {
        return results().mapToInt(Result::size).sum();
    }

    int size() {
        return apportionedSize()
                + otherSeats.stream().mapToInt(OtherSeats::seats).sum();
    }

    int apportioned(String party) {
        return apportioned.getOrDefault(party, 0);
    }

    int seats(String party) {
        return apportioned(party) + other.getOrDefault(party, 0);
    }

    Fraction support(String party) {
        return support.getOrDefault(party, Fraction.ZERO);
    }

    Fraction support() {
        return support.values().stream().reduce(Fraction.ZERO, Fraction::plus);
    }

    /** The ids under which a party of a later election stood in this one. */
    List<String> predecessors(Party later) {
        return later.previousIds().stream().filter(parties::containsKey).toList();
    }

    /** Each district's seats by party, where they are known and only one part has a district of that id. */
    Map<String, Map<String, Integer>> seatsByDistrict() {
        var districts = new HashMap<String, Map<String, Integer>>();
        var uses = results()
                .flatMap(result -> result.districts().stream())
                .collect(Collectors.groupingBy(Result.DistrictResult::id, Collectors.counting()));
        results()
                .filter(result -> result.stage() == Result.Stage.LISTS)
                .flatMap(result -> result.cells().stream())
                .filter(cell -> uses.getOrDefault(cell.district(), 0L) == 1)
                .forEach(cell -> districts
                        .computeIfAbsent(cell.district(), id -> new HashMap<>())
                        .put(cell.party(), cell.seats()));
        return districts;
    }
}

package org.seatproof.exchange.update;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.Municipality;

/** A district with a source's figures, and with all that the office has added to it in the election file. */
final class DistrictMerge {
    /** How an import tells namesakes apart. */
    private static final Pattern NUMBERED = Pattern.compile(" \\([0-9]+\\)$");

    private DistrictMerge() {}

    static District of(District old, District delivered) {
        var lists = new LinkedHashMap<String, PartyList>();
        delivered
                .lists()
                .forEach((party, list) -> lists.put(party, list(old.lists().get(party), list)));
        // An export has no lists and candidates for a district that has not begun, but the office may have entered
        // them.
        if (delivered.hasNotBegun()) {
            old.lists().forEach((party, list) -> lists.put(party, withoutVotes(list)));
        }
        var known = old.municipalities().stream().collect(Collectors.toMap(Municipality::id, Function.identity()));
        var places = delivered.municipalities().stream()
                .map(place -> municipality(known.get(place.id()), place))
                .toList();
        return delivered.with(district -> {
            district.name = old.name();
            district.shortName = old.shortName();
            district.lists = lists;
            district.ballots = district.ballots.withElectorate(
                    either(delivered.ballots().electorate(), old.ballots().electorate()));
            district.municipalities = delivered.hasNotBegun()
                    ? places.stream()
                            .map(place -> withLists(place, lists.keySet()))
                            .toList()
                    : places;
        });
    }

    private static PartyList withoutVotes(PartyList list) {
        return list.with(copy -> {
            copy.votes = 0;
            copy.candidates = list.candidates().stream()
                    .map(candidate -> candidate.with(person -> person.votes = 0))
                    .toList();
        });
    }

    private static Municipality withLists(Municipality place, Set<String> parties) {
        var zeros = new LinkedHashMap<String, Long>();
        parties.forEach(party -> zeros.put(party, 0L));
        return place.votes().isEmpty() ? place : place.with(copy -> copy.votes = zeros);
    }

    private static Municipality municipality(@Nullable Municipality old, Municipality delivered) {
        return old == null
                ? delivered
                : delivered.with(place -> {
                    place.name = old.name();
                    place.formerly = old.formerly();
                    place.ballots = place.ballots.withElectorate(either(
                            delivered.ballots().electorate(), old.ballots().electorate()));
                });
    }

    private static PartyList list(@Nullable PartyList old, PartyList delivered) {
        if (old == null) {
            return delivered;
        }
        var candidates = new ArrayList<Candidate>();
        for (int place = 0; place < delivered.candidates().size(); place++) {
            var candidate = delivered.candidates().get(place);
            candidates.add(samePerson(old.candidates(), delivered.candidates(), place)
                    .map(known -> candidate(known, candidate))
                    .orElse(candidate));
        }
        return delivered.with(list -> {
            list.candidates = candidates;
            list.number = either(old.number(), delivered.number());
            list.actual = either(delivered.actual(), old.actual());
        });
    }

    /** By the id; without ids, namesakes by their place on the list, and all others by their names. */
    static Optional<Candidate> samePerson(List<Candidate> old, List<Candidate> delivered, int place) {
        var candidate = delivered.get(place);
        var id = candidate.id();
        if (id != null && old.stream().anyMatch(known -> known.id() != null)) {
            return old.stream().filter(known -> id.equals(known.id())).findFirst();
        }
        var name = plainName(candidate);
        if (old.size() == delivered.size()
                && delivered.stream()
                                .filter(other -> plainName(other).equals(name))
                                .count()
                        > 1) {
            return Optional.of(old.get(place));
        }
        return old.stream()
                .filter(known -> known.name().equals(candidate.name()))
                .findFirst();
    }

    private static String plainName(Candidate candidate) {
        return candidate.name().endsWith(")")
                ? NUMBERED.matcher(candidate.name()).replaceFirst("")
                : candidate.name();
    }

    private static Candidate candidate(Candidate old, Candidate delivered) {
        return old.with(candidate -> {
            candidate.votes = delivered.votes();
            candidate.id = either(old.id(), delivered.id());
            candidate.incumbent = either(old.incumbent(), delivered.incumbent());
            candidate.birthYear = either(old.birthYear(), delivered.birthYear());
            candidate.residence = either(old.residence(), delivered.residence());
            candidate.occupation = either(old.occupation(), delivered.occupation());
        });
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}

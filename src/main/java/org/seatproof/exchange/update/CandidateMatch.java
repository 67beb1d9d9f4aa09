package org.seatproof.exchange.update;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.PartyList;

/**
 * A candidate of an updated list.
 *
 * @param person as the file has them, with the source's votes and with the details that only the source has
 * @param file the place on the file's list; -1 for a new candidate
 * @param source the place on the source's list; -1 for one whom it lacks
 */
public record CandidateMatch(Candidate person, int file, int source) {
    /** How an import tells namesakes apart. */
    private static final Pattern NUMBERED = Pattern.compile(" \\([0-9]+\\)$");

    /**
     * The file's candidates in its order, which may be the ballot's where the source has none, and then the new ones.
     * They are matched by their ids; without ids by their names, and namesakes by their places.
     */
    static List<CandidateMatch> of(@Nullable PartyList inFile, PartyList stated) {
        var old = inFile == null ? List.<Candidate>of() : inFile.candidates();
        var byId = new HashMap<String, Integer>();
        var byName = new HashMap<String, Integer>();
        var matches = new ArrayList<CandidateMatch>();
        for (var known : old) {
            Optional.ofNullable(known.id()).ifPresent(id -> byId.put(id, matches.size()));
            byName.put(known.name(), matches.size());
            matches.add(new CandidateMatch(known, matches.size(), -1));
        }
        var delivered = stated.candidates();
        var namesakes = delivered.stream().collect(Collectors.groupingBy(CandidateMatch::plainName));
        for (int place = 0; place < delivered.size(); place++) {
            var candidate = delivered.get(place);
            boolean byPlace = old.size() == delivered.size()
                    && namesakes.getOrDefault(plainName(candidate), List.of()).size() > 1;
            int found = byId.getOrDefault(candidate.id(), byPlace ? place : byName.getOrDefault(candidate.name(), -1));
            if (found < 0 || matches.get(found).source() >= 0) {
                matches.add(new CandidateMatch(candidate, -1, place));
            } else {
                matches.set(found, new CandidateMatch(merged(old.get(found), candidate), found, place));
            }
        }
        return matches;
    }

    /** What the file calls those whom the source calls by these names. */
    public static Set<String> names(@Nullable PartyList inFile, PartyList stated, Collection<String> names) {
        return of(inFile, stated).stream()
                .filter(match -> match.source >= 0
                        && names.contains(stated.candidates().get(match.source).name()))
                .map(match -> match.person.name())
                .collect(Collectors.toSet());
    }

    private static String plainName(Candidate candidate) {
        return NUMBERED.matcher(candidate.name()).replaceFirst("");
    }

    private static Candidate merged(Candidate old, Candidate delivered) {
        return completed(old, delivered).with(copy -> {
            copy.votes = delivered.votes();
            copy.panachage = delivered.panachage().isKnown() || delivered.votes() != old.votes()
                    ? delivered.panachage()
                    : old.panachage();
        });
    }

    /** A person, with the other record's details where the first lacks them. */
    public static Candidate completed(Candidate first, Candidate other) {
        var family = other.familyName();
        return first.with(copy -> {
            copy.id = either(first.id(), other.id());
            copy.familyName =
                    either(first.familyName(), family != null && first.name().contains(family) ? family : null);
            copy.incumbent = either(first.incumbent(), other.incumbent());
            copy.birthYear = either(first.birthYear(), other.birthYear());
            copy.residence = either(first.residence(), other.residence());
            copy.occupation = either(first.occupation(), other.occupation());
            copy.sex = either(first.sex(), other.sex());
        });
    }

    static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}

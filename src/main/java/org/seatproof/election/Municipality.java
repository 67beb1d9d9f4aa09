package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.seatproof.election.District.Point;

/**
 * A municipality or counting circle of a district.
 *
 * @param id unique within its district
 * @param votes party votes by party id. Once counted, it has every list of its district. Before, it has a 0 for each
 *     list that stands there, or is empty if that is not known.
 * @param candidateVotes by party id, in the ballot order of the district's list; only for the lists that have them
 * @param listFigures by party id; only for the lists that have any
 * @param formerly the ids of the previous election's municipalities that merged into it; empty for the same id
 * @param outline rings of its border, for maps; empty without a map
 */
public record Municipality(
        String id,
        Text name,
        boolean counted,
        Ballots ballots,
        Map<String, Long> votes,
        Map<String, List<Long>> candidateVotes,
        Map<String, ListFigures> listFigures,
        List<String> formerly,
        List<List<Point>> outline) {
    public Municipality {
        votes = Collections.unmodifiableMap(new LinkedHashMap<>(votes));
        var copies = new LinkedHashMap<String, List<Long>>();
        candidateVotes.forEach((party, counts) -> copies.put(party, List.copyOf(counts)));
        candidateVotes = Collections.unmodifiableMap(copies);
        listFigures = Collections.unmodifiableMap(new LinkedHashMap<>(listFigures));
        formerly = List.copyOf(formerly);
        outline = outline.stream().map(List::copyOf).toList();
    }

    /** A counted municipality with nothing but its id, to be completed by {@link #with}. */
    public static Municipality of(String id) {
        return new Municipality(
                id, Text.of(id), true, Ballots.UNKNOWN, Map.of(), Map.of(), Map.of(), List.of(), List.of());
    }

    public ListFigures figures(String party) {
        return listFigures.getOrDefault(party, ListFigures.UNKNOWN);
    }

    /** A copy with the changes that {@code change} makes. */
    public Municipality with(Consumer<MunicipalityCopy> change) {
        var copy = new MunicipalityCopy();
        change.accept(copy);
        return new Municipality(
                copy.id,
                copy.name,
                copy.counted,
                copy.ballots,
                copy.votes,
                copy.candidateVotes,
                copy.listFigures,
                copy.formerly,
                copy.outline);
    }

    /** The components, open to change in {@link #with}. */
    public final class MunicipalityCopy {
        public String id = id();
        public Text name = name();
        public boolean counted = counted();
        public Ballots ballots = ballots();
        public Map<String, Long> votes = votes();
        public Map<String, List<Long>> candidateVotes = candidateVotes();
        public Map<String, ListFigures> listFigures = listFigures();
        public List<String> formerly = formerly();
        public List<List<Point>> outline = outline();
    }
}

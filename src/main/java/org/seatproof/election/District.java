package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An electoral district with its lists.
 *
 * @param name the id where the file gives none
 * @param seats the magnitude; null where it comes from {@code population}
 * @param lists by party id; a party that is absent has no list here
 * @param ballots the ballots cast
 * @param progress null once the district is fully counted
 * @param outline rings of its border, for maps; empty without a map
 */
public record District(
        String id,
        Text name,
        @Nullable Integer seats,
        @Nullable Long population,
        Map<String, PartyList> lists,
        @Nullable Long electorate,
        @Nullable Long ballots,
        @Nullable Progress progress,
        List<List<Point>> outline) {

    /** One party's list in one district, with its party votes and its candidates in ballot order, if they are given. */
    public record PartyList(long votes, List<Candidate> candidates) {
        public PartyList {
            if (votes < 0) {
                throw new IllegalArgumentException("negative votes");
            }
            candidates = List.copyOf(candidates);
        }
    }

    /** A candidate, whose name is unique on the list. */
    public record Candidate(String name, long votes) {}

    /** How many of a district's counting circles have reported; 0 of 1 for one that is simply not counted yet. */
    public record Progress(int counted, int circles) {
        public Progress {
            if (counted < 0 || counted >= circles) {
                throw new IllegalArgumentException("not a count in progress");
            }
        }
    }

    /** A position as in the GeoJSON file: longitude and latitude, or projected east and north. */
    public record Point(double x, double y) {}

    public District {
        if (seats != null && seats < 0) {
            throw new IllegalArgumentException("negative seats");
        }
        lists = Collections.unmodifiableMap(new LinkedHashMap<>(lists));
        outline = outline.stream().map(List::copyOf).toList();
    }

    /** A fully counted district with only its magnitude and its party votes. */
    public static District of(String id, int seats, Map<String, Long> votes) {
        var lists = new LinkedHashMap<String, PartyList>();
        votes.forEach((party, count) -> lists.put(party, new PartyList(count, List.of())));
        return new District(id, Text.of(id), seats, null, lists, null, null, null, List.of());
    }
}

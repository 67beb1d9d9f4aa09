package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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

        /** A list that names no candidates. */
        public static PartyList of(long votes) {
            return of(votes, List.of());
        }

        public static PartyList of(long votes, List<Candidate> candidates) {
            return new PartyList(votes, candidates);
        }

        /** A copy with the changes that {@code change} makes. */
        public PartyList with(Consumer<PartyListCopy> change) {
            var copy = new PartyListCopy();
            change.accept(copy);
            return new PartyList(copy.votes, copy.candidates);
        }

        /** The components, open to change in {@link #with}. */
        public final class PartyListCopy {
            public long votes = votes();
            public List<Candidate> candidates = candidates();
        }
    }

    /** A candidate, whose name is unique on the list. */
    public record Candidate(String name, long votes) {
        public static Candidate of(String name, long votes) {
            return new Candidate(name, votes);
        }

        /** A copy with the changes that {@code change} makes. */
        public Candidate with(Consumer<CandidateCopy> change) {
            var copy = new CandidateCopy();
            change.accept(copy);
            return new Candidate(copy.name, copy.votes);
        }

        /** The components, open to change in {@link #with}. */
        public final class CandidateCopy {
            public String name = name();
            public long votes = votes();
        }
    }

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

    /** A district with nothing but its id, to be completed by {@link #with}. */
    public static District of(String id) {
        return new District(id, Text.of(id), null, null, Map.of(), null, null, null, List.of());
    }

    /** A fully counted district with only its magnitude and its party votes. */
    public static District of(String id, int seats, Map<String, Long> votes) {
        var lists = new LinkedHashMap<String, PartyList>();
        votes.forEach((party, count) -> lists.put(party, PartyList.of(count)));
        return of(id).with(district -> {
            district.seats = seats;
            district.lists = lists;
        });
    }

    /** A copy with the changes that {@code change} makes. */
    public District with(Consumer<DistrictCopy> change) {
        var copy = new DistrictCopy();
        change.accept(copy);
        return new District(
                copy.id,
                copy.name,
                copy.seats,
                copy.population,
                copy.lists,
                copy.electorate,
                copy.ballots,
                copy.progress,
                copy.outline);
    }

    /** The components, open to change in {@link #with}. */
    public final class DistrictCopy {
        public String id = id();
        public Text name = name();
        public @Nullable Integer seats = seats();
        public @Nullable Long population = population();
        public Map<String, PartyList> lists = lists();
        public @Nullable Long electorate = electorate();
        public @Nullable Long ballots = ballots();
        public @Nullable Progress progress = progress();
        public List<List<Point>> outline = outline();
    }
}

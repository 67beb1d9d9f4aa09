package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** An invented night in OneGov's format: Graubünden's municipalities of 2022 report in a seeded order. */
public final class NightExports {
    /** 13:00 in Chur. */
    private static final Instant START = Instant.parse("2022-05-15T11:00:00Z");

    private static final Pattern PLACE = Pattern.compile(
            "(?s)\n  - id: ([^\n]+).*?seats: (\\d+)"
                    + "|\\{id: \"(\\d+)\".*?electorate: (\\d+), ballots: (\\d+), blank: (\\d+), invalid: (\\d+),\\s+votes: \\{(.*?)}");
    private static final List<String> PARTIES = List.of("SP/Grüne", "FDP", "SVP", "GLP", "Mitte");

    private record Reporting(String district, int seats, String id, String ballots, Map<String, Long> votes) {}

    private final List<Reporting> listed = new ArrayList<>();
    private final List<Reporting> order;

    public NightExports(Path project, long seed) throws IOException {
        var text = Files.readString(project.resolve("examples/graubuenden-2022.yaml"));
        var found = PLACE.matcher(text.substring(text.indexOf("\ndistricts:")));
        var district = "";
        int seats = 0;
        while (found.find()) {
            if (found.group(1) != null) {
                district = found.group(1);
                seats = Integer.parseInt(found.group(2));
                continue;
            }
            var votes = new LinkedHashMap<String, Long>();
            for (var list : found.group(8).split(",\\s+", -1)) {
                votes.put(list.split(": ", -1)[0], Long.valueOf(list.split(": ", -1)[1]));
            }
            var ballots = String.join(",", found.group(4), found.group(5), found.group(6), found.group(7));
            listed.add(new Reporting(district, seats, found.group(3), ballots, votes));
        }
        order = new ArrayList<>(listed);
        Collections.shuffle(order, new Random(seed));
    }

    public int municipalities() {
        return listed.size();
    }

    /** Each list's votes in the first so many municipalities, by district and party. */
    public Map<List<String>, Long> votes(int counted) {
        var sums = new LinkedHashMap<List<String>, Long>();
        order.subList(0, counted)
                .forEach(place -> place.votes()
                        .forEach((party, votes) -> sums.merge(List.of(place.district(), party), votes, Long::sum)));
        sums.values().removeIf(votes -> votes == 0);
        return sums;
    }

    /** The export once so many municipalities are counted. */
    public String export(int counted) {
        var done = order.subList(0, counted);
        var text = new StringBuilder("""
                compound_title_de_CH,compound_mandates,election_title_de_CH,election_date,election_type,election_mandates,\
                election_status,entity_name,entity_id,entity_counted,entity_eligible_voters,entity_received_ballots,\
                entity_blank_ballots,entity_invalid_ballots,list_name,list_id,list_connection,candidate_family_name,\
                candidate_first_name,candidate_id,candidate_votes,list_votes
                """);
        var status = counted == listed.size() ? "final" : "interim";
        for (var place : listed) {
            boolean in = done.contains(place);
            var ballots = in ? place.ballots() : place.ballots().split(",", -1)[0] + ",0,0,0";
            place.votes().forEach((party, votes) -> {
                int list = PARTIES.indexOf(party) + 1;
                for (int i = 1; i <= place.seats(); i++) {
                    long own = votes * (place.seats() + 1 - i) / (place.seats() * (place.seats() + 1L));
                    text.append(String.join(
                                    ",",
                                    "Invented night,120," + place.district() + ",2022-05-15,proporz," + place.seats(),
                                    status + ",Place " + place.id() + "," + place.id() + "," + in + "," + ballots,
                                    party + "," + list + ",," + place.district() + " " + (100 * list + i) + ",Kim",
                                    (100 * list + i) + "," + (in ? own + "," + votes : "0,0")))
                            .append('\n');
                }
            });
        }
        return text.toString();
    }

    /** Saves a file as at this minute of the night. It gets its name only when it is whole. */
    public static Path save(Path file, String text, int minute) throws IOException {
        var unfinished = Files.createDirectories(file.getParent()).resolve(file.getFileName() + ".part");
        Files.setLastModifiedTime(Files.writeString(unfinished, text), FileTime.from(START.plusSeconds(60L * minute)));
        return Files.move(unfinished, file);
    }
}

package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/**
 * An invented election of the shape of Graubünden's in 2022: its 39 districts with their seats, municipalities and
 * numbers of lists and candidates. The example cannot serve, because it has no candidates.
 */
final class MunicipalElection {
    static final String FILE = "elections/canton.yaml";

    private static final int[] SEATS = {
        2, 1, 1, 1, 1, 1, 1, 1, 21, 1, 6, 4, 3, 11, 6, 1, 3, 1, 2, 1, 5, 1, 8, 2, 1, 1, 7, 3, 1, 1, 2, 3, 1, 3, 1, 1, 4,
        5, 1
    };
    private static final int[] PLACES = {
        2, 1, 2, 1, 1, 1, 1, 5, 1, 2, 1, 5, 5, 4, 6, 3, 1, 2, 2, 1, 4, 3, 11, 1, 2, 2, 3, 4, 1, 5, 1, 2, 1, 1, 1, 1, 6,
        4, 1
    };
    private static final int[] LISTS = {
        5, 3, 3, 4, 4, 3, 4, 4, 5, 5, 5, 4, 5, 5, 5, 5, 5, 4, 4, 4, 5, 4, 5, 5, 4, 4, 5, 4, 3, 4, 4, 5, 5, 4, 3, 4, 5,
        5, 3
    };
    private static final int[] CANDIDATES = {
        10, 3, 3, 4, 4, 3, 4, 4, 88, 5, 28, 13, 11, 43, 23, 5, 15, 4, 7, 4, 20, 4, 36, 9, 4, 4, 29, 11, 3, 4, 8, 14, 5,
        11, 3, 4, 17, 21, 3
    };

    private MunicipalElection() {}

    /** Writes {@link #FILE}, with this many more votes for the first list in the first municipality. */
    static void write(Path root, int extraVotes) throws IOException {
        var random = new Random(1);
        var text = new StringBuilder("""
                format: 1
                title: A canton by municipality (fictional)
                kind: fictional
                date: 2026-03-08
                status: provisional
                rules: {support: exact, quorum: {total: 3%}, winnerTakesOne: true, candidateTies: listOrder}
                parties: [{id: P0}, {id: P1}, {id: P2}, {id: P3}, {id: P4}]
                districts:
                """);
        for (int district = 0; district < SEATS.length; district++) {
            var candidates = new StringJoiner(", ", "{", "}");
            for (int party = 0; party < LISTS[district]; party++) {
                var names = new StringJoiner(", ", "[", "]");
                for (int person = 0; person < listLength(district, party); person++) {
                    names.add("{name: Person " + district + "-" + party + "-" + person + "}");
                }
                candidates.add("P" + party + ": " + names);
            }
            text.append("  - id: D" + district + "\n    seats: " + SEATS[district] + "\n    candidates: " + candidates
                    + "\n    municipalities:\n");
            for (int place = 0; place < PLACES[district]; place++) {
                text.append(municipality(district, place, district + place == 0 ? extraVotes : 0, random));
            }
        }
        Files.createDirectories(root.resolve("elections"));
        Files.writeString(root.resolve(FILE), text);
    }

    private static int listLength(int district, int party) {
        return (CANDIDATES[district] + LISTS[district] - 1 - party) / LISTS[district];
    }

    private static String municipality(int district, int place, int extraVotes, Random random) {
        int ballots = 600 * SEATS[district] / PLACES[district] + random.nextInt(100);
        var votes = new StringJoiner(", ", "{", "}");
        var candidates = new StringJoiner(", ", "{", "}");
        for (int party = 0; party < LISTS[district]; party++) {
            int total = (int) (ballots * SEATS[district] * (0.5 + 0.4 * random.nextDouble()) / LISTS[district]);
            var each = new StringJoiner(", ", "[", "]");
            for (int person = 0; person < listLength(district, party); person++) {
                each.add("" + (int) (total * (0.7 + 0.3 * random.nextDouble()) / SEATS[district]));
            }
            votes.add("P" + party + ": " + (total + (party == 0 ? extraVotes : 0)));
            candidates.add("P" + party + ": " + each);
        }
        return "      - {id: M" + district + "-" + place + ", electorate: " + 2 * ballots + ", ballots: " + ballots
                + ", votes: " + votes + ", candidates: " + candidates + "}\n";
    }
}

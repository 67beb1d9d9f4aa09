package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Invented elections of the size of the canton of Zürich's: 18 districts, 10 parties, 180 seats. */
final class Cantons {
    private static final int[] MAGNITUDES = {4, 12, 5, 9, 6, 12, 11, 6, 15, 13, 11, 16, 7, 13, 7, 4, 18, 11};
    private static final int PARTIES = 10;

    private Cantons() {}

    /** Fills {@code elections/} in this folder. */
    static void write(Path root, int count) throws IOException {
        for (int number = 0; number < count; number++) {
            write(root, number, number);
        }
    }

    /** Writes one election, with the votes that this seed gives. */
    static void write(Path root, int number, long seed) throws IOException {
        write(root, number, seed, MAGNITUDES, PARTIES, "{district: 5%}");
    }

    /** Writes one far larger election, in which every party has a list in every district. */
    static void writeHuge(Path root, int districts, int parties) throws IOException {
        var magnitudes = IntStream.range(0, districts)
                .map(i -> MAGNITUDES[i % MAGNITUDES.length])
                .toArray();
        write(root, 0, 0, magnitudes, parties, "none");
    }

    private static void write(Path root, int number, long seed, int[] magnitudes, int parties, String quorum)
            throws IOException {
        var random = new Random(seed);
        var text = new StringBuilder("format: 1\nkind: fictional\ndate: 2026-03-08\n");
        text.append("title: Canton ")
                .append(number)
                .append(" (fictional)\nrules: {support: exact, quorum: " + quorum + "}\nparties:\n");
        for (int party = 1; party <= parties; party++) {
            text.append("  - {id: P")
                    .append(party)
                    .append(", name: Party ")
                    .append(party)
                    .append("}\n");
        }
        text.append("districts:\n");
        for (int district = 0; district < magnitudes.length; district++) {
            int seats = magnitudes[district];
            var votes = new StringJoiner(", ", "{", "}");
            for (int party = 1; party <= parties; party++) {
                double share = Math.exp(0.3 * random.nextGaussian()) / (party + 1);
                votes.add("P" + party + ": " + Math.round(900.0 * seats * seats * share));
            }
            text.append("  - {id: D" + (district + 1) + ", seats: " + seats + ", votes: " + votes + "}\n");
        }
        Files.writeString(Files.createDirectories(root.resolve("elections")).resolve("c" + number + ".yaml"), text);
    }
}

package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/** Invented elections that are as hard as their size allows. */
final class HardInputs {
    private static final int AREAS = 9;

    /** Fills {@code elections/} in this folder with so many tenths of the input. */
    interface Writer {
        void write(Path root, int tenths) throws IOException;
    }

    private HardInputs() {}

    /** Nearly every seat is close, so the explanations have the most to do. */
    static void nearlyEqualVotes(Path root, int tenths) throws IOException {
        write(root, 6 * tenths, 100, "");
    }

    /** No point lies on the line between its neighbours, so none is dropped at first sight. */
    static void jaggedMap(Path root, int tenths) throws IOException {
        write(root, AREAS, 3, "map: map.geojson\n");
        var random = new Random(1);
        int points = 99_900 * tenths / AREAS;
        var features = new StringJoiner(",\n", "{\"type\": \"FeatureCollection\", \"features\": [", "]}");
        for (int area = 0; area < AREAS; area++) {
            var ring = new StringJoiner(",");
            for (int point = 0; point < points; point++) {
                double angle = 2 * Math.PI * point / (points - 1);
                double radius = point % (points - 1) == 0 ? 0.4 : 0.3 + 0.15 * random.nextDouble();
                int row = area / 3;
                ring.add("[" + Math.round(30_000 * (0.5 + area % 3 + radius * Math.cos(angle))) + ","
                        + Math.round(30_000 * (0.5 + row + radius * Math.sin(angle))) + "]");
            }
            features.add("{\"type\": \"Feature\", \"properties\": {\"id\": \"D" + area
                    + "\"}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[" + ring + "]]}}");
        }
        Files.writeString(root.resolve("elections/map.geojson"), features.toString());
    }

    private static void write(Path root, int districts, int parties, String more) throws IOException {
        var random = new Random(1);
        var text = new StringBuilder("format: 1\nkind: fictional\ndate: 2026-03-08\ntitle: Hard (fictional)\n");
        text.append("status: provisional\nrules: {support: exact}\n" + more + "parties:\n");
        for (int party = 0; party < parties; party++) {
            text.append("  - {id: P" + party + "}\n");
        }
        text.append("districts:\n");
        for (int district = 0; district < districts; district++) {
            var votes = new StringJoiner(", ", "{", "}");
            for (int party = 0; party < parties; party++) {
                votes.add("P" + party + ": " + (1_000_000 + random.nextInt(1000)));
            }
            text.append("  - {id: D" + district + ", seats: 50, votes: " + votes + "}\n");
        }
        Files.writeString(Files.createDirectories(root.resolve("elections")).resolve("hard.yaml"), text);
    }
}

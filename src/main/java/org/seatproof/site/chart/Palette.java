package org.seatproof.site.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.seatproof.election.Party;
import org.seatproof.file.BundledFiles;

/** Chooses the colours of parties that bring none. */
public final class Palette {
    private static final List<String> STANDARD = List.of(
            "#2f6fb3", "#d9822b", "#3a9a6b", "#c2474f", "#7d62b0", "#2aa3b5", "#c9a227", "#c8669f", "#7a5c44",
            "#8fb340", "#274472", "#e8927c", "#1f6152", "#8c2f4b", "#b39ddb", "#86c5da", "#6b6b23", "#e3b5cf",
            "#b08d6e", "#55606e");

    /** By id in lower case. Swiss readers know their parties by these, and would misread a chart in any others. */
    private static final Map<String, String> SWISS = swiss();

    /** With fewer known ids, an election is not taken for a Swiss one: Finland has a PS too. */
    private static final int SWISS_FROM = 3;

    /** The least distance at which readers tell two colours apart. */
    private static final int DISTINCT = 60;

    private Palette() {}

    /** A colour for each party: its own, else its customary one in a Swiss election, else one that is unlike those. */
    public static List<String> of(List<Party> parties) {
        var chosen = new HashMap<String, String>();
        for (var party : parties) {
            if (party.color() != null) {
                chosen.put(party.id(), party.color());
            }
        }
        var known = parties.stream().filter(it -> SWISS.containsKey(key(it))).toList();
        for (var party : known.size() >= SWISS_FROM ? known : List.<Party>of()) {
            var customary = Objects.requireNonNull(SWISS.get(key(party)));
            if (!chosen.containsValue(customary)) {
                chosen.putIfAbsent(party.id(), customary);
            }
        }
        var spare = STANDARD.stream()
                .filter(color -> chosen.values().stream().allMatch(taken -> Colors.distance(color, taken) >= DISTINCT))
                .toList();
        var pool = new ArrayList<>(spare);
        STANDARD.stream().filter(color -> !spare.contains(color)).forEach(pool::add);
        var colors = new ArrayList<String>();
        int used = 0;
        for (var party : parties) {
            var color = chosen.get(party.id());
            colors.add(color != null ? color : pool.get(used++ % pool.size()));
        }
        return List.copyOf(colors);
    }

    private static String key(Party party) {
        return party.id().toLowerCase(Locale.ROOT);
    }

    /** Each line has a colour, a space, and the ids that get it. */
    private static Map<String, String> swiss() {
        var colors = new HashMap<String, String>();
        BundledFiles.text("site/chart/swiss-colors.txt").lines().forEach(line -> {
            var parts = line.split(" ", 2);
            for (var id : parts[1].split(", ", -1)) {
                colors.put(id, parts[0]);
            }
        });
        return Map.copyOf(colors);
    }
}

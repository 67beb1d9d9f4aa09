package org.seatproof.site.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.election.KnownParties;
import org.seatproof.election.Party;

/** Chooses the colours of parties that bring none. */
public final class Palette {
    private static final List<String> STANDARD = List.of(
            "#2f6fb3", "#d9822b", "#3a9a6b", "#c2474f", "#7d62b0", "#2aa3b5", "#c9a227", "#c8669f", "#7a5c44",
            "#8fb340", "#274472", "#e8927c", "#1f6152", "#8c2f4b", "#b39ddb", "#86c5da", "#6b6b23", "#e3b5cf",
            "#b08d6e", "#55606e");

    /** The least distance at which readers tell two colours apart. */
    private static final int DISTINCT = 60;
    /** Of each channel, in the grid of further colours. Its cube exceeds the most parties that an election may have. */
    private static final int STEPS = 11;

    private Palette() {}

    /** A colour for each party: its own, else its customary one, else one that is unlike all others. */
    public static List<String> of(List<Party> parties) {
        var chosen = new HashMap<String, String>();
        for (var party : parties) {
            if (party.color() != null) {
                chosen.put(party.id(), party.color());
            }
        }
        var customary = KnownParties.colors(parties.stream().map(Party::id).toList());
        for (var party : parties) {
            var color = customary.get(party.id());
            if (color != null && !chosen.containsValue(color)) {
                chosen.putIfAbsent(party.id(), color);
            }
        }
        var spare = spare(chosen.values(), parties.size() - chosen.size()).iterator();
        return parties.stream()
                .map(party -> Objects.requireNonNullElseGet(chosen.get(party.id()), spare::next))
                .toList();
    }

    /** At least so many colours: the standard ones that are unlike those taken, then always the one furthest from all. */
    private static List<String> spare(Collection<String> taken, int wanted) {
        var spare = new ArrayList<>(STANDARD.stream()
                .filter(color -> taken.stream().allMatch(other -> Colors.distance(color, other) >= DISTINCT))
                .toList());
        if (spare.size() >= wanted) {
            return spare;
        }
        var nearest = new double[STEPS * STEPS * STEPS];
        Arrays.fill(nearest, Double.MAX_VALUE);
        var candidates =
                IntStream.range(0, nearest.length).mapToObj(Palette::gridColor).toList();
        Consumer<String> take =
                color -> Arrays.setAll(nearest, i -> Math.min(nearest[i], Colors.distance(color, candidates.get(i))));
        Stream.concat(taken.stream(), spare.stream()).forEach(take);
        while (spare.size() < wanted) {
            int furthest =
                    IntStream.range(0, nearest.length).reduce(0, (best, i) -> nearest[i] > nearest[best] ? i : best);
            spare.add(candidates.get(furthest));
            take.accept(candidates.get(furthest));
        }
        return spare;
    }

    /** The grid leaves out the extremes of each channel, which would vanish on a white or a black page. */
    private static String gridColor(int index) {
        IntUnaryOperator channel = step -> 40 + 17 * (step % STEPS);
        int rgb = channel.applyAsInt(index / STEPS / STEPS) << 16
                | channel.applyAsInt(index / STEPS) << 8
                | channel.applyAsInt(index);
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}

package org.seatproof.site.chart;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Drops points from a map that has far more than the drawing can show, because simplifying and joining borders takes
 * time that grows with the square of their jaggedness. The points that stay are spread evenly along the borders, and are
 * chosen by their own and their neighbours' positions alone, so a border that two rings share stays shared.
 */
final class MapThinning {
    private static final int MOST_POINTS = 50_000;
    private static final int FURTHER_POINTS_PER_RING = 10;

    /** Of all borders, in the units of the drawing. It is more than would blacken all of it. */
    private static final double MOST_LENGTH = 600_000;

    private MapThinning() {}

    /** The same rings in the same order; untouched if they are within the limits. */
    static List<Coordinate[]> thinned(List<Coordinate[]> rings) {
        var priorities = rings.stream().map(MapThinning::priorities).toList();
        var sorted =
                priorities.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        for (int most = MOST_POINTS + FURTHER_POINTS_PER_RING * rings.size(); ; most /= 2) {
            double dropped = most < sorted.length ? sorted[sorted.length - 1 - most] : -1;
            var kept = IntStream.range(0, rings.size())
                    .mapToObj(ring -> IntStream.range(0, rings.get(ring).length)
                            .filter(point -> priorities.get(ring)[point] > dropped)
                            .mapToObj(point -> rings.get(ring)[point])
                            .toArray(Coordinate[]::new))
                    .toList();
            if (kept.stream().mapToDouble(MapThinning::length).sum() <= MOST_LENGTH) {
                return kept;
            }
        }
    }

    /** The length of border that each point stands for, over a random number that its position fixes. */
    private static double[] priorities(Coordinate[] ring) {
        return IntStream.range(0, ring.length)
                .mapToDouble(point -> (side(ring, point) + side(ring, point + ring.length - 1))
                        / (1 - new SplittableRandom(ring[point].hashCode()).nextDouble()))
                .toArray();
    }

    private static double length(Coordinate[] ring) {
        return IntStream.range(0, ring.length)
                .mapToDouble(point -> side(ring, point))
                .sum();
    }

    private static double side(Coordinate[] ring, int from) {
        return ring[from % ring.length].distance(ring[(from + 1) % ring.length]);
    }
}

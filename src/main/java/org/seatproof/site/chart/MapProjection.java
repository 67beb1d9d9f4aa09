package org.seatproof.site.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seatproof.election.District;
import org.seatproof.election.District.Point;

/**
 * The districts' borders, fitted into a drawing of at most 720 × 560.
 *
 * @param shapes one for each district, in order; its path is empty if the district has no outline
 */
public record MapProjection(int width, int height, List<Shape> shapes) {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 4;
    /** Points nearer to each other than this are merged, which keeps a surveyor's file from bloating every page. */
    private static final int MIN_STEP = 2;

    /**
     * A district's border.
     *
     * @param x of a point inside it, for a label
     * @param room the width available to that label
     */
    public record Shape(String path, int x, int y, int room) {}

    private record Pixel(int x, int y) {}

    /** Nothing, unless some district has an outline. */
    public static Optional<MapProjection> of(List<District> districts) {
        var points = districts.stream()
                .flatMap(d -> d.outline().stream())
                .flatMap(List::stream)
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        // A degree of longitude shrinks with the latitude; projected coordinates, such as LV95, are square already.
        boolean degrees = xs.getMin() >= -180 && xs.getMax() <= 180 && ys.getMin() >= -90 && ys.getMax() <= 90;
        double xScale = degrees ? StrictMath.cos(Math.toRadians((ys.getMin() + ys.getMax()) / 2)) : 1;
        double extentX = Math.max(1e-12, (xs.getMax() - xs.getMin()) * xScale);
        double extentY = Math.max(1e-12, ys.getMax() - ys.getMin());
        double scale = Math.min((WIDTH - 2 * MARGIN) / extentX, (HEIGHT - 2 * MARGIN) / extentY);
        Function<Point, Pixel> project = point -> new Pixel(
                MARGIN + (int) Math.round((point.x() - xs.getMin()) * xScale * scale),
                MARGIN + (int) Math.round((ys.getMax() - point.y()) * scale));
        var shapes = districts.stream()
                .map(district -> shape(district.outline().stream()
                        .map(ring -> thinned(ring.stream().map(project).toList()))
                        .toList()))
                .toList();
        return Optional.of(new MapProjection(
                2 * MARGIN + (int) Math.round(extentX * scale),
                2 * MARGIN + (int) Math.round(extentY * scale),
                shapes));
    }

    private static List<Pixel> thinned(List<Pixel> ring) {
        var kept = new ArrayList<Pixel>();
        for (var pixel : ring) {
            var last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || Math.max(Math.abs(pixel.x() - last.x()), Math.abs(pixel.y() - last.y())) >= MIN_STEP) {
                kept.add(pixel);
            }
        }
        return kept;
    }

    private static Shape shape(List<List<Pixel>> rings) {
        var path = new StringBuilder();
        for (var ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                var from = i == 0 ? new Pixel(0, 0) : ring.get(i - 1);
                path.append(i == 0 ? "M" : i == 1 ? "l" : " ")
                        .append(ring.get(i).x() - from.x())
                        .append(' ')
                        .append(ring.get(i).y() - from.y());
            }
            path.append(ring.isEmpty() ? "" : "z");
        }
        return labelled(path.toString(), rings);
    }

    /** The label goes on the widest stretch across the district, near its middle: a centroid may lie outside it. */
    private static Shape labelled(String path, List<List<Pixel>> rings) {
        var ys = rings.stream().flatMap(List::stream).mapToInt(Pixel::y).summaryStatistics();
        var best = new Shape(path, 0, 0, 0);
        for (int twelfths : path.isEmpty() ? List.<Integer>of() : List.of(6, 5, 7, 3, 9)) {
            int y = ys.getMin() + (ys.getMax() - ys.getMin()) * twelfths / 12;
            var crossings = crossings(rings, y + 0.5);
            for (int i = 0; i + 1 < crossings.size(); i += 2) {
                int room = crossings.get(i + 1) - crossings.get(i);
                if (room > best.room() * 5 / 4) {
                    best = new Shape(path, crossings.get(i) + room / 2, y, room);
                }
            }
        }
        return best;
    }

    private static List<Integer> crossings(List<List<Pixel>> rings, double y) {
        var xs = new ArrayList<Integer>();
        for (var ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                var a = ring.get(i);
                var b = ring.get((i + 1) % ring.size());
                if ((a.y() < y) != (b.y() < y)) {
                    xs.add((int) Math.round(a.x() + (y - a.y()) * (b.x() - a.x()) / (b.y() - a.y())));
                }
            }
        }
        Collections.sort(xs);
        return xs;
    }
}

package org.seatproof.site.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.seatproof.election.District;
import org.seatproof.election.District.Point;
import org.seatproof.election.Municipality;

/**
 * The borders of the districts and their municipalities, simplified and fitted into a drawing of at most 720 × 560.
 *
 * @param shapes one for each district, in order; its path is empty if neither it nor its municipalities have an outline
 * @param municipalities one for each municipality, district by district; likewise
 */
public record MapProjection(int width, int height, List<Shape> shapes, List<Shape> municipalities) {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 4;

    /**
     * A place's border.
     *
     * @param x of a point inside it, for a label
     * @param room the width available to that label
     */
    public record Shape(String path, int x, int y, int room) {}

    private record Pixel(int x, int y) {}

    /** Nothing, unless some district or municipality has an outline. */
    public static Optional<MapProjection> of(List<District> districts) {
        var ofDistricts = districts.stream().map(District::outline).toList();
        var ofMunicipalities = districts.stream()
                .flatMap(district -> district.municipalities().stream())
                .map(Municipality::outline)
                .toList();
        var bounds = new Envelope();
        Stream.of(ofDistricts, ofMunicipalities)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .forEach(point -> bounds.expandToInclude(point.x(), point.y()));
        if (bounds.isNull()) {
            return Optional.empty();
        }
        // A degree of longitude shrinks with the latitude; projected coordinates, such as LV95, are square already.
        boolean degrees = new Envelope(-180, 180, -90, 90).covers(bounds);
        double xScale = degrees ? StrictMath.cos(Math.toRadians((bounds.getMinY() + bounds.getMaxY()) / 2)) : 1;
        double extentX = Math.max(1e-12, bounds.getWidth() * xScale);
        double extentY = Math.max(1e-12, bounds.getHeight());
        double scale = Math.min((WIDTH - 2 * MARGIN) / extentX, (HEIGHT - 2 * MARGIN) / extentY);
        Function<Point, Coordinate> project = point -> new Coordinate(
                MARGIN + (point.x() - bounds.getMinX()) * xScale * scale,
                MARGIN + (bounds.getMaxY() - point.y()) * scale);
        var municipalities = simplified(ofMunicipalities, project);
        var own = simplified(ofDistricts, project);
        var shapes = new ArrayList<Shape>();
        int first = 0;
        for (int i = 0; i < districts.size(); i++) {
            int end = first + districts.get(i).municipalities().size();
            shapes.add(shape(
                    own.get(i).rings().isEmpty() ? MapBorders.union(municipalities.subList(first, end)) : own.get(i)));
            first = end;
        }
        return Optional.of(new MapProjection(
                2 * MARGIN + (int) Math.round(extentX * scale),
                2 * MARGIN + (int) Math.round(extentY * scale),
                shapes,
                municipalities.stream().map(MapProjection::shape).toList()));
    }

    private static List<MapBorders.Outline> simplified(
            List<List<List<Point>>> outlines, Function<Point, Coordinate> project) {
        var rings = MapThinning.thinned(outlines.stream()
                        .flatMap(List::stream)
                        .map(ring -> ring.stream().map(project).toArray(Coordinate[]::new))
                        .toList())
                .iterator();
        return MapBorders.simplified(outlines.stream()
                .map(outline -> MapBorders.outline(
                        outline.stream().map(unused -> rings.next()).toList()))
                .toList());
    }

    /** Neighbours share their points, so rounding those opens no gap. */
    private static List<Pixel> rounded(Polygon ring) {
        var pixels = new ArrayList<Pixel>();
        for (var point : ring.getCoordinates()) {
            var pixel = new Pixel((int) Math.round(point.getX()), (int) Math.round(point.getY()));
            if (pixels.isEmpty() || !pixel.equals(pixels.get(pixels.size() - 1))) {
                pixels.add(pixel);
            }
        }
        return pixels;
    }

    private static Shape shape(MapBorders.Outline outline) {
        var rings = outline.rings().stream().map(MapProjection::rounded).toList();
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

package org.seatproof.site.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.coverage.CoverageSimplifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Simplifies and joins outlines, in the units of the drawing. An outline is its rings; a ring within another is a hole. */
final class MapBorders {
    /** A corner is dropped where that changes an area by less than this length squared. */
    private static final double TOLERANCE = 1.5;

    /** Where neighbours do not share their points exactly, their union has slivers of holes below this area. */
    private static final double MIN_HOLE_AREA = 12;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    record Outline(List<Polygon> rings) {}

    private MapBorders() {}

    /** Closes each ring, and leaves out those that enclose nothing. */
    static Outline outline(List<Coordinate[]> rings) {
        var polygons = new ArrayList<Polygon>();
        for (var ring : rings) {
            var points = new CoordinateList(ring, false);
            points.closeRing();
            if (points.size() > 3) {
                polygons.add(GEOMETRY.createPolygon(points.toCoordinateArray()));
            }
        }
        return new Outline(polygons);
    }

    /** The same outlines with fewer points. A border that two share is simplified once, so that no gap opens. */
    static List<Outline> simplified(List<Outline> outlines) {
        var rings =
                outlines.stream().flatMap(outline -> outline.rings().stream()).toArray(Geometry[]::new);
        var simple =
                Arrays.stream(simplifiedRings(rings)).map(Polygon.class::cast).iterator();
        return outlines.stream()
                .map(outline -> new Outline(
                        outline.rings().stream().map(unused -> simple.next()).toList()))
                .toList();
    }

    /** JTS fails, with various exceptions, on some rings that run back over themselves. Such a map is still drawn, only with more points. */
    private static Geometry[] simplifiedRings(Geometry[] rings) {
        try {
            return CoverageSimplifier.simplify(rings, TOLERANCE);
        } catch (RuntimeException e) {
            return rings;
        }
    }

    /** The border around all of these together. */
    static Outline union(List<Outline> outlines) {
        if (outlines.size() < 2) {
            return outlines.isEmpty() ? new Outline(List.of()) : outlines.get(0);
        }
        var whole =
                OverlayNGRobust.union(outlines.stream().map(MapBorders::area).toList(), GEOMETRY);
        var rings = new ArrayList<Polygon>();
        for (var part : PolygonExtracter.getPolygons(whole)) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                rings.add(GEOMETRY.createPolygon(polygon.getExteriorRing()));
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    var hole = GEOMETRY.createPolygon(polygon.getInteriorRingN(i));
                    if (hole.getArea() >= MIN_HOLE_AREA) {
                        rings.add(hole);
                    }
                }
            }
        }
        return new Outline(rings);
    }

    private static Geometry area(Outline outline) {
        return outline.rings().stream()
                .map(GeometryFixer::fix)
                .reduce((one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.SYMDIFFERENCE))
                .orElseGet(GEOMETRY::createPolygon);
    }
}

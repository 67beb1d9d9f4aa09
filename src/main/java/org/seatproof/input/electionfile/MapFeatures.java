package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.District.Point;
import org.seatproof.input.document.LenientJson;
import org.seatproof.input.table.sheet.Cell;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/** Streams the features of a GeoJSON file (RFC 7946), and keeps only their labels and the rings of their areas. */
final class MapFeatures {
    static final int MAX_POINTS = 1_000_000;
    static final int MAX_FEATURES = 100_000;
    private static final double MAX_COORDINATE = 1e9;
    private static final List<String> PROPERTIES_READ = List.of("id", "name", "district");

    /**
     * One feature, with its properties {@code id}, {@code name} and {@code district}. A label that it lacks is empty.
     *
     * @param ownId the id beside its properties
     */
    record Feature(Location at, String ownId, String id, String name, String district, Area area) {}

    /**
     * What a geometry covers. A null geometry has neither rings nor a fault.
     *
     * @param polygons the same rings as the file has them
     * @param fault why it cannot be drawn, which matters only if the feature is a place of the election
     */
    record Area(
            List<List<Point>> rings,
            List<Polygons> polygons,
            @Nullable Problem fault) {
        static final Area NONE = new Area(List.of(), List.of(), null);
    }

    /** A Polygon or a MultiPolygon, with the offsets of its coordinates in the file. */
    record Polygons(String type, int from, int to) {}

    private final String file;
    private final JsonParser json;
    private final Problems problems;
    private int points;

    private MapFeatures(String file, JsonParser json, Problems problems) {
        this.file = file;
        this.json = json;
        this.problems = problems;
    }

    static List<Feature> read(String file, String text, Problems problems) {
        try (var json = LenientJson.parser(text, Limits.NESTING)) {
            return new MapFeatures(file, json, problems).collection();
        } catch (JacksonException e) {
            throw problems.fatal(
                    e.getLocation() == null ? Location.of(file) : at(file, e.getLocation()),
                    "the map is not valid GeoJSON here: the file is cut off or damaged",
                    "Export or copy it again.");
        }
    }

    private List<Feature> collection() {
        var features = new ArrayList<Feature>();
        json.nextToken();
        var start = here();
        forEachMember(key -> {
            if (key.equals("features")) {
                forEachItem(() -> {
                    features.add(feature());
                    checkLimit(features.size(), MAX_FEATURES, "features");
                });
            }
        });
        if (features.isEmpty()) {
            throw problems.fatal(
                    start,
                    "this map has no features",
                    "Export a GeoJSON FeatureCollection with one polygon for each district or municipality.");
        }
        if (json.nextToken() != null) {
            throw problems.fatal(here(), "a second map starts here", "Put all features into one FeatureCollection.");
        }
        return features;
    }

    private Feature feature() {
        var at = here();
        var labels = new HashMap<String, String>();
        var ownId = new StringBuilder();
        var areas = new ArrayList<Area>();
        forEachMember(key -> {
            switch (key) {
                case "id" -> ownId.append(label());
                case "geometry" -> areas.add(geometry());
                case "properties" ->
                    forEachMember(name -> {
                        if (PROPERTIES_READ.contains(name.toLowerCase(Locale.ROOT))) {
                            labels.putIfAbsent(name.toLowerCase(Locale.ROOT), label());
                        }
                    });
                default -> {}
            }
        });
        return new Feature(
                at,
                ownId.toString(),
                labels.getOrDefault("id", ""),
                labels.getOrDefault("name", ""),
                labels.getOrDefault("district", ""),
                areas.isEmpty() ? notAnArea(at) : areas.get(0));
    }

    /** A text or a number. GIS programs write the number 3542 as 3542.0. */
    private String label() {
        return switch (json.currentToken()) {
            case VALUE_STRING -> Cell.tidy(json.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getString().replaceFirst("\\.0+$", "");
            default -> "";
        };
    }

    /** The type may follow the coordinates, so those are read before it is known whether they are an area's. */
    private Area geometry() {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return Area.NONE;
        }
        var at = here();
        var type = new StringBuilder();
        var rings = new ArrayList<List<Point>>();
        var faults = new ArrayList<Problem>();
        var spans = new ArrayList<Polygons>();
        var members = new ArrayList<Area>();
        forEachMember(key -> {
            switch (key) {
                case "type" -> type.append(label());
                case "coordinates" -> {
                    int from = offset();
                    coordinates(rings, faults);
                    if (json.currentToken() == JsonToken.END_ARRAY) {
                        spans.add(new Polygons("", from, offset() + 1));
                    }
                }
                case "geometries" -> forEachItem(() -> members.add(geometry()));
                default -> {}
            }
        });
        return switch (type.toString()) {
            case "Polygon", "MultiPolygon" ->
                new Area(
                        rings,
                        spans.stream()
                                .map(span -> new Polygons(type.toString(), span.from(), span.to()))
                                .toList(),
                        faults.isEmpty() ? null : faults.get(0));
            case "GeometryCollection" -> collected(members, at);
            default -> notAnArea(at);
        };
    }

    /** The areas of a collection. Its points and lines, such as the place for a label, are passed over. */
    private static Area collected(List<Area> members, Location at) {
        var areas = members.stream().filter(member -> !member.rings().isEmpty()).toList();
        if (areas.isEmpty()) {
            return members.isEmpty() ? Area.NONE : notAnArea(at);
        }
        return areas.stream()
                .filter(area -> area.fault() != null)
                .findFirst()
                .orElseGet(() -> new Area(
                        areas.stream().flatMap(area -> area.rings().stream()).toList(),
                        areas.stream().flatMap(area -> area.polygons().stream()).toList(),
                        null));
    }

    private static Area notAnArea(Location at) {
        return new Area(
                List.of(),
                List.of(),
                Problem.error(
                        at, "this feature is not an area", "Give it a geometry of the type Polygon or MultiPolygon."));
    }

    /** Reads nested lists. A list of numbers is returned as a point, and a list of points is added as a ring. */
    private @Nullable Point coordinates(List<List<Point>> rings, List<Problem> faults) {
        var at = here();
        var numbers = new ArrayList<Double>(3);
        var ring = new ArrayList<Point>(0);
        forEachItem(() -> {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                numbers.add(number());
                checkLimit(numbers.size(), Limits.NESTING, "numbers in a position");
            } else {
                var point = coordinates(rings, faults);
                if (point != null) {
                    ring.add(point);
                }
            }
        });
        if (!ring.isEmpty()) {
            rings.add(ring);
            if (ring.size() < 3) {
                faults.add(Problem.error(
                        at, "this outline has fewer than three points", "Remove it, or export the map again."));
            }
        }
        if (numbers.isEmpty()) {
            return null;
        }
        checkLimit(++points, MAX_POINTS, "points");
        var point = new Point(numbers.get(0), numbers.size() > 1 ? numbers.get(1) : Double.NaN);
        if (!(Math.abs(point.x()) < MAX_COORDINATE && Math.abs(point.y()) < MAX_COORDINATE) && faults.isEmpty()) {
            faults.add(Problem.error(at, "this is not a position", "A position is two numbers, like [8.54, 47.37]."));
        }
        return point;
    }

    private double number() {
        try {
            return Double.parseDouble(json.getString());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Calls the reader at each value of the current object, and skips whatever it leaves unread. */
    private void forEachMember(Consumer<String> reader) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String key; (key = json.nextName()) != null; json.skipChildren()) {
                json.nextToken();
                reader.accept(key);
            }
        }
    }

    private void forEachItem(Runnable reader) {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                reader.run();
                json.skipChildren();
            }
        }
    }

    private void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            throw problems.fatal(
                    here(),
                    "the map is past the limit of " + limit + " " + what,
                    "Export only this election's places, with simpler outlines.");
        }
    }

    private int offset() {
        return (int) json.currentTokenLocation().getCharOffset();
    }

    private Location here() {
        return at(file, json.currentTokenLocation());
    }

    private static Location at(String file, TokenStreamLocation place) {
        return new Location(file, Math.max(0, place.getLineNr()), Math.max(0, place.getColumnNr()), 0, "");
    }
}

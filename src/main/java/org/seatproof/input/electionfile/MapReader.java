package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seatproof.election.District.Point;
import org.seatproof.input.document.Value;
import org.seatproof.input.files.ReferencedFiles;
import org.seatproof.input.files.SourceDisk;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problems;
import org.seatproof.text.English;

/** Gives the districts their outlines from the GeoJSON file that {@code map} names. */
final class MapReader {
    private static final double MAX_COORDINATE = 1e9;

    private final DistrictsReader districts;
    private final Map<String, String> idByName = new HashMap<>();

    MapReader(DistrictsReader districts) {
        this.districts = districts;
        var names = districts.roster().namesById();
        names.forEach((id, known) -> known.forEach(name -> idByName.putIfAbsent(name, id)));
    }

    void read(Value reference, ReferencedFiles references) {
        var problems = reference.problems();
        var file = references.follow(reference, Limits.DOCUMENT_BYTES);
        if (file.isPresent() && !SourceDisk.extension(file.get().path()).endsWith("json")) {
            reference.error(
                    English.quoted(file.get().name()) + " is not a GeoJSON file",
                    "Export the map as GeoJSON, with a name that ends in .geojson.");
            return;
        }
        // Gathered apart, so that a syntax error in the map does not hide the election's other errors.
        file.filter(unused -> districts.roster().complete())
                .flatMap(map -> problems.take(Problems.gather(
                        map.name(), own -> map.text(own).map(text -> features(Value.parse(map.name(), text, own))))))
                .ifPresent(unused -> checkCoverage(reference));
    }

    private int features(Value root) {
        var features =
                root.member("features").filter(Value::isList).map(Value::items).orElse(List.of());
        if (features.isEmpty()) {
            root.error(
                    "this map has no features",
                    "Export a GeoJSON FeatureCollection with one polygon for each district.");
        }
        for (var feature : features) {
            districtOf(feature).ifPresent(id -> districts.draft(id).outline.addAll(rings(feature)));
        }
        return features.size();
    }

    private void checkCoverage(Value reference) {
        var missing = districts.drafts().stream()
                .filter(draft -> draft.outline.isEmpty())
                .toList();
        var remedy = "Give each feature the property \"id\" or \"name\", with the district's id or name.";
        if (missing.size() == districts.drafts().size()) {
            reference.error("no feature of the map is a district of this election", remedy);
        } else {
            missing.forEach(
                    draft -> reference.warning("the map lacks the district " + English.quoted(draft.id), remedy));
        }
    }

    private Optional<String> districtOf(Value feature) {
        var byId = property(feature, "id").flatMap(this::lookUp);
        var byName = property(feature, "name")
                .flatMap(name -> Optional.ofNullable(idByName.get(name)).or(() -> lookUp(name)));
        if (byId.isPresent() && byName.isPresent() && !byId.equals(byName)) {
            return feature.refuse(
                    "this feature has the id of " + English.quoted(byId.get()) + ", but the name of "
                            + English.quoted(byName.get()),
                    "Correct or remove one of the two properties.");
        }
        // Last, because programs fill a feature's own id with its row number.
        var own = feature.member("id").flatMap(Value::typed);
        var found = byId.or(() -> byName).or(() -> own.flatMap(this::lookUp));
        if (found.isEmpty()) {
            var label = property(feature, "name")
                    .or(() -> property(feature, "id"))
                    .or(() -> own)
                    .orElse("");
            feature.warning(
                    "the feature " + English.quoted(label) + " is no district, and is not drawn",
                    "If it is one, give it the district's id as its property \"id\".");
        }
        return found;
    }

    private Optional<String> lookUp(String label) {
        return districts.roster().namesById().containsKey(label)
                ? Optional.of(label)
                : Optional.ofNullable(idByName.get(label));
    }

    private static Optional<String> property(Value feature, String key) {
        return feature.member("properties").filter(Value::isMapping).stream()
                .flatMap(properties -> properties.members("").stream())
                .filter(property -> property.name().equalsIgnoreCase(key))
                .findFirst()
                .flatMap(Value::typed);
    }

    private static List<List<Point>> rings(Value feature) {
        var geometry = feature.member("geometry");
        var type = geometry.flatMap(shape -> shape.member("type"))
                .flatMap(Value::typed)
                .orElse("");
        var coordinates = geometry.flatMap(shape -> shape.member("coordinates")).filter(Value::isList);
        if (coordinates.isEmpty() || !(type.equals("Polygon") || type.equals("MultiPolygon"))) {
            geometry.orElse(feature)
                    .error("this feature is not an area", "Give it a geometry of the type Polygon or MultiPolygon.");
            return List.of();
        }
        var polygons = type.equals("Polygon")
                ? List.of(coordinates.get())
                : coordinates.get().items();
        return polygons.stream()
                .flatMap(polygon -> polygon.items().stream())
                .flatMap(ring -> ring(ring).stream())
                .toList();
    }

    private static Optional<List<Point>> ring(Value ring) {
        var points = new ArrayList<Point>();
        for (var position : ring.items()) {
            var numbers = position.items();
            var point = new Point(coordinate(numbers, 0), coordinate(numbers, 1));
            if (!(Math.abs(point.x()) < MAX_COORDINATE && Math.abs(point.y()) < MAX_COORDINATE)) {
                return position.refuse("this is not a position", "A position is two numbers, like [8.54, 47.37].");
            }
            points.add(point);
        }
        return points.size() < 3
                ? ring.refuse("this outline has fewer than three points", "Remove it, or export the map again.")
                : Optional.of(points);
    }

    private static double coordinate(List<Value> numbers, int index) {
        try {
            return index < numbers.size()
                    ? Double.parseDouble(numbers.get(index).typed().orElse(""))
                    : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

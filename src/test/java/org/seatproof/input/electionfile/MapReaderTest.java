package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.brief;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.election.District.Point;
import org.seatproof.input.Folder;

class MapReaderTest {
    private static final String ELECTION =
            Folder.PLAIN.replace("id: South", "id: South, name: {de: Süd}") + "map: m.geojson";
    private static final String RING = "[[0, 0], [2, 0, 450], [1, 1.5], [0, 0]]";
    private static final String POLYGON = "{'type': 'Polygon', 'coordinates': [" + RING + "]}";

    private final Folder folder;

    MapReaderTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static String feature(String label, String geometry) {
        return "{" + label + ", 'geometry': " + geometry + "}";
    }

    private void map(String... features) {
        folder.write("m.geojson", ("{'features': [\n" + String.join(",\n", features) + "]}").replace('\'', '"'));
    }

    @Test
    void featuresAreMatchedByIdOrByNameAndKeepAllTheirRings() {
        map(
                feature("'id': 'North'", POLYGON),
                feature(
                        "'id': 'North', 'properties': {'NAME': 'Süd'}",
                        "{'type': 'MultiPolygon', 'coordinates': [[" + RING + ", " + RING + "], [" + RING + "]]}"));

        var districts = folder.election(ELECTION).districts();

        assertThat(districts.get(0).outline())
                .containsExactly(List.of(new Point(0, 0), new Point(2, 0), new Point(1, 1.5), new Point(0, 0)));
        assertThat(districts.get(1).outline()).hasSize(3);
    }

    @Test
    void aMissingDistrictAndAStrayFeatureAreWarnedOf() {
        map(feature("'id': 'North'", POLYGON), feature("'properties': {'name': 'Lake'}", POLYGON));

        var reading = folder.read(ELECTION);

        assertThat(reading.value()).isPresent();
        assertThat(brief(reading.problems()))
                .containsExactly(
                        "e.yaml:8: the map lacks the district \"South\"",
                        "m.geojson:3: the feature \"Lake\" is no district, and is not drawn");
    }

    @Test
    void aMapOfOtherDistrictsIsAnError() {
        map(feature("'id': 7", POLYGON));

        assertThat(brief(folder.read(ELECTION).problems()))
                .contains("e.yaml:8: no feature of the map is a district of this election");
    }

    @Test
    void aFeatureMustBeOneDistrictAndAnArea() {
        map(
                feature("'properties': {'id': 'North', 'name': 'Süd'}", POLYGON),
                feature("'id': 'North'", "{'type': 'Point', 'coordinates': [1, 2]}"),
                feature("'id': 'South'", POLYGON.replace("1.5", "1e999")));

        assertThat(brief(folder.read(ELECTION).problems()))
                .containsExactly(
                        "m.geojson:2: this feature has the id of \"North\", but the name of \"South\"",
                        "m.geojson:3: this feature is not an area",
                        "m.geojson:4: this is not a position");
    }
}

package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.brief;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.election.District;
import org.seatproof.election.District.Point;
import org.seatproof.election.Election;
import org.seatproof.input.Folder;
import org.seatproof.site.chart.MapProjection;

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
    void aNullGeometryIsAPlaceWithoutAnAreaAndACollectionGivesItsAreas() {
        map(
                feature(
                        "'id': 'North'",
                        "{'geometries': [{'type': 'Point', 'coordinates': [1, 2]}, " + POLYGON + ", " + POLYGON
                                + "], 'type': 'GeometryCollection'}"),
                feature("'id': 'South'", "null"),
                feature("'id': 'Lake'", "null"));

        var reading = folder.read(ELECTION);

        assertThat(reading.problems()).isEmpty();
        assertThat(folder.election(ELECTION).districts())
                .extracting(district -> district.outline().size())
                .containsExactly(2, 0);
    }

    @Test
    void onlyPointsCountAgainstTheLimitAndNotTheirHeights() {
        var detailed = "{'type': 'Polygon', 'coordinates': [[" + "[0,1,2],".repeat(200_000) + "[0,1,2]]]}";
        map(feature("'id': 'North'", detailed), feature("'id': 'South'", POLYGON));
        assertThat(folder.election(ELECTION).districts().get(0).outline().get(0))
                .hasSize(200_001);

        map(feature("'id': 'North'", detailed.replace("[0,1,2],", "[0,1],".repeat(5))));
        assertThat(brief(folder.read(ELECTION).problems()))
                .containsExactly("m.geojson:2: the map is past the limit of 1000000 points");
    }

    @Test
    void aMapThatIsCutOffIsRefusedAtItsEnd() {
        var whole = ("{'features': [" + feature("'properties': {'id': 'North'}", POLYGON) + "]}").replace('\'', '"');
        for (int length = 1; length < whole.length(); length++) {
            folder.write("m.geojson", whole.substring(0, length));
            assertThat(brief(folder.read(ELECTION).problems()))
                    .containsExactly("m.geojson:1: the map is not valid GeoJSON here: the file is cut off or damaged");
        }
    }

    @Test
    void aDamagedMapEndsInADrawingOrAClearError() {
        var whole = ("{'features': [" + feature("'properties': {'id': 'North'}", POLYGON) + ", "
                        + feature("'id': 'South'", "{'type': 'GeometryCollection', 'geometries': [" + POLYGON + "]}")
                        + "]}")
                .replace('\'', '"');
        var tokens = Pattern.compile("\\[[^\\[\\]]*]|\"[^\"]*\"|[0-9.]+|.")
                .matcher(whole)
                .results()
                .toList();
        var inserts =
                List.of("", "null", "[]", "{}", "[[]]", "7", "[7]", "[1, 1]", "[1e8, -1e8]", "\"x\"", "true", ",");
        var outcomes = new HashSet<Boolean>();
        for (int seed = 0; seed < 400; seed++) {
            var random = new Random(seed * 7919L);
            var token = tokens.get(random.nextInt(tokens.size()));
            folder.write(
                    "m.geojson",
                    whole.substring(0, token.start())
                            + inserts.get(random.nextInt(inserts.size()))
                            + whole.substring(token.end()));
            var reading = folder.read(ELECTION);
            assertThat(reading.problems())
                    .as("seed %d", seed)
                    .allMatch(problem ->
                            problem.at().line() > 0 && !problem.remedy().isBlank());
            reading.value()
                    .ifPresent(file -> assertThat(MapProjection.of(((Election) file.entry()).districts()))
                            .isPresent());
            outcomes.add(reading.value().isPresent());
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void aTownThatSharesItsDistrictsNameIsAMunicipalityAmongMunicipalities() {
        map(
                feature("'properties': {'name': 'North'}", POLYGON),
                feature("'properties': {'id': 2.0}", POLYGON),
                feature("'properties': {'id': 0, 'district': 'South'}", POLYGON));
        var election = """
format: 1
title: T
date: 2026-03-08
map: m.geojson
parties: [{id: A}]
districts:
  - {id: North, seats: 1, municipalities: [{id: 1, name: North, votes: {A: 5}}, {id: 2, votes: {A: 5}}, {id: 0, name: Abroad, votes: {A: 1}}]}
  - {id: South, seats: 1, municipalities: [{id: 0, name: Abroad, votes: {A: 9}}]}
""";

        var districts = folder.election(election).districts();

        assertThat(districts).allMatch(district -> district.outline().isEmpty());
        assertThat(districts)
                .flatExtracting(District::municipalities)
                .extracting(place -> place.outline().size())
                .containsExactly(1, 1, 0, 1);
        assertThat(brief(folder.read(election).problems()))
                .containsExactly("e.yaml:4: the map lacks the municipality \"Abroad\"");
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

package org.seatproof.site.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.election.District;
import org.seatproof.election.District.Point;
import org.seatproof.election.Municipality;

class MapProjectionTest {
    private static MapProjection of(List<List<List<Point>>> outlines) {
        var places = IntStream.range(0, outlines.size())
                .mapToObj(i -> Municipality.of("m" + i).with(copy -> copy.outline = outlines.get(i)))
                .toList();
        return MapProjection.of(List.of(District.of("D").with(copy -> copy.municipalities = places)))
                .orElseThrow();
    }

    private static List<Point> square(int from, int to) {
        return List.of(new Point(from, from), new Point(to, from), new Point(to, to), new Point(from, to));
    }

    /** The corners of a path of one ring. */
    private static List<Point> corners(MapProjection.Shape shape) {
        var steps = shape.path().substring(1).split("[ lz]", 0);
        var corners = new ArrayList<Point>();
        var at = new Point(0, 0);
        for (int i = 0; i < steps.length; i += 2) {
            at = new Point(at.x() + Integer.parseInt(steps[i]), at.y() + Integer.parseInt(steps[i + 1]));
            corners.add(at);
        }
        return corners;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void neighboursKeepTheSamePointsOfTheirBorderAndTheirDistrictHasNone(long seed) {
        var random = new Random(seed);
        var border = IntStream.rangeClosed(0, 5000)
                .mapToObj(y -> new Point(2500 + 400 * Math.sin(y / 300.0) + random.nextDouble() * 9, y))
                .toList();
        var west = Stream.concat(border.stream(), Stream.of(new Point(0, 5000), new Point(0, 0)))
                .toList();
        var east = Stream.concat(border.stream(), Stream.of(new Point(5000, 5000), new Point(5000, 0)))
                .toList();

        var map = of(List.of(List.of(west), List.of(east)));

        var inner = map.municipalities().stream()
                .map(shape -> corners(shape).stream()
                        .filter(point -> point.x() > 4 && point.x() < 556)
                        .distinct()
                        .toList())
                .toList();
        assertThat(inner.get(0)).hasSizeBetween(10, 300).containsExactlyInAnyOrderElementsOf(inner.get(1));
        assertThat(corners(map.shapes().get(0))).allMatch(point -> point.y() == 4 || point.y() == 556);
    }

    @Test
    void aMapWithFarTooManyPointsKeepsItsCornersAndItsSharedBorder() {
        var random = new Random(1);
        var border = IntStream.rangeClosed(0, 100_000)
                .mapToObj(y -> new Point(2000 + random.nextDouble() * 1000, y / 20.0))
                .toList();
        var west = Stream.concat(border.stream(), Stream.of(new Point(0, 5000), new Point(0, 0)))
                .toList();
        var east = Stream.concat(border.stream(), Stream.of(new Point(5000, 5000), new Point(5000, 0)))
                .toList();
        var shapes = of(List.of(List.of(west), List.of(east))).municipalities();
        assertThat(corners(shapes.get(0))).hasSizeLessThan(10_000).contains(new Point(4, 4), new Point(4, 556));
        assertThat(shapes.stream()
                        .map(shape -> corners(shape).stream()
                                .filter(point -> point.y() > 10 && point.y() < 550)
                                .collect(Collectors.toSet()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anEnclaveIsAHoleInItsDistrictOnlyIfItBelongsToAnother() {
        var around = List.of(square(0, 900), square(300, 600));
        assertThat(of(List.of(around)).shapes().get(0).path().split("z", 0)).hasSize(2);
        assertThat(of(List.of(around, List.of(square(300, 600))))
                        .shapes()
                        .get(0)
                        .path()
                        .split("z", 0))
                .hasSize(1);
    }

    @Test
    void outlinesThatCrossOverlapOrCollapseAreStillDrawnWithinTheFrame() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            var outlines = Stream.generate(() -> Stream.generate(() -> Stream.generate(
                                            () -> new Point(random.nextInt(4) * 500, random.nextInt(4) * 500))
                                    .limit(3 + random.nextInt(6))
                                    .toList())
                            .limit(1 + random.nextInt(2))
                            .toList())
                    .limit(3)
                    .toList();
            var map = of(outlines);
            assertThat(map.municipalities())
                    .hasSize(3)
                    .allMatch(shape -> shape.x() <= map.width() && shape.y() <= map.height());
        }
    }
}

package org.seatproof.site.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seatproof.election.District;
import org.seatproof.election.District.Point;
import org.seatproof.election.Party;

class ChartsTest {
    @Property(tries = 120, seed = "5")
    void everySeatHasItsOwnDotAndNoTwoOverlap(@ForAll @IntRange(min = 1, max = 500) int size) {
        var hemicycle = Hemicycle.of(List.of(size / 3, 0, size - size / 3));
        var dots = hemicycle.wedges().stream()
                .flatMap(wedge -> wedge.dots().stream())
                .map(dot -> new Point(Double.parseDouble(dot.x()), Double.parseDouble(dot.y())))
                .toList();
        double nearest = Double.MAX_VALUE;
        for (int i = 0; i < dots.size(); i++) {
            for (int j = 0; j < i; j++) {
                nearest = Math.min(
                        nearest,
                        Math.hypot(
                                dots.get(i).x() - dots.get(j).x(),
                                dots.get(i).y() - dots.get(j).y()));
            }
        }

        assertThat(hemicycle.wedges())
                .extracting(wedge -> wedge.dots().size())
                .containsExactly(size / 3, 0, size - size / 3);
        assertThat(nearest).isGreaterThan(2 * Double.parseDouble(hemicycle.radius()));
    }

    @Test
    void aHugeChamberIsDrawnAsSectors() {
        assertThat(Hemicycle.of(List.of(10_000, 10_000)).wedges().get(0).sector())
                .isEqualTo("M70 350A290 290 0 0 1 360 60L360 225A125 125 0 0 0 235 350Z");
    }

    @Property(tries = 300, seed = "5")
    void anyColourCanBeMadeReadable(@ForAll @IntRange(max = 0xffffff) int rgb) {
        var color = "#" + HexFormat.of().toHexDigits(rgb).substring(2);

        assertThat(Colors.contrast(Colors.textOn(color), color)).isGreaterThan(4.5);
        assertThat(Colors.contrast(Colors.readableOn(color, Colors.DARKEST_PAPER), "#ffffff"))
                .isGreaterThan(4.5);
        assertThat(Colors.contrast(Colors.readableOn(color, Colors.LIGHTEST_NIGHT), "#1b212b"))
                .isGreaterThan(4.5);
    }

    private static List<String> colors(String... ids) {
        return Palette.of(Stream.of(ids).map(Party::of).toList());
    }

    @Test
    void swissPartiesGetTheirCustomaryColoursAndOthersOnesUnlikeThose() {
        assertThat(colors("Seeliste", "SP", "udc", "FDP", "PS"))
                .containsExactly("#d9822b", "#e4002b", "#3f7b17", "#0e52a0", "#3a9a6b");
    }

    @Test
    void oneSwissIdDoesNotMakeAnElectionSwiss() {
        assertThat(colors("X", "PS", "Y")).isEqualTo(colors("A", "B", "C"));
    }

    @Test
    void noTwoPartiesShareAColourHoweverManyThereAre() {
        var ids = Stream.concat(
                Stream.of("KOK", "PS", "SDP"), IntStream.range(0, 997).mapToObj(n -> "P" + n));

        assertThat(colors(ids.toArray(String[]::new))).hasSize(1000).doesNotHaveDuplicates();
    }

    @Test
    void aPartysOwnColourIsKeptAndNoOtherComesNearIt() {
        var blue = Party.of("SP").with(copy -> copy.color = "#3070b0");

        assertThat(Palette.of(List.of(Party.of("A"), blue))).containsExactly("#d9822b", "#3070b0");
    }

    @Test
    void aLabelLiesInsideAHorseshoeAndNorthIsUp() {
        var ring = Stream.of("0 0", "3000 0", "3000 3000", "2000 3000", "2000 500", "1000 500", "1000 3000", "0 3000")
                .map(pair -> pair.split(" ", -1))
                .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toList();
        var district = District.of("U", 1, Map.of()).with(copy -> copy.outline = List.of(ring));

        var shape = MapProjection.of(List.of(district)).orElseThrow().shapes().get(0);

        assertThat(shape.path()).startsWith("M4 556l552 0 0 -552");
        assertThat(List.of(shape.x(), shape.y())).containsExactly(96, 280);
    }
}

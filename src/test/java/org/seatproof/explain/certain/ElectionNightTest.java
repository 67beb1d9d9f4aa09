package org.seatproof.explain.certain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.election.Result;
import org.seatproof.explain.certain.CertainSeats.SeatBounds;
import org.seatproof.input.SourceFolder;

/** Graubünden 2022, counted again municipality by municipality. */
class ElectionNightTest {
    private static final String AVERS = "3681";

    private final Election graubuenden = (Election) new SourceFolder(Path.of(""))
            .read(Path.of("examples", "graubuenden-2022.yaml"))
            .value()
            .orElseThrow()
            .entry();
    private final Result result = Elections.proved(graubuenden).result();

    @Test
    void inAnyOrderOfCountingTheBoundsHoldTheFinalSeatsAndOnlyNarrow() {
        var places = new ArrayList<String>();
        graubuenden.districts().forEach(district -> district.municipalities().forEach(place -> places.add(place.id())));
        var random = new Random(2022);
        for (int night = 0; night < 12; night++) {
            Collections.shuffle(places, random);
            var earlier = boundsWithout(new HashSet<>(places));
            for (int counted = 1; counted < places.size(); counted++) {
                var bounds = boundsWithout(new HashSet<>(places.subList(counted, places.size())));
                for (int party = 0; party < bounds.size(); party++) {
                    int seats = result.parties().get(party).seats();
                    assertThat(bounds.get(party).atLeast())
                            .isBetween(earlier.get(party).atLeast(), seats);
                    assertThat(bounds.get(party).atMost())
                            .isBetween(seats, earlier.get(party).atMost());
                }
                earlier = bounds;
            }
        }
    }

    @Test
    void withOnlyAversMissingAtMostTwoSeatsAreOpen() {
        assertThat(boundsWithout(Set.of(AVERS)).stream()
                        .mapToInt(SeatBounds::atLeast)
                        .sum())
                .isBetween(118, 120);
    }

    private List<SeatBounds> boundsWithout(Set<String> uncounted) {
        var interim = graubuenden.with(copy -> {
            copy.about = copy.about.with(about -> about.status = ElectionInfo.Status.INTERIM);
            copy.districts = copy.districts.stream()
                    .map(district -> district.summedFrom(district.municipalities().stream()
                            .map(place -> uncounted.contains(place.id()) ? notCounted(place) : place)
                            .toList()))
                    .toList();
        });
        return CertainSeats.of(interim, result).orElseThrow().parties();
    }

    private static Municipality notCounted(Municipality place) {
        return Municipality.of(place.id()).with(copy -> {
            copy.counted = false;
            copy.ballots = copy.ballots.withElectorate(place.ballots().electorate());
        });
    }
}

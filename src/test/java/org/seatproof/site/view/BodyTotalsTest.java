package org.seatproof.site.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.input.Folder;

class BodyTotalsTest {
    @Test
    void aLaterElectionIsComparedWithTheSeatsThatWereHeld(@TempDir Path root) {
        var study = new Folder(root).election(Folder.HEAD + """
                kind: what-if
                parties: [A, B]
                districts:
                  - {id: North, seats: 4, votes: {A: 5200, B: 3100}, actual: {A: 4}}
                  - {id: South, seats: 3, votes: {A: 1800, B: 4100}, actual: {A: 1, B: 3}}
                """);
        var body = new ElectedBody(study, List.of(Elections.proved(study)));
        var held = BodyTotals.asHeld(body);

        assertThat(new BodyTotals(body).seats("A")).isEqualTo(3);
        assertThat(held.seats("A")).isEqualTo(5);
        assertThat(held.size()).isEqualTo(8);
        assertThat(held.seatsByDistrict())
                .isEqualTo(Map.of("North", Map.of("A", 4, "B", 0), "South", Map.of("A", 1, "B", 3)));
    }
}

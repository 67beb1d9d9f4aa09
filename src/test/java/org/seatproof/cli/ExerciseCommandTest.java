package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExerciseCommandTest {
    @TempDir
    Path folder;

    @Test
    void theFileIsAFictionalElectionThatDrawsNoWarning() {
        for (var seed : new String[] {"1", "2", "6", "12", "-7"}) {
            Run.in(folder, "exercise", "--seed=" + seed, "--parties", "4", "--out", "e.yaml", "--force")
                    .expect(0);
            var computed = Run.in(folder, "compute", "e.yaml", "--json").expect(0);

            assertThat(computed.out()).contains("\"kind\": \"fictional\"", "\"outcome\": \"unique\"", "\"id\": \"D\"");
            assertThat(computed.err()).isEmpty();
        }
    }

    @Test
    void noSeedGivesFiguresThatLookLikeASlip() {
        for (int seed = 0; seed < 30; seed++) {
            Run.in(folder, "exercise", "--seed=" + seed, "--out", "e.yaml", "--force")
                    .expect(0);
            assertThat(Run.in(folder, "compute", "e.yaml").expect(0).err()).isEmpty();
        }
    }

    @Test
    void aSizeThatCannotBeDoneByHandIsRefused() {
        assertThat(Run.in(folder, "exercise", "--seed", "1", "--districts", "40")
                        .expect(2)
                        .err())
                .contains("--districts 40", "from 2 to 6");
    }
}

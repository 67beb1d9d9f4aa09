package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.site.download.SampleResults;

class VerifyCommandTest {
    private static final String ZURICH = SampleResults.json(SampleResults.named("zurich"));

    @TempDir
    Path folder;

    @Test
    void anHonestResultIsVerifiedByItsFileOrItsFolder() {
        Run.save(folder.resolve("e/results.json"), ZURICH);
        assertThat(Run.in(folder, "verify", "e/results.json").expect(0).out()).startsWith("Verified e");
        assertThat(Run.in(folder, "verify", "e").expect(0).out()).startsWith("Verified e");
    }

    @Test
    void seatsMovedSoThatEveryTotalHoldsAreEachNamed() {
        var moved = ZURICH.replace("28518, \"seats\": 4", "28518, \"seats\": 3")
                .replace("15305, \"seats\": 2", "15305, \"seats\": 3")
                .replace("45541, \"seats\": 7", "45541, \"seats\": 8")
                .replace("22060, \"seats\": 3", "22060, \"seats\": 2");
        assertThat(verify(moved).expect(1).out())
                .contains("party \"SP\" in district \"1+2\"", "party \"SVP\" in district \"3\"", "has 4 mismatches");
    }

    @Test
    void anImpossibleNumberIsAMismatch() {
        assertThat(verify(ZURICH.replace("28518, \"seats\": 4", "28518, \"seats\": -1"))
                        .expect(1)
                        .out())
                .containsPattern("results.json:[0-9]+: \"seats\" must be a whole number");
    }

    @Test
    void aResultWithAnOpenTieIsVerifiedUnlessItClaimsToBeFinal() {
        var tied = SampleResults.json(SampleResults.named("standard-tie"));
        verify(tied).expect(0);
        assertThat(verify(tied.replace("provisional", "final")).expect(1).out()).contains("marked as final");
    }

    @Test
    void whatIsNeitherResultsNorASiteIsBadInput() {
        assertThat(Run.in(folder, "verify", ".").expect(2).err()).contains("neither a built site nor a results.json");
        assertThat(Run.in(folder, "verify", "nothing").expect(2).err()).contains("nothing: does not exist");
        assertThat(verify("{\"format\": 1, \"parties\": []}").expect(2).err()).contains("this is not a results.json");
        assertThat(verify("format: 1").expect(2).err()).contains("not sound JSON");
    }

    private Run verify(String json) {
        Run.save(folder.resolve("results.json"), json);
        return Run.in(folder, "verify", "results.json");
    }
}

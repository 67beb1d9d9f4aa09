package org.seatproof.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.HEAD;
import static org.seatproof.input.Folder.PLAIN;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem;

class LimitsTest {
    private final Folder folder;

    LimitsTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static String numbered(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining(", "));
    }

    private static String election(int districts, int parties, int seats, String votes) {
        return HEAD + "parties: [" + numbered(parties, "P#") + "]\ndistricts: ["
                + numbered(districts, "{id: D#, seats: " + seats + ", votes: {" + votes + "}}\n") + "]";
    }

    private void assertRefused(String yaml, String cause) {
        assertThat(folder.read(yaml).problems())
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains(cause);
    }

    @Test
    void aThousandDistrictsOfAHundredPartiesAreInside() {
        var election = folder.election(election(1000, 100, 20, numbered(100, "P#: 1000")));

        assertThat(election.districts())
                .hasSize(1000)
                .allMatch(district -> district.lists().size() == 100);
    }

    @Test
    void tooManyPartiesDistrictsCellsOrSeatsAreRefused() {
        assertRefused(election(1, Limits.PARTIES + 1, 1, "P0: 1"), "1001 parties, above the limit");
        assertRefused(election(Limits.DISTRICTS + 1, 1, 1, "P0: 1"), "5001 districts, above the limit");
        assertRefused(election(501, 1000, 1, "P0: 1"), "districts times parties are 501000");
        assertRefused(election(2, 1, 50_001, "P0: 1"), "100002 seats are above the limit");
    }

    @Test
    void aFileTooLargeOrTooDeepIsRefused() {
        assertRefused(PLAIN + " ".repeat(Limits.DOCUMENT_BYTES), "larger than the limit of 8 MB");
        assertRefused("[".repeat(100_000), "nested deeper");
    }

    @Test
    void anAliasCountsAsAllThatItStandsFor() {
        var doubling = IntStream.range(0, 60)
                .mapToObj(n -> "a" + (n + 1) + ": &a" + (n + 1) + " [*a" + n + ", *a" + n + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));

        assertRefused(doubling, "all that its aliases stand for");
        assertRefused(
                "notes: &long " + "x".repeat(100_000) + "\nlots: [" + numbered(200, "*long") + "]",
                "all that its aliases stand for");
    }

    @Test
    void theListOfErrorsEndsAndSaysSo() {
        var problems = folder.read(election(300, 1, 1, "P0: many")).problems();

        assertThat(problems)
                .hasSize(Limits.PROBLEMS + 1)
                .last()
                .extracting(Problem::cause)
                .isEqualTo("stopped after 200 errors");
    }
}

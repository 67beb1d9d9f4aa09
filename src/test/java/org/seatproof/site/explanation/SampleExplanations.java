package org.seatproof.site.explanation;

import java.util.List;
import java.util.stream.Stream;
import org.seatproof.Elections;
import org.seatproof.election.ElectionInfo;
import org.seatproof.explain.Explain;
import org.seatproof.site.view.ElectionInputs;

/** Small elections for the explanations' rarer sentences. */
public final class SampleExplanations {
    private SampleExplanations() {}

    public static List<ElectionInputs> all() {
        return Stream.of(
                        Elections.of("1 4 / 3 4")
                                .id("drawn-otherwise")
                                .seats(2, 3)
                                .lot("D2", "A"),
                        Elections.of("100 100 / 100 100").id("no-trace").seats(3, 3),
                        Elections.of("50 50 40 / 90 10 5")
                                .id("tied-alone")
                                .partySeats(1, 0, 1)
                                .quorum(null, "10"),
                        Elections.of("100")
                                .id("candidates-level")
                                .candidates("D1", "A", 50, 50)
                                .status(ElectionInfo.Status.INTERIM))
                .map(Elections::proved)
                .map(proved -> new ElectionInputs(proved, Explain.of(proved), null, List.of(), null))
                .toList();
    }
}

package org.seatproof.build.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Election;
import org.seatproof.input.Folder;

class CountMessagesTest {
    private static final String ELECTION = Folder.HEAD + """
            rules: {support: exact, winnerTakesOne: true}
            districts: [{id: North, seats: 3, votes: {A: 90, B: 40}, candidates: {A: [{name: Person 1, votes: 9}]}}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A, B                                 | lots: [{}]                                               | 7 | names no winner
            A, B                                 | lots: [{candidate: Person 1}]                            | 7 | Give its district and its party
            A, B                                 | lots: [{party: A}, {party: A}]                           | 7 | recorded twice
            A, B                                 | lots: [{district: North, party: A, candidate: Persno 1}] | 7 | Did you mean "Person 1"?
            A, B                                 | waived: [North, North]                                   | 7 | waived twice
            {id: A, seats: 2}, {id: B, seats: 2} | lots: []                                                 | 6 | add up to 4, but the districts have 3
            {id: A, seats: 3}, B                 | lots: []                                                 | 6 | party "B" has no "seats"
            """)
    void whatTheCountRefusesIsToldAtItsLine(String parties, String more, int line, String words, @TempDir Path root) {
        var file = Folder.accepted(new Folder(root).read(ELECTION + "parties: [" + parties + "]\n" + more));
        var election = (Election) file.entry();
        var refused = (CountOutcome.Refused) Count.of(election);

        assertThat(CountMessages.of(election, refused.errors()))
                .extracting(problem -> file.locate(problem).render())
                .singleElement()
                .asString()
                .startsWith("e.yaml:" + line + ":")
                .contains(words);
    }
}

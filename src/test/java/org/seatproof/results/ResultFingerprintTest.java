package org.seatproof.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.Elections;
import org.seatproof.input.Folder;
import org.seatproof.proof.ProvedResult;

class ResultFingerprintTest {
    private static final String ELECTION = """
            format: 1
            title: Test (fictional)
            date: 2026-03-08
            status: final
            rules: {support: votes, quorum: {district: 5.0%}}
            parties: [{id: B}, {id: A}]
            otherSeats: [{name: Valley, seats: 2, parties: {B: 1}, members: [{name: Dora, party: B}]}]
            districts:
              - id: North
                seats: 1
                votes: {A: 90, B: 40}
                candidates: {A: [{name: Zoë, votes: 50}, {name: Ann, votes: 30}]}
            """;

    @TempDir
    Path root;

    /** Gazettes print it, so neither of these may ever change. The checksum is sha256sum's of that text. */
    @Test
    void itIsTheChecksumOfTheDocumentedLines() {
        var proved = proved(ELECTION);
        assertThat(ResultFingerprint.text(proved.election(), proved.result()).replace('\t', '|'))
                .isEqualTo("""
                candidate|North|A|Ann|30|
                candidate|North|A|Zoë|50|elected
                district|North|1
                list|North|A|90|1
                list|North|B|40|0
                member|B|Dora
                other||2
                other|B|1
                quorum|5|||
                rounding|standard|standard
                support|votes
                winnerTakesOne|false
                """);
        assertThat(ResultFingerprint.of(proved))
                .contains("a0f7ae41d4289c3e1a2282d4c3e2300dac7c953ccb50dfd730bbed71d5ad6d75");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Test             | Other                                                                   | true
            Valley           | Hill                                                                    | true
            final            | provisional                                                             | true
            final            | final\\nvalidated: {date: 2026-05-03, by: the Council}                   | true
            final            | final\\nchanges: [{date: 2027-01-31, district: North, party: A, candidate: Zoë, event: resigned}] | true
            {id: B}, {id: A} | {id: A, name: Alder}, {id: B}                                           | true
            5.0%             | 5%                                                                      | true
            seats: 1         | seats: 1\\n    electorate: 500                                           | true
            5.0%             | 6%                                                                      | false
            support: votes   | support: exact                                                          | false
            B: 40            | B: 41                                                                   | false
            votes: 30        | votes: 31                                                               | false
            Zoë              | Zoe                                                                     | false
            Dora             | Nora                                                                    | false
            seats: 1         | seats: 2                                                                | false
            """)
    void onlyRulesVotesSeatsAndPeopleChangeIt(String before, String after, boolean same) {
        assertThat(ELECTION).contains(before);
        assertThat(of(ELECTION.replace(before, after.replace("\\n", "\n"))).equals(of(ELECTION)))
                .isEqualTo(same);
    }

    @Test
    void anUnfinishedCountHasNone() {
        assertThat(of(ELECTION.replace("final", "interim"))).isEmpty();
    }

    private Optional<String> of(String file) {
        return ResultFingerprint.of(proved(file));
    }

    private ProvedResult proved(String file) {
        return Elections.proved(new Folder(root).election(file));
    }
}

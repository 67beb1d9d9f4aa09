package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.HEAD;
import static org.seatproof.input.Folder.PLAIN;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Problem;
import org.seatproof.election.District;
import org.seatproof.input.Folder;
import org.seatproof.input.table.Saved;

/** Slips that leave a file well-formed, so that only its meaning gives them away. */
class ClerksSlipsTest {
    private static final String NORTH = HEAD + "parties: [A, B]\ndistricts:\n  - id: North\n    seats: 4\n";

    @TempDir
    Path root;

    private String refusal(String yaml) {
        return Saved.refusal(new Folder(root).read(yaml));
    }

    private List<String> doubts(String yaml) {
        return Folder.doubts(Folder.accepted(new Folder(root).read(yaml)), Optional.empty()).stream()
                .map(Problem::cause)
                .toList();
    }

    @Test
    void twoLinesAreNotJoinedIntoOneNumber() {
        assertThat(refusal(NORTH + "    votes:\n      B: 31\n      A: 52\n        300\n"))
                .contains("\"52 300\" runs over two lines");
        var onItsOwnLine = new Folder(root).election(NORTH + "    votes:\n      A:\n        52 300\n");
        assertThat(onItsOwnLine.districts().get(0).lists().get("A").votes()).isEqualTo(52300);
    }

    @Test
    void aForgottenDashIsNamed() {
        assertThat(refusal(NORTH + "    votes: {A: 5}\n    id: South\n")).contains("start the line with \"- \"");
    }

    @Test
    void aRuleAtTheTopLevelIsSaidToBelongUnderRules() {
        assertThat(refusal(PLAIN + "quorum: {district: 5%}\n")).contains("It belongs under \"rules:\"");
    }

    @Test
    void aListWithoutBracketsIsOneErrorThatSaysSo() {
        var reading = new Folder(root).read(PLAIN.replace("[{id: Alder}, {id: Grüne}]", "Alder, Grüne"));
        assertThat(reading.problems())
                .singleElement()
                .extracting(Problem::remedy)
                .asString()
                .contains("[Alder, Grüne]");
    }

    @Test
    void theNameOfAnotherKindOfFileIsNotPublishedAsTheText() {
        assertThat(refusal(PLAIN + "notes: notes.docx\n")).contains("ends in .md");
        assertThat(new Folder(root)
                        .election(PLAIN + "notes: See protocol.pdf\n")
                        .about()
                        .notes()
                        .in("en"))
                .isEqualTo("See protocol.pdf");
    }

    @Test
    void urisSmallMunicipalitiesAreInDoubt() {
        assertThat(doubts(PLAIN.replace("seats: 4", "seats: 5") + "rules: {preset: uri}\n"))
                .singleElement()
                .asString()
                .startsWith("\"South\" has 3 seats, and in Uri");
    }

    @Test
    void aTablesCandidatesNeedVotesOnlyOnceTheirDistrictIsCounted() {
        var folder = new Folder(root);
        folder.write("c.csv", "district,party,name,votes\nNorth,Alder,Kim,30\nSouth,Alder,Lee,\n");
        var counted = PLAIN + "candidates: c.csv\n";
        assertThat(refusal(counted)).contains("c.csv:3", "\"Lee\" has no votes");

        var election = folder.election(counted.replace("votes: {Alder: 1800}", "counted: false"));
        assertThat(election.districts().get(1).lists().get("Alder").candidates())
                .containsExactly(District.Candidate.of("Lee", 0));
    }
}

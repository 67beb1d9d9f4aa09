package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.exchange.Exports.MEANT;
import static org.seatproof.exchange.Exports.TABLE;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.value;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seatproof.election.ElectionInfo;
import org.seatproof.input.table.Saved;

class TableImportTest extends Importing {
    private static final String WITHOUT_SEATS = "district,Alder,Birch\nNorth,520,310\nSouth,180,70\n";
    private static final String CANDIDATES = "district,party,name,votes\nNorth,Alder,Kim,30\nNorth,Alder,Lee,40\n";

    @Test
    void allThatIsMissingIsAskedForInOneRun() {
        assertThat(refusal(read(WITHOUT_SEATS))).contains("--title", "--date", "seats of \"North\", \"South\"");
    }

    @Test
    void flagsGiveSeatsButNeverOverruleTheSource() {
        assertThat(votes(read(named(Map.of("North", 2, "South", 1)), WITHOUT_SEATS)))
                .isEqualTo(MEANT);
        assertThat(refusal(read(named(Map.of("North", 3)), TABLE))).contains("is not the source's 2");
        assertThat(refusal(read(named(Map.of("Nroth", 2)), TABLE))).contains("Did you mean \"North\"?");
    }

    @Test
    void candidatesComeFromASecondFileOrSheet() {
        var election = value(read(named(Map.of()), CANDIDATES, TABLE)).election();
        assertThat(candidates(election)).containsExactly("Kim 30", "Lee 40");
        var workbook = Saved.workbook(book -> {
            Saved.sheet(book, "A", TABLE);
            Saved.sheet(book, "B", CANDIDATES);
        });
        assertThat(value(read(folder, named(Map.of()), workbook)).election()).isEqualTo(election);
    }

    @Test
    void candidatesAloneGiveNoPartyVotes() {
        assertThat(refusal(read(named(Map.of()), CANDIDATES))).contains("additional votes");
    }

    @Test
    void aRowWithoutFiguresIsADistrictThatIsNotCounted() {
        var table = TABLE.replace("180,70", ",");
        assertThat(value(read(named(Map.of()), table)).election().about().status())
                .isEqualTo(ElectionInfo.Status.INTERIM);
        var claimed = named(Map.of()).with(options -> options.status = ElectionInfo.Status.FINAL);
        assertThat(refusal(read(claimed, table))).contains("only 1 of 2 districts are counted");
    }

    @Test
    void candidatesMayLackVotesOnlyWhereNothingIsCounted() {
        var candidates = CANDIDATES + "South,Alder,Max,\n";
        var interim = value(read(named(Map.of()), TABLE.replace("180,70", ","), candidates))
                .election();
        assertThat(candidates(interim)).containsExactly("Kim 30", "Lee 40");
        assertThat(refusal(read(named(Map.of()), TABLE, candidates))).contains("\"Max\" has no votes");
    }

    @Test
    void seatsWonAreCompared() {
        var table = "district,seats,party,votes,seats won\nNorth,2,Alder,520,2\nNorth,2,Birch,310,0\n";
        assertThat(agreement(read(named(Map.of()), table)).differences())
                .contains("Alder in North: 2 in the source, 1 here");
    }

    @Test
    void formatsAreNotMixed() {
        assertThat(refusal(read(Exports.BAZI, TABLE))).contains("one format at a time");
    }
}

package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.exchange.Exports.BAZI;
import static org.seatproof.exchange.Exports.MEANT;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.refusal;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;

class BaziTest extends Importing {
    private static String withThirdColumn(String meaning, int alder, int birch) {
        return BAZI.replace("---", meaning)
                .replaceAll("(Alder\"? \\d+)", "$1 " + alder)
                .replaceAll("(Birch \\d+)", "$1 " + birch);
    }

    @Test
    void germanKeysInLatin1GiveTheSameVotes() {
        var german = BAZI.replace("=DISTRICT=", "=distrikt=")
                .replace("=SEATS=", "=MANDATE=")
                .replace("=DATA=\n", "=DATEN=\t")
                .replace("North", "\"Höngg")
                .replace("=END=", "=INFO= free\n=SEATS= text\n=ENDE=\nrest")
                .replace("\n", "\r\n");
        assertThat(votes(read(folder, ImportOptions.NONE, german.getBytes(StandardCharsets.ISO_8859_1))))
                .isEqualTo(MEANT.replace("North", "Höngg"));
    }

    @Test
    void linesThatShareANameAreAddedUp() {
        assertThat(votes(read(BAZI.replace("\"Alder\" 520", "\"a1:Alder\" 500\n+ a2:Alder 20.0"))))
                .isEqualTo(MEANT);
    }

    @Test
    void theSettingsBecomeRules() {
        var rules = election(BAZI.replace("DivStd", "d'Hondt+divgeo").replace("NZZ", "biprop"))
                .rules();
        assertThat(rules.superRounding()).isEqualTo(Rounding.DOWN);
        assertThat(rules.subRounding()).isEqualTo(Rounding.GEOMETRIC);
        assertThat(rules.support()).isEqualTo(Rules.Support.VOTES);
        assertThat(election(BAZI).rules().support()).isEqualTo(Rules.Support.ROUNDED);
    }

    @Test
    void aLeastSeatForTheStrongestListsIsTheMajorityCondition() {
        assertThat(election(withThirdColumn("min", 1, 0)).rules().winnerTakesOne())
                .isTrue();
        assertThat(election(withThirdColumn("min", 0, 0)).rules().winnerTakesOne())
                .isFalse();
        assertThat(refusal(read(withThirdColumn("min", 0, 1)))).contains("only to a district's strongest list");
        assertThat(refusal(read(withThirdColumn("max", 1, 1)))).contains("a condition that seatproof does not have");
    }

    @Test
    void minimumsThatAddUpToAllSeatsAreThePartiesSeats() {
        assertThat(election(withThirdColumn("min(global)", 1, 2)).parties())
                .extracting(Party::seats)
                .containsExactly(1, 2);
        assertThat(refusal(read(withThirdColumn("min(global)", 1, 1)))).contains("come to 2 of 3");
    }

    @Test
    void aColumnOfSeatsIsCompared() {
        assertThat(agreement(read(withThirdColumn("naive", 1, 0))).differences())
                .contains("Birch in North: 0 in the source, 1 here");
    }

    @Test
    void theGermanNamesOfTheThirdColumnMeanTheSame() {
        assertThat(election(withThirdColumn("min(lokal)", 1, 0))).isEqualTo(election(withThirdColumn("min", 1, 0)));
        assertThat(agreement(read(withThirdColumn("naiv", 1, 0))))
                .isEqualTo(agreement(read(withThirdColumn("naive", 1, 0))));
    }

    @Test
    void figuresLeftInAnUnusedThirdColumnAreIgnoredWithAWarning() {
        var reading = read(withThirdColumn("---", 1, 0));
        assertThat(votes(reading)).isEqualTo(MEANT);
        assertThat(messages(reading)).containsOnlyOnce("third column's figures are ignored");
    }

    @Test
    void hillAndHuntingtonMeanGeometricRounding() {
        assertThat(election(BAZI.replace("DivStd", "Hill/Huntington")).rules().subRounding())
                .isEqualTo(Rounding.GEOMETRIC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Birch 310 | Birch 1'310 | not a whole number in plain digits
            Birch 310 | Birch 310.500 | not a whole number in plain digits
            Birch 310 | Birch 1 310 | not a list's name and its votes
            Birch 310 | Birch,310 | not a list's name and its votes
            Birch 310 | BIRCH 310 | differ only in case
            =END= | `` | may be cut off
            =SEATS= 2 | =SEATS=2 | neither a key
            =SEATS= 2 | `` | --seats "North=N"
            South | North | given twice
            NZZ | separate | not a biproportional problem
            =DISTRICT= North | `` | not a biproportional problem
            DivStd | DivStd, DivDwn | not one rounding
            2026-03-08 | 2026 | --date
            """)
    void aFaultIsRefusedWithItsCause(String valid, String faulty, String cause) {
        assertThat(refusal(read(BAZI.replace(valid, faulty)))).contains(cause);
    }
}

package org.seatproof.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.TextDecoder.UnreadableText;

class TextDecoderTest {
    private static String savedAs(String charset, String text) throws UnreadableText {
        return TextDecoder.decode(text.getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jürg Müller",
                "Grüne;Wädenswil;Köniz",
                "Genève, Neuchâtel, André",
                "ZÜRICH Süd",
                "José Muñoz García",
                "Møre og Romsdal;Rødt;Østfold;Våler"
            })
    void theOldEncodingsAreToldApartByTheirWords(String text) throws UnreadableText {
        for (var charset : List.of("windows-1252", "x-MacRoman", "IBM850")) {
            assertThat(savedAs(charset, text)).as(charset).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"28’518", "Val-d’Illiez – Nord", "«Oui» à 5 €", "„Grüne“", "Miloš Müller", "n° 1"})
    void windowsPunctuationIsNotTakenForAnotherEncodingsLetters(String text) throws UnreadableText {
        assertThat(savedAs("windows-1252", text)).isEqualTo(text);
    }

    @Test
    void aMacsApostropheStillGroupsDigits() throws UnreadableText {
        assertThat(savedAs("x-MacRoman", "Nord;28’518")).isEqualTo("Nord;28’518");
    }

    @Test
    void aWordThatFitsTwoEncodingsIsShownInBoth() {
        assertThatThrownBy(() -> savedAs("x-MacRoman", "district\nKöniz"))
                .isInstanceOfSatisfying(
                        UnreadableText.class, e -> assertThat(e.line()).isEqualTo(2))
                .hasMessageContaining("\"Kšniz\" in Windows-1252 or \"Köniz\" in Mac Roman");
    }

    @Test
    void anotherScriptIsRefusedRatherThanGarbled() {
        assertThatThrownBy(() -> savedAs("windows-1251", "Благоевград;Пловдив"))
                .hasMessageContaining("not one that can be read");
    }
}

package org.seatproof.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.input.Folder;

class DecodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void everyUsualEncodingGivesTheSameText(String charset) {
        assertThat(decoded("Grüne\r\n28’518\rZoug à", charset)).isEqualTo("Grüne\n28’518\nZoug à");
        // Detectors that weigh the frequency of letters, or look only at a part of the file, misread these.
        for (var text : List.of(
                "",
                "ü",
                "André",
                "1;2;5’200\n",
                "Gegen diese Wahl kann bei der Regierung Beschwerde eingereicht werden. Die Beschwerde ist zu begründen.",
                "North,5200,3100\n".repeat(5000) + "L’Abbaye,5’200,é")) {
            assertThat(decoded(text, charset)).isEqualTo(text);
        }
    }

    private static String decoded(String text, String charset) {
        return Decoding.decode("f", text.getBytes(Charset.forName(charset)))
                .value()
                .orElseThrow();
    }

    @Test
    void aByteOrderMarkGoesAndAccentsAreComposed() {
        assertThat(Decoding.decode("f", "\uFEFFGru\u0308ne".getBytes(StandardCharsets.UTF_8))
                        .value())
                .contains("Grüne");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-MacRoman", "IBM850"})
    void anEncodingThatIsNotReadIsSeenToBeGarbled(String charset) {
        assertThat(Garbled.doubt(decoded("Zürich", charset), Problem.Location.of("f")))
                .isPresent();
    }

    @Test
    void mixedEncodingsAreSeenToBeGarbled() {
        var bytes = new byte[] {'Z', (byte) 0xc3, (byte) 0xbc, '\n', 'x', (byte) 0xfc};

        assertThat(Garbled.doubt(Decoding.decode("f", bytes).value().orElseThrow(), Problem.Location.of("f")))
                .isPresent();
    }

    @Test
    void aBinaryFileIsNoText() {
        assertThat(Folder.brief(
                        Decoding.decode("f", new byte[] {'P', 'K', 3, 4, 0, 0}).problems()))
                .containsExactly("f:0: this is not a text file, or is UTF-16 without a byte order mark");
    }

    @Test
    void aHeapOfAccentsIsLeftAlone() {
        var heap = "a" + "\u0301\u0323".repeat(100);

        assertThat(Decoding.composed(heap)).isEqualTo(heap);
    }
}

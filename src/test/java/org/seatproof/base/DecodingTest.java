package org.seatproof.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.input.Folder;

class DecodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyUsualEncodingGivesTheSameText(String charset) {
        var bytes = "Grüne\r\n28’518\rZoug à".getBytes(Charset.forName(charset));

        assertThat(Decoding.decode("f", bytes).value()).contains("Grüne\n28’518\nZoug à");
    }

    @Test
    void aByteOrderMarkGoesAndAccentsAreComposed() {
        assertThat(Decoding.decode("f", "\uFEFFGru\u0308ne".getBytes(StandardCharsets.UTF_8))
                        .value())
                .contains("Grüne");
    }

    @Test
    void mixedEncodingsAreRefusedAtTheFirstBadLine() {
        var bytes = new byte[] {(byte) 0xc3, (byte) 0xbc, '\n', 'x', (byte) 0xfc};

        assertThat(Folder.brief(Decoding.decode("f", bytes).problems()))
                .containsExactly("f:2: the file is damaged, or mixes two text encodings");
    }

    @Test
    void aBinaryFileIsNoText() {
        assertThat(Folder.brief(
                        Decoding.decode("f", new byte[] {'P', 'K', 3, 4, 0, 0}).problems()))
                .containsExactly("f:0: this is not a text file");
    }

    @Test
    void aHeapOfAccentsIsLeftAlone() {
        var heap = "a" + "\u0301\u0323".repeat(100);

        assertThat(Decoding.composed(heap)).isEqualTo(heap);
    }
}

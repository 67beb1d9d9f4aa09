package org.seatproof.site.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {

    /** Each piece has a common text, and then a version for up to four languages. */
    @Provide
    Arbitrary<List<List<String>>> pieces() {
        return Arbitraries.of("", "a", "<b>", "28’518", "Zürich\n", "🦊")
                .list()
                .ofSize(5)
                .list()
                .ofMaxSize(4);
    }

    @Property(seed = "1")
    void eachLanguageGetsTheCommonTextAndItsOwn(
            @ForAll("pieces") List<List<String>> pieces, @ForAll @IntRange(min = 1, max = 4) int languages) {
        var text = new StringBuilder();
        for (var piece : pieces) {
            text.append(Versions.joinWithEmpty(languages, (language, out) -> out.append(piece.get(language + 1))))
                    .append(piece.get(0));
        }

        for (int language = 0; language < languages; language++) {
            var expected = new StringBuilder();
            for (var piece : pieces) {
                expected.append(piece.get(language + 1)).append(piece.get(0));
            }
            assertThat(Versions.split(text.toString(), languages)[language]).isEqualTo(expected.toString());
            assertThat(Versions.split(text.toString().getBytes(StandardCharsets.UTF_8), languages)
                            .get(language))
                    .isEqualTo(expected.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aTextIsEmptyInAllLanguagesOrInNone() {
        assertThat(Versions.join(2, (language, out) -> {})).isEmpty();
        assertThatExceptionOfType(Versions.NeedSeparateRuns.class)
                .isThrownBy(() -> Versions.join(2, (language, out) -> out.append("a".repeat(language))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\u0011b", "a\u0012b", "a\u0013b", "a\u0011b\u0013c", "a\u0011b\u0012c\u0012d\u0013e"})
    void aStrayMarkIsNoticedAndMeansNothingInOneLanguage(String text) {
        assertThatExceptionOfType(Versions.NeedSeparateRuns.class)
                .isThrownBy(() -> Versions.split(text.getBytes(StandardCharsets.UTF_8), 2));
        assertThat(Versions.split(text, 1)).containsExactly(text);
    }
}

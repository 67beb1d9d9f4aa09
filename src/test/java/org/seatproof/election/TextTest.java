package org.seatproof.election;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({"de-CH, de-CH", "de-AT, de", "pt, pt-BR", "pt-PT, pt-BR", "rm, en"})
    void aMissingLanguageFallsBackToARelatedTagAndThenToTheFirst(String asked, String given) {
        var versions = new LinkedHashMap<String, String>();
        List.of("en", "de-CH", "de", "pt-BR").forEach(tag -> versions.put(tag, "in " + tag));

        assertThat(new Text(versions).in(asked)).isEqualTo("in " + given);
    }
}

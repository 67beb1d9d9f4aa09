package org.seatproof.site.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConvertedProseTest {
    @Test
    void everyDefaultPartIsThereAsItWouldBeConverted() {
        assertThat(Theme.defaultsIn("prose"))
                .flatMap(path ->
                        Prose.split(Theme.defaultText(path).orElseThrow()).values())
                .isNotEmpty()
                .allSatisfy(
                        markdown -> assertThat(ConvertedProse.find(markdown)).isEqualTo(Prose.toHtml(markdown)));
    }

    @Test
    void anOfficesOwnPartIsNot() {
        assertThat(ConvertedProse.find("Our own words.")).isNull();
    }
}

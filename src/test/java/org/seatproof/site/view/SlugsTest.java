package org.seatproof.site.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SlugsTest {
    @Test
    void anIdBecomesAReadableName() {
        assertThat(Slugs.slugs(List.of("1+2", "SP & GRÜNE"))).isEqualTo(Map.of("1+2", "1-2", "SP & GRÜNE", "sp-grune"));
    }

    @Property(tries = 300, seed = "7")
    void differentIdsGetDifferentSafeNames(
            @ForAll Set<@StringLength(max = 3) @Chars({'a', 'A', 'ä', '/', '.', '_', ' ', '中'}) String> ids) {
        assertThat(Slugs.slugs(List.copyOf(ids)).values())
                .doesNotHaveDuplicates()
                .allMatch(slug -> slug.matches("[a-z0-9_-]+"));
    }

    @Test
    void anElectionKeepsItsIdAsItsFolderUnlessThatCannotBe() {
        assertThat(Slugs.link(Slugs.folder("Zürich #1"))).isEqualTo("Z%C3%BCrich%20%231");
        assertThat(Slugs.folder("index.html")).matches("index-html_[0-9a-f]{8}");
    }
}

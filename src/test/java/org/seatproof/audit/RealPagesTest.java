package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.site.download.SpecimenSite;
import org.seatproof.site.download.Specimens;

class RealPagesTest {
    @Test
    void theDefaultPagesOfEveryKindOfResultShowTheNumbersOfTheData(@TempDir Path site) throws IOException {
        var specimens = Specimens.all().values();
        // French differs most from plain notation: it has a decimal comma, and spaces between groups of digits.
        SpecimenSite.publish(site, List.of("fr"), specimens);
        var report = Audit.ofSite(site);
        assertThat(report.mismatches()).isEmpty();
        assertThat(report.elections()).isEqualTo(specimens.size());
        assertThat(report.numbers()).isGreaterThan(5000);
    }
}

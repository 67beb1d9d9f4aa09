package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.audit.RebuildAudit.Allowance;
import org.seatproof.build.BuildRecord;
import org.seatproof.build.cache.ProgramVersion;
import org.seatproof.build.cache.SourceStamp.PublishedInput;
import org.seatproof.results.ResultsMapper;

/** Rebuilds a site whose own template never ends. */
class RebuildAuditTest {
    private static final String TEMPLATE = "templates/pages/glossary.ftlh";

    @TempDir
    Path site;

    @BeforeEach
    void publishSources() throws IOException {
        save("source/" + TEMPLATE, "<#list 1..2000000000 as a><#list 1..2000000000 as b></#list></#list>");
        save("data/e/input/e.yaml", """
                format: 1
                title: Test (fictional)
                date: 2026-03-08
                parties: [{id: A}]
                districts: [{id: North, seats: 1, votes: {A: 1}}]
                """);
        var election = new BuildRecord.ArchivedElection("e", List.of(new PublishedInput("e.yaml", "")));
        var record = new BuildRecord(
                ProgramVersion.number(), false, List.of(new PublishedInput(TEMPLATE, "")), List.of(election));
        Files.write(site.resolve(BuildRecord.FILE), ResultsMapper.write(record));
    }

    @Test
    void aRebuildIsStoppedAtItsLimitOfTime() {
        assertStopped(new Allowance(Duration.ofSeconds(1), 1L << 30), "after 1 s of processor time");
    }

    @Test
    void aRebuildIsStoppedAtItsLimitOfOutput() {
        assertStopped(new Allowance(Duration.ofMinutes(1), 100), "after writing more than");
    }

    private void assertStopped(Allowance allowance, String cause) {
        var findings = new Findings();
        assertThatThrownBy(() -> RebuildAudit.check(new SiteFiles(site, findings), Set.of(), allowance, findings))
                .hasMessageContaining(cause)
                .matches(stopped -> ((CannotVerify) stopped).remedy().contains(TEMPLATE));
    }

    private void save(String path, String text) throws IOException {
        Files.createDirectories(site.resolve(path).getParent());
        Files.writeString(site.resolve(path), text);
    }
}

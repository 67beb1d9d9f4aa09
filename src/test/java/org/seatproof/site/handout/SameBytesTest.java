package org.seatproof.site.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Sha256;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.InMemory;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.download.SampleResults;

/** Handouts as another process makes them. */
class SameBytesTest {
    /** The other process: it prints the handouts' checksums. */
    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] arguments) {
            System.out.print(checksums(Boolean.parseBoolean(arguments[0])));
        }
    }

    private static String checksums(boolean handouts) {
        SiteSettings settings = SampleHandouts.settings("it", Map.of());
        return InMemory.election(
                        new SiteRenderer(settings, handouts), SampleHandouts.inputs(SampleResults.named("hostile")))
                .handouts()
                .parallelStream()
                .map(handout -> Sha256.of(handout.bytes()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void anotherLocaleZoneAndLineEndGiveTheSameBytesWithoutAWordOrAFile(@TempDir Path home) throws Exception {
        var output = run(
                true,
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + home,
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.extensions=u-nu-arab",
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=ISO-8859-9",
                "-Dline.separator=\r\n",
                // The libraries log as in the shipped program, which lacks the loggers that the tests' tools bring.
                "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl",
                "-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.Jdk14Logger",
                "-Dorg.freemarker.loggerLibrary=JUL",
                "-Djava.awt.headless=true");

        assertThat(output).hasSize(7 * 65 - 1).isEqualTo(checksums(true));
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aSiteWithoutHandoutsLoadsNoClassOfThePdfLibrary() throws Exception {
        assertThat(run(false, "-verbose:class").lines())
                .anyMatch(line -> line.contains("org.seatproof.site.SiteRenderer "))
                .noneMatch(line -> line.contains("pdfbox.pdmodel") || line.contains("openhtmltopdf"));
    }

    private static String run(boolean handouts, String... options) throws IOException, InterruptedException {
        var java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(options));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), OtherProcess.class.getName(), "" + handouts));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        var process = builder.start();
        var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}

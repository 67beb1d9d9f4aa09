package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.publish.Folders;

@Timeout(120)
class WatchTest {
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    /** The class's timeout fails the test if the text never comes. */
    private void await(String text) throws InterruptedException {
        while (!messages.toString(StandardCharsets.UTF_8).contains(text)) {
            Thread.sleep(20);
        }
        messages.reset();
    }

    @Test
    void eachChangeIsPublishedAndBadInputLeavesTheSite() throws Exception {
        var election = Run.save(folder.resolve("elections/e.yaml"), Samples.PLAIN);
        var site = folder.resolve("site");
        Run.save(folder.resolve("site.yaml"), "languages: [en]\n");
        var stream = new PrintStream(messages, false, StandardCharsets.UTF_8);
        var watch =
                new Thread(() -> Main.run(new Terminal(folder, stream, stream, false), "build", "--watch", "--no-pdf"));
        watch.start();
        try {
            await("Published 1 election");
            var before = Folders.contents(site);
            Run.save(election, Samples.PLAIN.replace("5200", "many"));
            await("Nothing was published");
            assertThat(Folders.contents(site)).isEqualTo(before);
            Run.save(election, Samples.RECOUNTED);
            await("Published 1 election");
        } finally {
            watch.interrupt();
            watch.join();
        }
        Run.in(folder, "build", "--no-pdf", "--out", "fresh").expect(0);
        assertThat(Folders.contents(site)).isEqualTo(Folders.contents(folder.resolve("fresh")));
    }
}

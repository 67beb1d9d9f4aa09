package org.seatproof.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Times the calculator in headless Chromium: from a typed number to the counted, proved and laid-out page. */
final class CalculatorTiming {
    /** The first edits warm the engine. */
    private static final String SCRIPT = """
            const field = document.querySelector("[data-slot=votes] input");
            const times = Array.from({length: 41}, () => {
              const start = performance.now();
              field.value = Number(field.value) + 997;
              field.dispatchEvent(new Event("input"));
              return document.body.offsetHeight && performance.now() - start;
            });
            const counted = document.querySelector(`[data-role=votes][value="${field.value}"]`);
            if (counted) document.title = "median " + times.slice(20).sort((a, b) => a - b)[10];
            """;

    private CalculatorTiming() {}

    /** Leaves its script and a copy of the page beside the page. */
    static Timing of(Path page, Path profile) throws IOException, InterruptedException {
        Files.writeString(page.resolveSibling("timing.js"), SCRIPT);
        var timed = Files.writeString(
                page.resolveSibling("timing.html"),
                Files.readString(page).replace("</body>", "<script src=\"timing.js\" defer></script></body>"));
        var command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of("--dump-dom", timed.toUri().toString()));
        var chromium = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        var document = new String(chromium.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        var median = Pattern.compile("<title>median ([0-9.]+)").matcher(document);
        if (chromium.waitFor() != 0 || !median.find()) {
            throw new IOException("the calculator did not count in Chromium");
        }
        return new Timing(Double.parseDouble(median.group(1)) / 1000, 0);
    }
}

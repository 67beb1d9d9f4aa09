package org.seatproof.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Function;

/** Measures from saving an export into the inbox until the site is published, beside a cold compute. */
final class ReceiveTiming {
    private ReceiveTiming() {}

    /** {@code seatproof} gives the command with these arguments, to run in the empty folder {@code root}. */
    static void print(Path project, Path root, Function<String[], ProcessBuilder> seatproof) throws Exception {
        var night = new NightExports(project, 1);
        Files.writeString(Files.createDirectories(root).resolve("site.yaml"), "timeZone: Europe/Zurich\n");
        NightExports.save(root.resolve("first.csv"), night.export(5), 0);
        Timing.of(seatproof.apply(
                "import first.csv --preset graubuenden --accept source-extent --out elections/e.yaml".split(" ", -1)));
        var process = seatproof.apply(new String[] {"receive", "inbox"}).start();
        var receiving = new ArrayList<Timing>();
        var computing = new ArrayList<Timing>();
        try (var log = new BufferedReader(new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8))) {
            awaitPublished(log);
            for (int counted = 20; counted <= 100; counted += 10) {
                Thread.sleep(1000);
                while (log.ready()) {
                    log.readLine();
                }
                // The checksums are put in place last.
                var checksums = root.resolve("site/SHA256SUMS");
                var before = Files.getLastModifiedTime(checksums);
                NightExports.save(root.resolve("inbox/export.csv"), night.export(counted), counted);
                long start = System.nanoTime();
                while (!log.ready()
                        && process.isAlive()
                        && Files.getLastModifiedTime(checksums).equals(before)) {
                    Thread.sleep(2);
                }
                receiving.add(new Timing(Timing.secondsSince(start), 0));
                awaitPublished(log);
                Thread.sleep(1000);
                computing.add(Timing.of(seatproof.apply(new String[] {"compute", "elections/e.yaml"})));
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        var compute = Timing.median(computing);
        compute.print("Graubünden during its count: compute");
        Timing.median(receiving).printBeside(compute, 1.5, "  an export under receive");
    }

    private static void awaitPublished(BufferedReader log) throws IOException {
        for (var line = ""; !line.endsWith(" published."); ) {
            line = log.readLine();
            if (line == null || line.contains("REFUSED") || line.contains("CANNOT")) {
                throw new IOException("receive has not published: " + line);
            }
        }
    }
}

package org.seatproof.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * What a whole process took, in seconds.
 *
 * @param processor of all its threads; 0 where the system does not tell
 */
record Timing(double wall, double processor) {
    private static final Path STATUS = Path.of("/proc/self/stat");

    /** Runs the command, which has to succeed. */
    static Timing of(ProcessBuilder command) throws IOException, InterruptedException {
        double before = children();
        long start = System.nanoTime();
        var process = command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        var messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed:\n" + messages);
        }
        return new Timing(secondsSince(start), children() - before);
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** The processor time of the children that have ended: Linux's cutime and cstime, in hundredths of a second. */
    private static double children() throws IOException {
        if (!Files.exists(STATUS)) {
            return 0;
        }
        var fields = Files.readString(STATUS).split(" ", -1);
        return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0;
    }

    static Timing median(List<Timing> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timing::wall))
                .toList()
                .get(runs.size() / 2);
    }

    /** Prints this as a multiple of another time, with the greatest multiple that is aimed at. */
    void printBeside(Timing unit, double aim, String what) {
        print(String.format(Locale.ROOT, "%s: %.1f times, aim %.1f", what, wall / unit.wall, aim));
    }

    void print(String what) {
        var spent = processor == 0 ? "" : String.format(Locale.ROOT, "%7.2f s of processor", processor);
        System.out.printf(Locale.ROOT, "%-66s %7.2f s %s%n", what, wall, spent);
    }
}

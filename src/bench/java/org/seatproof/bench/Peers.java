package org.seatproof.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.count.VoteMatrix;
import org.seatproof.election.Election;

/** Runs proporz and BAZI, which must be installed already, each in a process of its own. */
final class Peers {
    /** The seats are district by district; without any, the note says why. */
    record Answer(double millis, List<Integer> seats, String note) {
        static Answer none(String note) {
            return new Answer(Double.NaN, List.of(), note);
        }

        static Answer late(int seconds) {
            return none("none in " + seconds + " s");
        }
    }

    /** Repeats the calculation for two seconds, and prints the median time. */
    private static final String PROPORZ = """
            table <- as.matrix(read.csv(commandArgs(TRUE)[1], row.names = 1))
            votes <- t(table[, -1])
            storage.mode(votes) <- "double"
            loadNamespace("proporz")
            times <- c()
            while (sum(times) < 2) {
              start <- Sys.time()
              seats <- proporz::biproporz(votes, table[, 1])
              times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
            }
            cat("\\nmillis", 1000 * median(times), "\\nseats", as.matrix(seats), "\\n")
            """;

    private Peers() {}

    static Answer proporz(Election election, Path work, int seconds) throws IOException, InterruptedException {
        var table = new StringBuilder("district,seats");
        election.parties().forEach(party -> table.append(',').append(party.id()));
        var votes = VoteMatrix.of(election);
        for (int index = 0; index < votes.length; index++) {
            var district = election.districts().get(index);
            table.append('\n').append(district.id()).append(',').append(district.seats());
            Arrays.stream(votes[index]).forEach(count -> table.append(',').append(count));
        }
        Files.writeString(work.resolve("votes.csv"), table.append('\n'));
        Files.writeString(work.resolve("proporz.R"), PROPORZ);
        return selfTimed(work, seconds, List.of("Rscript", "proporz.R", "votes.csv"));
    }

    /** The whole process, as BAZI's users run it. */
    static Answer bazi(Election election, Path jar, Path work, int seconds) throws IOException, InterruptedException {
        save(election, work);
        long start = System.nanoTime();
        var report = run(work, seconds, java(jar, WarmBazi.DRIVER + "Calculation", "-l", "en", "-f", "votes.bazi"));
        double millis = (System.nanoTime() - start) / 1e6;
        return report.map(text -> new Answer(millis, seats(WarmBazi.seats(text)), ""))
                .orElseGet(() -> Answer.late(seconds));
    }

    static Answer warmBazi(Election election, Path jar, Path work, int seconds)
            throws IOException, InterruptedException {
        save(election, work);
        return selfTimed(work, seconds, java(jar, WarmBazi.class.getName(), "votes.bazi"));
    }

    private static void save(Election election, Path work) throws IOException {
        var file = new StringBuilder("""
                =TITLE= Benchmark (fictional)
                =METHOD= DivStd
                =OUTPUT= vertical, Div/Quota, codes
                =INPUT= Party, Votes, ---
                =DISTRICTOPTION= NZZ
                """);
        for (var district : election.districts()) {
            file.append("=DISTRICT= " + district.id() + "\n=SEATS= " + district.seats() + "\n=DATA=\n");
            district.lists().forEach((party, list) -> file.append(party + " " + list.votes() + "\n"));
        }
        Files.writeString(work.resolve("votes.bazi"), file.append("=END=\n"));
    }

    private static List<String> java(Path jar, String... arguments) {
        var start = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                jar.toAbsolutePath() + File.pathSeparator + System.getProperty("java.class.path"));
        return Stream.concat(start, Stream.of(arguments)).toList();
    }

    /** Runs a program that prints its own time and its seats. */
    private static Answer selfTimed(Path work, int seconds, List<String> command)
            throws IOException, InterruptedException {
        var text = run(work, seconds, command).orElse(null);
        if (text == null) {
            return Answer.late(seconds);
        }
        var answer = Pattern.compile("millis (\\S+) *\\Rseats ([0-9 ]+)").matcher(text);
        if (answer.find()) {
            return new Answer(Double.parseDouble(answer.group(1)), seats(answer.group(2)), "");
        }
        if (text.contains("Result is undefined")) {
            return Answer.none("gives up");
        }
        throw new IOException(command.get(0) + " failed:\n" + text);
    }

    private static List<Integer> seats(String spaced) {
        return Stream.of(spaced.strip().split(" ", -1)).map(Integer::valueOf).toList();
    }

    /** What the program prints; empty if it takes too long. */
    private static Optional<String> run(Path work, int seconds, List<String> command)
            throws IOException, InterruptedException {
        var output = work.resolve("output.txt");
        var process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Optional.empty();
        }
        return Optional.of(Files.readString(output));
    }
}

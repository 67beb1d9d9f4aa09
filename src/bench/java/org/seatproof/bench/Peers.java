package org.seatproof.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seatproof.count.Votes;
import org.seatproof.election.Election;

/** Runs proporz and BAZI, which must be installed already, each in a process of its own. */
final class Peers {
    /** The seats are district by district; without any, the note says why. */
    record Answer(double millis, List<Integer> seats, String note) {
        static Answer none(String note) {
            return new Answer(Double.NaN, List.of(), note);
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
        var votes = Votes.of(election);
        for (int index = 0; index < votes.length; index++) {
            var district = election.districts().get(index);
            table.append('\n').append(district.id()).append(',').append(district.seats());
            Arrays.stream(votes[index]).forEach(count -> table.append(',').append(count));
        }
        Files.writeString(work.resolve("votes.csv"), table.append('\n'));
        Files.writeString(work.resolve("proporz.R"), PROPORZ);
        return run(work, seconds, "Rscript", "proporz.R", "votes.csv");
    }

    static Answer bazi(Election election, Path jar, Path work, int seconds) throws IOException, InterruptedException {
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
        return run(
                work,
                seconds,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                jar.toAbsolutePath() + File.pathSeparator + System.getProperty("java.class.path"),
                WarmBazi.class.getName(),
                "votes.bazi");
    }

    private static Answer run(Path work, int seconds, String... command) throws IOException, InterruptedException {
        var output = work.resolve("output.txt");
        var process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Answer.none("none in " + seconds + " s");
        }
        var text = Files.readString(output);
        var answer = Pattern.compile("millis (\\S+) *\\Rseats ([0-9 ]+)").matcher(text);
        if (answer.find()) {
            var seats = Stream.of(answer.group(2).strip().split(" ", -1))
                    .map(Integer::valueOf)
                    .toList();
            return new Answer(Double.parseDouble(answer.group(1)), seats, "");
        }
        if (text.contains("Result is undefined")) {
            return Answer.none("gives up");
        }
        throw new IOException(command[0] + " failed:\n" + text);
    }
}

package org.seatproof.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a table of our times and the peers' on the same matrices, and fails if any seat differs. */
@Command(name = "bench/engine", description = "Time the count and its proof, beside other programs.")
public final class SideBySide implements Callable<Integer> {
    private static final String QUICK = "plausible-9x8-125-1 plausible-26x20-200-1 equal-26x20-200-1";
    private static final String FULL = """
            plausible-9x8-125-1 plausible-9x8-125-2 plausible-9x8-125-3 plausible-9x8-125-4 plausible-9x8-125-5
            plausible-26x20-200-1 plausible-26x20-200-2
            plausible-300x50-5000-1 plausible-300x50-5000-2 plausible-300x50-5000-3 plausible-1000x100-20000-1
            equal-26x20-200-1 few-26x20-200-1 equal-300x50-5000-1 few-300x50-5000-1
            equal-1000x100-20000-1 few-1000x100-20000-1""";

    /** BAZI needs a minute for each matrix with this many cells, so it gets only the first. */
    private static final int LARGE = 10_000;

    /** From this many cells on, the peers get less time, to keep the whole run short. */
    private static final int HUGE = 100_000;

    @Option(names = "--quick", description = "Only three small matrices.")
    boolean quick;

    @Option(names = "--proporz", description = "Also run the R package proporz, which Rscript must find.")
    boolean proporz;

    @Option(names = "--bazi", paramLabel = "JAR", description = "Also run BAZI from this jar.")
    @Nullable
    Path bazi;

    @Option(
            names = "--limit",
            paramLabel = "SECONDS",
            description = "For each run of a peer (default: 90; 15 at the largest size).")
    int limit;

    @Option(names = "--work", hidden = true, required = true)
    Path work = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Parameters(
            paramLabel = "MATRIX",
            description =
                    "Such as plausible-26x20-200-1: plausible, equal or few votes, then districts, parties, seats and a seed.")
    List<String> matrices = new ArrayList<>();

    private boolean differed;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SideBySide()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        System.out.println("| matrix | seatproof | proporz | BAZI | BAZI, warm |\n|---|---|---|---|---|");
        for (var text : matrices.isEmpty() ? List.of((quick ? QUICK : FULL).split("\\s+", -1)) : matrices) {
            System.out.println(row(Matrix.parse(text)));
        }
        return differed ? 1 : 0;
    }

    private String row(Matrix matrix) throws IOException, InterruptedException, RunnerException {
        var options = new OptionsBuilder()
                .include(CountBenchmark.class.getName())
                .param("matrix", matrix.toString())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        double ours = new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        int cells = matrix.districts() * matrix.parties();
        int seconds = limit > 0 ? limit : cells < HUGE ? 90 : 15;
        boolean withBazi = matrix.isPlausible() && (cells < LARGE || matrix.seed() == 1 || !matrices.isEmpty());
        // proporz cannot round the support, and BAZI cannot leave it exact.
        var exact = matrix.election(Rules.Support.EXACT);
        var rounded = matrix.election(Rules.Support.ROUNDED);
        var notRun = Peers.Answer.none("not run");
        var first = proporz && matrix.isPlausible() ? Peers.proporz(exact, work, seconds) : notRun;
        var second = bazi != null && withBazi ? Peers.bazi(rounded, bazi, work, seconds) : notRun;
        var third = bazi != null && withBazi ? Peers.warmBazi(rounded, bazi, work, seconds) : notRun;
        return "| " + matrix + " | " + millis(ours) + " | " + cell(first, ours, exact) + " | "
                + cell(second, ours, rounded) + " | " + cell(third, ours, rounded) + " |";
    }

    private String cell(Peers.Answer answer, double ours, Election election) {
        if (answer.seats().isEmpty()) {
            return answer.note();
        }
        var seats = CountBenchmark.proved(election).cells().stream()
                .map(Result.Cell::seats)
                .toList();
        differed |= !answer.seats().equals(seats);
        return millis(answer.millis()) + " (" + Math.round(answer.millis() / ours) + "×), "
                + (answer.seats().equals(seats) ? "same seats" : "OTHER SEATS");
    }

    private static String millis(double millis) {
        return new BigDecimal(millis, new MathContext(2)).toPlainString() + " ms";
    }
}

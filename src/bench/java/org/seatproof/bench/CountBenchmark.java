package org.seatproof.bench;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.proof.Proof;

/** From an election in memory to its proved result: supports, both steps, short divisors, ranges and the exact check. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:+UseSerialGC"})
public class CountBenchmark {
    @Param("plausible-26x20-200-1")
    public String matrix = "";

    private @Nullable Election election;

    @Setup
    public void draw() {
        election = Matrix.parse(matrix).election(Rules.Support.EXACT);
    }

    @Benchmark
    public Result countAndProve() {
        return proved(Objects.requireNonNull(election));
    }

    static Result proved(Election election) {
        if (Count.of(election) instanceof CountOutcome.Done done
                && done.result().stage() == Result.Stage.LISTS
                && Proof.faults(election, done.result()).isEmpty()) {
            return done.result();
        }
        throw new IllegalStateException("no proved seats for the lists");
    }
}

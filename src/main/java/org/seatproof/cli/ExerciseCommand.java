package org.seatproof.cli;

import java.util.concurrent.Callable;
import org.seatproof.exercise.InventedElection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exercise", sortOptions = false, description = "Invent a small election that a class can do by hand.")
final class ExerciseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--seed",
            paramLabel = "N",
            required = true,
            description = "Any whole number. Each gives another election.")
    long seed;

    @Option(names = "--districts", paramLabel = "D", description = "From 2 to 6. The default is 3.")
    int districts = 3;

    @Option(names = "--parties", paramLabel = "P", description = "From 2 to 6. The default is 3.")
    int parties = 3;

    @Mixin
    OutputFile output = new OutputFile();

    ExerciseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        requireSize("--districts", districts);
        requireSize("--parties", parties);

        output.write(terminal, InventedElection.of(seed, districts, parties).yaml());
        return ExitCode.DONE;
    }

    private static void requireSize(String option, int size) {
        if (size < InventedElection.FEWEST || size > InventedElection.MOST) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    option + " " + size + " makes no exercise to do by hand",
                    "Give a number from " + InventedElection.FEWEST + " to " + InventedElection.MOST + ".");
        }
    }
}

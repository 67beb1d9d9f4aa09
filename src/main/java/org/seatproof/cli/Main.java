package org.seatproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.seatproof.build.cache.ProgramVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's entry: chooses the command, and turns whatever ends it into a message and an exit code. */
@Command(
        name = "seatproof",
        description = "Publishes biproportional election results with their proof.",
        subcommands = {
            NewCommand.class,
            BuildCommand.class,
            ServeCommand.class,
            CheckCommand.class,
            ComputeCommand.class,
            VerifyCommand.class,
            DiffCommand.class,
            ImportCommand.class,
            ReceiveCommand.class,
            ExportCommand.class,
            TranslateCommand.class,
            ExerciseCommand.class,
            CompletionCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:done",
            " 1:verify found a mismatch, or diff a changed seat or person",
            " 2:bad input or usage, or a doubt that is not accepted",
            " 3:no apportionment exists",
            " 4:a tie awaits its lot",
            " 5:could not write",
            "70:a bug in seatproof"
        })
public final class Main implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.exit(run(Terminal.system(), arguments));
    }

    /** These settings hold for the whole process, so only the command line makes them, and the Java API does not. */
    private static void configureLibraries() {
        // Faults are thrown, so Freemarker has nothing to log, and its search for a logging library delays the start.
        System.setProperty("org.freemarker.loggerLibrary", "none");

        // Otherwise each small answer of the preview waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /** Runs one command and returns its exit code. */
    static int run(Terminal terminal, String... arguments) {
        configureLibraries();
        int exit;
        try {
            exit = commandLine(terminal).execute(arguments);
        } catch (StackOverflowError | OutOfMemoryError | LinkageError | AssertionError fault) {
            exit = tell(terminal, fault);
        }
        if (terminal.out().checkError()) {
            terminal.tell("seatproof: could not write to standard output");
            exit = ExitCode.CANNOT_WRITE;
        }
        terminal.err().flush();
        return exit;
    }

    static CommandLine commandLine(Terminal terminal) {
        var factory = new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return type.isAnnotationPresent(Command.class)
                        ? type.getDeclaredConstructor(Terminal.class).newInstance(terminal)
                        : CommandLine.defaultFactory().create(type);
            }
        };
        var line = new CommandLine(new Main(terminal), factory);
        line.getCommandSpec().version("seatproof " + ProgramVersion.number());
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((fault, arguments) -> tell(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> tell(terminal, fault));
    }

    /** Without a command. */
    @Override
    public Integer call() {
        terminal.err().print(commandLine(terminal).getUsageMessage());
        return ExitCode.BAD_INPUT;
    }

    /** Says what went wrong, and gives the exit code for it. */
    static int tell(Terminal terminal, Throwable fault) {
        terminal.tell(message(fault));
        if (fault instanceof CommandFailure failure) {
            return failure.exit();
        }
        return fault instanceof ParameterException ? ExitCode.BAD_INPUT : ExitCode.BUG;
    }

    /** What went wrong, in words for the user. */
    static String message(Throwable fault) {
        if (fault instanceof CommandFailure failure) {
            return String.valueOf(failure.getMessage());
        }
        if (fault instanceof ParameterException usage) {
            var meant = usage instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            return "seatproof: " + usage.getMessage() + "\n"
                    + (meant.isEmpty() ? "" : "Did you mean \"" + meant.get(0) + "\"? ")
                    + "See \"" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help\".";
        }
        if (fault instanceof OutOfMemoryError) {
            return "seatproof: Java ran out of memory\nGive it more, for example with SEATPROOF_OPTS=-Xmx4g.";
        }
        if (System.getenv("SEATPROOF_TRACE") != null) {
            var trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            return "seatproof: internal error: " + trace;
        }
        return "seatproof: internal error: " + fault + "\nThis is a bug in seatproof. Please report it with your input,"
                + " and with what the same command prints under SEATPROOF_TRACE=1.";
    }
}

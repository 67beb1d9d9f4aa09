package org.seatproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:done",
            " 1:verify found a mismatch, or diff a changed seat or person",
            " 2:bad input or usage",
            " 3:no apportionment exists",
            " 4:a tie awaits its lot",
            " 5:could not write",
            "70:a bug in seatproof"
        })
public final class Main {
    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "new",
            "build",
            "serve",
            "check",
            "compute",
            "verify",
            "diff",
            "import",
            "export",
            "translate",
            "exercise",
            "completion");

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

    private Main() {}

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

    private static @Nullable Callable<Integer> command(String name, Terminal terminal) {
        return switch (name) {
            case "new" -> new NewCommand(terminal);
            case "build" -> new BuildCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "compute" -> new ComputeCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            case "verify" -> new VerifyCommand(terminal);
            case "diff" -> new DiffCommand(terminal);
            case "import" -> new ImportCommand(terminal);
            case "export" -> new ExportCommand(terminal);
            case "translate" -> new TranslateCommand(terminal);
            case "exercise" -> new ExerciseCommand(terminal);
            default -> null;
        };
    }

    /** Runs one command and returns its exit code. */
    static int run(Terminal terminal, String... arguments) {
        configureLibraries();
        int exit;
        try {
            // Reading a command's annotations takes time, so only the one that is asked for is set up.
            boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
            exit = execute(commandLine(terminal, named ? List.of(arguments[0]) : COMMANDS), terminal, arguments);
        } catch (Exception | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError fault) {
            terminal.tell(message(fault));
            exit = exit(fault);
        }
        if (terminal.out().checkError()) {
            terminal.tell("seatproof: could not write to standard output");
            exit = ExitCode.CANNOT_WRITE;
        }
        terminal.err().flush();
        return exit;
    }

    /** The command line with every command, as help and completion describe it. */
    static CommandLine commandLine(Terminal terminal) {
        return commandLine(terminal, COMMANDS);
    }

    private static CommandLine commandLine(Terminal terminal, List<String> names) {
        var line = new CommandLine(new Main());
        for (var name : names) {
            var command = command(name, terminal);
            if (command != null) {
                line.addSubcommand(name, command);
            }
        }
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int execute(CommandLine line, Terminal terminal, String[] arguments) throws Exception {
        var parsed = line.parseArgs(arguments);
        var chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        var commandLine = chosen.commandSpec().commandLine();
        if (parsed.isVersionHelpRequested()) {
            terminal.print("seatproof " + ProgramVersion.number());
            return ExitCode.DONE;
        }
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.out().print(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitCode.DONE;
        }
        if (chosen.commandSpec().userObject() instanceof Callable<?> command) {
            return (Integer) command.call();
        }
        terminal.err().print(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return ExitCode.BAD_INPUT;
    }

    private static int exit(Throwable fault) {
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

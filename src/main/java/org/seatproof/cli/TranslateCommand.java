package org.seatproof.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.build.TranslationRun;
import org.seatproof.site.language.TranslationGaps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Add a blank to templates/ for each text that a language still lacks.")
final class TranslateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "LANGUAGE", description = "A BCP 47 tag, such as rm or pt-BR.")
    String language = "";

    @Option(
            names = "--from",
            paramLabel = "LANGUAGE",
            description = "The language to translate from (default: the one that the pages fall back to).")
    @Nullable
    String from;

    TranslateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        TranslationRun run;
        try {
            run = TranslationRun.of(terminal.directory(), language, from);
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite("templates/", fault);
        }
        terminal.report(run.errors());
        if (run.gaps() == null) {
            return ExitCode.BAD_INPUT;
        }
        run.written().forEach(file -> terminal.print(terminal.show(file)));
        terminal.tell(summary(run, run.gaps()));
        return ExitCode.DONE;
    }

    private static String summary(TranslationRun run, TranslationGaps gaps) {
        var name = English.quoted(gaps.language());
        var state = gaps.isEmpty()
                ? "Nothing is left to translate into " + name + "."
                : "Left to translate into " + name + ": " + gaps.count() + ". Each has a blank to fill in"
                        + (run.written().isEmpty() ? " under templates/ already." : ".");
        return run.published()
                ? state
                : state + "\nTo publish it, add " + gaps.language() + " to \"languages\" in site.yaml.";
    }
}

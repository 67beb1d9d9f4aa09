package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.BuildRequest;
import org.seatproof.receive.Receiver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "receive",
        description = "Put each export that arrives in a folder into its election files, and publish it.",
        footer = {
            "",
            "A delivery is a file, or a folder of files. It moves to INBOX/taken or INBOX/refused, and INBOX/log.txt says why."
                    + " A refused one leaves the sources and the site as they were. Edits of the sources are published too."
        })
final class ReceiveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "INBOX", description = "The folder that the exports arrive in.")
    Path inbox = Path.of("");

    @Mixin
    SiteOptions site = new SiteOptions();

    @Option(names = "--once", description = "Handle what is there, and end: with 0 if all was taken, else with 2.")
    boolean once;

    @Option(
            names = "--back-to",
            paramLabel = "NUMBER",
            description = "Publish again the count as it was after this delivery (0: before the first), and end.")
    @Nullable
    Integer backTo;

    ReceiveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        var request = BuildRequest.of(terminal.directory()).withHandouts(site.handouts());
        var destination = site.destination(terminal, false);
        try {
            var opened = Receiver.open(request, destination, terminal.resolve(inbox), terminal::tell);
            terminal.report(opened.problems());
            var receiver = opened.value().orElse(null);
            if (receiver == null) {
                return ExitCode.BAD_INPUT;
            }
            if (backTo != null || once) {
                return (backTo != null ? receiver.goBack(backTo) : receiver.once())
                        ? ExitCode.DONE
                        : ExitCode.BAD_INPUT;
            }
            terminal.tell("Publishing each export that arrives in " + terminal.show(inbox) + ". Ctrl+C ends it.");
            receiver.watch();
            return ExitCode.DONE;
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(site.out) + " or " + terminal.show(inbox), fault);
        }
    }
}

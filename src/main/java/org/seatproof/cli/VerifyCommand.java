package org.seatproof.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seatproof.audit.Verification;
import org.seatproof.audit.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code seatproof verify}: checks what was published. */
@Command(
        name = "verify",
        sortOptions = false,
        description = "Check a results.json, a built site or a live one, from the published files alone.")
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "PATH",
            description = "A results.json, the folder of a site, or its http or https address.")
    String target = "";

    @Option(
            names = "--rebuild",
            description = "Also build the site again from the sources that it holds, and compare every byte.")
    boolean rebuild;

    @Option(
            names = "--signers",
            paramLabel = "FILE",
            description = "Also demand a signature by a key in this allowed-signers file.")
    @Nullable
    Path signers;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var verification = verify();
        if (verification.outcome() == Verification.Outcome.UNCHECKED) {
            verification.problems().forEach(problem -> terminal.tell(problem.render()));
            return ExitCode.BAD_INPUT;
        }
        for (var problem : verification.problems()) {
            if (problem.isError()) {
                terminal.print(problem.render());
            } else {
                terminal.tell("note: " + problem.at().file() + ": " + problem.cause());
            }
        }
        terminal.print(verification.summary());
        return verification.outcome() == Verification.Outcome.MISMATCH ? ExitCode.MISMATCH : ExitCode.DONE;
    }

    private Verification verify() {
        try (var status = new StatusLine(terminal)) {
            var verifier = new Verifier(rebuild, signers == null ? null : terminal.resolve(signers), status::show);
            if (target.matches("(?is)https?://.*")) {
                return verifier.live(target);
            }
            var path = terminal.resolve(Path.of(target));
            return verifier.local(path, terminal.show(path));
        } catch (InvalidPathException noPath) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT, target + " is no path", "Name a file, a folder or an address.");
        }
    }
}

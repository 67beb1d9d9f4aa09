package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.seatproof.audit.Audit;
import org.seatproof.audit.AuditRemark;
import org.seatproof.audit.AuditReport;
import org.seatproof.input.results.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code seatproof verify}: checks what was published, without the solver. */
@Command(
        name = "verify",
        description = "Check a results.json, or a whole built site, from the published numbers alone.")
final class VerifyCommand implements Callable<Integer> {
    private static final int LINES_FOR_A_FILE = 10;
    private static final String REMEDY = "Name a results.json, or the folder that \"seatproof build\" wrote.";

    private final Terminal terminal;

    @Parameters(paramLabel = "PATH", description = "A results.json, or the folder of a site.")
    Path path = Path.of("");

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var target = terminal.resolve(path);
        try {
            if (Files.isDirectory(target) && Audit.isSite(target)) {
                var report = Audit.ofSite(target);
                var scope = count(report.files(), "checksum", "checksums") + ", the proof of "
                        + count(report.elections(), "election", "elections") + ", and "
                        + count(report.numbers(), "number", "numbers") + " on the pages";
                return conclude(target, report, scope);
            }
            var file = Files.isDirectory(target) ? target.resolve("results.json") : target;
            if (!Files.isRegularFile(file)) {
                var fault = Files.exists(target) ? " is neither a built site nor a results.json" : " does not exist";
                throw new CommandFailure(ExitCode.BAD_INPUT, terminal.show(target) + fault, REMEDY);
            }
            return results(file);
        } catch (IOException fault) {
            var reason = fault instanceof AccessDeniedException ? "permission denied for " : "";
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "could not read " + terminal.show(target) + ": " + reason + fault.getMessage(),
                    "Check the permissions there and that no build is running, then verify again.");
        }
    }

    private int results(Path file) throws IOException {
        byte[] bytes;
        try (var in = Files.newInputStream(file)) {
            bytes = in.readNBytes(ResultsReader.MAX_BYTES + 1);
        }
        var report = Audit.ofResults(terminal.show(file), bytes);
        if (!report.passed() && !ResultsReader.recognises(bytes)) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT, report.mismatches().get(0).render(), REMEDY);
        }
        return conclude(file, report, "its seats follow from its votes, rules and divisors");
    }

    private int conclude(Path target, AuditReport report, String scope) {
        report.notes().forEach(note -> terminal.tell("note: " + note.render()));
        if (report.passed()) {
            terminal.print("Verified " + terminal.show(target) + ": " + scope + ".");
            return ExitCode.DONE;
        }
        var byFile = report.mismatches().stream()
                .collect(Collectors.groupingBy(AuditRemark::file, LinkedHashMap::new, Collectors.toList()));
        byFile.forEach((file, remarks) -> {
            remarks.stream().limit(LINES_FOR_A_FILE).forEach(remark -> terminal.print(remark.render()));
            if (remarks.size() > LINES_FOR_A_FILE) {
                terminal.print(
                        new AuditRemark(file, 0, "and " + (remarks.size() - LINES_FOR_A_FILE) + " more").render());
            }
        });
        terminal.print("NOT verified: " + terminal.show(target) + " has "
                + count(report.mismatches().size(), "mismatch", "mismatches") + ".");
        return ExitCode.MISMATCH;
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}

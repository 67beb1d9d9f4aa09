package org.seatproof.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.audit.Audit;
import org.seatproof.audit.AuditRemark;
import org.seatproof.audit.AuditReport;
import org.seatproof.audit.RebuildAudit;
import org.seatproof.audit.SignatureAudit;
import org.seatproof.audit.SiteDownload;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.build.SiteRebuild;
import org.seatproof.build.cache.ProgramVersion;
import org.seatproof.results.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code seatproof verify}: checks what was published. */
@Command(
        name = "verify",
        sortOptions = false,
        description = "Check a results.json, a built site or a live one, from the published files alone.")
final class VerifyCommand implements Callable<Integer> {
    private static final int LINES_FOR_A_FILE = 10;
    private static final String REMEDY =
            "Name a results.json, the folder that \"seatproof build\" wrote, or the address of a site.";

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
        if (signers != null && !Files.isRegularFile(terminal.resolve(signers))) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    terminal.show(signers) + " does not exist",
                    "Name a file with a line for each signer, such as \"office ssh-ed25519 AAAA…\".");
        }
        try {
            return target.matches("(?is)https?://.*") ? liveSite() : local(terminal.resolve(Path.of(target)));
        } catch (IOException | InvalidPathException fault) {
            var reason = fault instanceof AccessDeniedException ? "permission denied for " : "";
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "could not read " + target + ": " + reason + fault.getMessage(),
                    "Check the permissions there and that no build is running, then verify again.");
        }
    }

    private int local(Path path) throws IOException {
        if (Files.isDirectory(path) && Audit.isSite(path)) {
            return site(path, terminal.show(path));
        }
        var file = Files.isDirectory(path) ? path.resolve("results.json") : path;
        if (!Files.isRegularFile(file)) {
            var fault = Files.exists(path) ? " is neither a built site nor a results.json" : " does not exist";
            throw new CommandFailure(ExitCode.BAD_INPUT, terminal.show(path) + fault, REMEDY);
        }
        if (rebuild || signers != null) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "--rebuild and --signers check a whole site, and this is a single file",
                    "Name the site's folder or its address.");
        }
        return results(file);
    }

    private int liveSite() throws IOException {
        try (var copy = TemporaryFolder.create()) {
            try {
                var address = new URI(target).parseServerAuthority();
                if (address.getHost() == null) {
                    throw new URISyntaxException(target, "no server is named");
                }
                terminal.tell("Reading " + target);
                SiteDownload.copy(address, copy.folder(), SiteDownload.DownloadLimits.STANDARD);
            } catch (IOException | URISyntaxException | IllegalArgumentException fault) {
                throw new CommandFailure(
                        ExitCode.BAD_INPUT,
                        "could not read " + target + ": " + fault.getMessage(),
                        "Give the address at which the site starts, above its languages. A site past the limits can be verified from a copy in a folder.");
            }
            return site(copy.folder(), target);
        }
    }

    private int site(Path folder, String name) throws IOException {
        var audit = Audit.ofSite(folder);
        var reports = new ArrayList<>(List.of(audit));
        var scope = new ArrayList<>(List.of(
                English.count(audit.files(), "checksum"),
                "the proof of " + English.count(audit.elections(), "election"),
                English.count(audit.numbers(), "number") + " on the pages"));
        if (signers != null) {
            var signature = signature(folder, signers);
            reports.add(signature.report());
            scope.add("the signature of " + TextColumns.printable(String.valueOf(signature.signer())));
        } else if (SignatureAudit.isSigned(folder)) {
            terminal.tell("note: the site has a signature, which only --signers checks");
        }
        if (rebuild) {
            reports.add(rebuilt(folder));
            scope.add("every byte, by building it again");
        }
        var last = scope.remove(scope.size() - 1);
        return conclude(name, AuditReport.sum(reports), String.join(", ", scope) + ", and " + last);
    }

    private SignatureAudit.SignatureReport signature(Path site, Path allowed) {
        try {
            return SignatureAudit.of(site, terminal.resolve(allowed));
        } catch (IOException notInstalled) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "could not run ssh-keygen, which checks the signature",
                    "Install OpenSSH 8.2 or later.");
        }
    }

    private static AuditReport rebuilt(Path site) throws IOException {
        try (var work = TemporaryFolder.create()) {
            var attempt = SiteRebuild.run(site, work.folder());
            if (attempt instanceof SiteRebuild.Rebuilt rebuilt) {
                return RebuildAudit.of(site, rebuilt.site());
            }
            String cause;
            if (attempt instanceof SiteRebuild.OtherVersion other) {
                cause = "the site was built by seatproof " + other.needed()
                        + ", and only that version can build it again; this is " + ProgramVersion.number();
            } else if (attempt instanceof SiteRebuild.Failed failed) {
                var error = failed.problems().stream()
                        .filter(Problem::isError)
                        .findFirst()
                        .orElseThrow();
                cause = "the site's sources do not build: " + error.at().file() + ": " + error.cause();
            } else {
                cause = "is missing, so the site cannot be built again; seatproof 1.0.0 wrote none";
            }
            return new AuditReport(List.of(new AuditRemark("source/build.json", 0, cause)), List.of(), 0, 0, 0);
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
        return conclude(terminal.show(file), report, "its seats follow from its votes, rules and divisors");
    }

    private int conclude(String name, AuditReport report, String scope) {
        report.notes().forEach(note -> terminal.tell("note: " + note.render()));
        if (report.passed()) {
            terminal.print("Verified " + name + ": " + scope + ".");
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
        int count = report.mismatches().size();
        terminal.print("NOT verified: " + name + " has " + count + (count == 1 ? " mismatch." : " mismatches."));
        return ExitCode.MISMATCH;
    }
}

package org.seatproof.audit;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the signature of a site's checksums by calling {@code ssh-keygen}, just as a citizen would by hand. */
public final class SignatureAudit {
    static final String FILE = ChecksumAudit.FILE + ".sig";

    private record Answer(boolean succeeded, List<String> lines) {}

    /** {@code signer} is as the allowed-signers file names them, and null unless the report has passed. */
    public record SignatureReport(@Nullable String signer, AuditReport report) {}

    private SignatureAudit() {}

    public static boolean isSigned(Path site) {
        return Files.isRegularFile(site.resolve(FILE));
    }

    /**
     * Passes only if one of these signers has signed the checksums as they are.
     *
     * @param signers an allowed-signers file, as {@code ssh-keygen -Y verify} takes it
     * @throws IOException if ssh-keygen cannot be run
     */
    public static SignatureReport of(Path site, Path signers) throws IOException {
        var checksums = site.resolve(ChecksumAudit.FILE);
        if (!isSigned(site) || !Files.isRegularFile(checksums)) {
            return failing("is missing, so the site is not signed");
        }
        var keys = signers.toAbsolutePath().toString();
        var signature = site.resolve(FILE).toAbsolutePath().toString();
        var names = sshKeygen(checksums, "find-principals", "-f", keys, "-s", signature);
        if (!names.succeeded()) {
            return failing("was not made by any key in " + signers.getFileName());
        }
        for (var name : names.lines()) {
            if (sshKeygen(checksums, "verify", "-f", keys, "-s", signature, "-n", "seatproof", "-I", name)
                    .succeeded()) {
                return new SignatureReport(name, AuditReport.failing(List.of()));
            }
        }
        return failing(
                "is not a signature of this " + ChecksumAudit.FILE + ": one of the two was changed after signing");
    }

    private static SignatureReport failing(String text) {
        return new SignatureReport(null, AuditReport.failing(List.of(AuditRemark.on(FILE, text))));
    }

    private static Answer sshKeygen(Path input, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("ssh-keygen", "-Y"));
        command.addAll(List.of(arguments));
        var process = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var output = process.getInputStream()) {
            var lines = new String(output.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return new Answer(process.waitFor() == 0, lines);
        } catch (InterruptedException stopped) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the check of the signature was interrupted");
        }
    }
}

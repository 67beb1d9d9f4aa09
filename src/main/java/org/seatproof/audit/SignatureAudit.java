package org.seatproof.audit;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.Limits;
import org.seatproof.publish.WorkFolder;

/** Checks the signature of a site's checksums by calling {@code ssh-keygen}, just as a citizen would by hand. */
final class SignatureAudit {
    static final String FILE = ChecksumAudit.FILE + ".sig";

    private static final String SIGNERS_FORM =
            "Name a file with a line for each signer: one word, then the public key, as in \"office ssh-ed25519 AAAA…\".";

    private final SiteFiles site;
    private final Path work;

    /** What ssh-keygen has said about lines of the signers file, each as {@code :3: invalid key}. */
    private final List<String> complaints = new ArrayList<>();

    private record Answer(boolean succeeded, List<String> lines) {}

    private SignatureAudit(SiteFiles site, Path work) {
        this.site = site;
        this.work = work;
    }

    /**
     * Who among these signers has signed the checksums as they are; null after a mismatch.
     *
     * @throws CannotVerify if the signers file is at fault, or ssh-keygen cannot be run
     */
    static @Nullable String signer(SiteFiles site, Path signers, Findings findings) throws IOException {
        var keys = read(signers);
        if (!site.has(FILE) || !site.has(ChecksumAudit.FILE)) {
            findings.mismatch(FILE, "is missing, so the site is not signed");
            return null;
        }
        try (var work = WorkFolder.create()) {
            Files.writeString(work.path().resolve("signers"), keys);
            return new SignatureAudit(site, work.path()).signer(String.valueOf(signers.getFileName()), findings);
        }
    }

    /** As text, since ssh-keygen cannot read what some editors save. */
    static String read(Path signers) throws IOException {
        var name = "the signers file " + signers.getFileName();
        if (!Files.isRegularFile(signers)) {
            throw new CannotVerify(name + " does not exist", SIGNERS_FORM);
        }
        var text = Files.size(signers) > Limits.DOCUMENT_BYTES
                ? ""
                : Decoding.decode(name, Files.readAllBytes(signers)).value().orElse("");
        if (text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
            throw new CannotVerify(name + " has no key", SIGNERS_FORM);
        }
        return String.join("\n", text.lines().toList()) + "\n";
    }

    private @Nullable String signer(String signersName, Findings findings) throws IOException {
        var found = sshKeygen("find-principals", "-f", "signers");
        for (var name : found.succeeded() ? found.lines() : List.<String>of()) {
            if (sshKeygen("verify", "-f", "signers", "-n", "seatproof", "-I", name)
                    .succeeded()) {
                return name;
            }
        }
        if (!sshKeygen("check-novalidate", "-n", "seatproof").succeeded()) {
            findings.mismatch(
                    FILE,
                    "is not a signature of this " + ChecksumAudit.FILE + ": one of the two was changed after signing");
        } else if (!complaints.isEmpty()) {
            throw new CannotVerify("the signers file cannot be used: " + signersName + complaints.get(0), SIGNERS_FORM);
        } else {
            findings.mismatch(FILE, "was not made by any key in " + signersName);
        }
        return null;
    }

    private Answer sshKeygen(String... arguments) throws IOException {
        var command = new ArrayList<>(List.of("ssh-keygen", "-Y"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-s", site.locate(FILE).toString()));
        var errors = work.resolve("errors");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(work.toFile())
                    .redirectInput(site.locate(ChecksumAudit.FILE).toFile())
                    .redirectError(errors.toFile())
                    .start();
        } catch (IOException notInstalled) {
            throw new CannotVerify(
                    "could not run ssh-keygen, which checks the signature", "Install OpenSSH 8.2 or later.");
        }
        try (var output = process.getInputStream()) {
            var lines = lines(output.readAllBytes());
            boolean succeeded = process.waitFor() == 0;
            lines(Files.readAllBytes(errors)).stream()
                    .filter(line -> line.startsWith("signers:"))
                    .forEach(line -> complaints.add(line.substring("signers".length())));
            return new Answer(succeeded, lines);
        } catch (InterruptedException stopped) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the check of the signature was interrupted");
        }
    }

    private static List<String> lines(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).lines().toList();
    }
}

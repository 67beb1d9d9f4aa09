package org.seatproof.publish;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Signs the checksums by calling {@code ssh-keygen}, as Git does, so that agents and hardware keys work. */
public final class SshSignature {
    public static final String FILE = ChecksumList.FILE + ".sig";

    private static final String NAMESPACE = "seatproof";

    /** No signature was made. The message is the reason, in one line. */
    public static final class SigningFailed extends IOException {
        private static final long serialVersionUID = 1;

        SigningFailed(String reason) {
            super(reason);
        }
    }

    private SshSignature() {}

    /**
     * The content is passed as a file in {@code scratch}, which leaves standard input free for a passphrase.
     *
     * @param key a private key, or the public half of one that an agent holds
     */
    static byte[] sign(byte[] content, Path key, Path scratch) throws IOException {
        var file = Files.write(scratch.resolve("signed"), content);
        var signature = scratch.resolve("signed.sig");
        var process = start("ssh-keygen", "-q", "-Y", "sign", "-n", NAMESPACE, "-f", key.toString(), file.toString());
        try (var output = process.getInputStream()) {
            var messages = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0 || !Files.exists(signature)) {
                throw new SigningFailed(
                        messages.contains("option -- Y")
                                ? "ssh-keygen is older than OpenSSH 8.1"
                                : "ssh-keygen says: "
                                        + messages.replaceAll("[@\\s]{2,}|\\R", " ")
                                                .strip());
            }
            return Files.readAllBytes(signature);
        } catch (InterruptedException stopped) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("signing was interrupted");
        }
    }

    private static Process start(String... command) throws SigningFailed {
        try {
            return new ProcessBuilder(command)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            throw new SigningFailed("ssh-keygen, a part of OpenSSH, is not on the PATH");
        }
    }
}

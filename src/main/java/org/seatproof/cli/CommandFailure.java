package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a command with a message for the user and an exit code, and without a stack trace. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exit;

    /**
     * @param cause one line, starting in lower case
     * @param remedy whole sentences
     */
    CommandFailure(int exit, String cause, String remedy) {
        super("seatproof: " + cause + "\n" + remedy, null, false, false);
        this.exit = exit;
    }

    /** For a file or folder that could not be written. */
    static CommandFailure cannotWrite(String what, IOException fault) {
        return new CommandFailure(
                ExitCode.CANNOT_WRITE,
                "could not write " + what + ": " + reason(fault),
                "Check the free space and the permissions there, then run the command again.");
    }

    private static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException denied) {
            return "permission denied for " + denied.getFile();
        }
        if (fault instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist";
        }
        if (fault instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        }
        return Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    }

    int exit() {
        return exit;
    }
}

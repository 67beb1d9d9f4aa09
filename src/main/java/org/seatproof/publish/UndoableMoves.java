package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A series of atomic renames, which is planned first, and then carried out completely or undone. */
final class UndoableMoves {
    /** {@code backup} holds what stood at {@code to}, if anything did. */
    private record Move(Path from, Path to, @Nullable Path backup) {}

    private final Path stage;
    private final List<Move> moves = new ArrayList<>();

    /** Backups and removed files are left in {@code stage}, which the caller empties. */
    UndoableMoves(Path stage) {
        this.stage = stage;
    }

    /** Plans to move a file to where none is. */
    void add(Path from, Path to) {
        moves.add(new Move(from, to, null));
    }

    /** Plans to move a file over another, which is backed up now. */
    void replace(Path from, Path to) throws IOException {
        var backup = nextBackup();
        try {
            Files.createLink(backup, to);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(to, backup, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
        moves.add(new Move(from, to, backup));
    }

    void remove(Path file) {
        add(file, nextBackup());
    }

    private Path nextBackup() {
        return stage.resolve("old-" + moves.size());
    }

    /** @throws IOException after undoing the moves that were made; if that failed too, it is a suppressed exception */
    void run() throws IOException {
        int done = 0;
        try {
            for (var move : moves) {
                Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
                done++;
            }
        } catch (IOException fault) {
            try {
                while (done > 0) {
                    undo(moves.get(--done));
                }
            } catch (IOException notUndone) {
                fault.addSuppressed(notUndone);
            }
            throw fault;
        }
    }

    private static void undo(Move move) throws IOException {
        if (move.backup() == null) {
            Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(move.backup(), move.to(), StandardCopyOption.ATOMIC_MOVE);
        }
    }
}

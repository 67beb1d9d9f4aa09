package org.seatproof.doubt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seatproof.base.Problem;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.input.ElectionFile;

/** {@link Doubts#about}, located in the file. */
public final class Plausibility {
    private Plausibility() {}

    public static List<Problem> check(ElectionFile file, Optional<? extends ElectionOrParliament> previous) {
        return Doubts.about(file.entry(), previous).stream()
                .map(file::locate)
                .sorted(Comparator.comparingInt(problem -> problem.at().line()))
                .toList();
    }
}

package org.seatproof.input.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;

/**
 * Notices a text table that breaks off within its last figure, as one does while it is being copied. Such a file has no
 * final line break, but neither have many whole ones. So the figure must also be far smaller than all that are like it,
 * as it is once a digit is lost.
 */
final class CutOff {
    private CutOff() {}

    /** The party has the last figure, in this place: it is too small if it is under half its weakest showing elsewhere. */
    static void checkVotes(HeadedTable table, String party, CollectedPlace last, List<CollectedPlace> counted) {
        boolean empty = !last.votes.containsKey(party);
        var others = counted.stream()
                .filter(place -> place != last && (empty || place.votes.containsKey(party)))
                .toList();
        if (last.total() == last.votesOf(party)) {
            checkAmong(
                    table,
                    counted.stream()
                            .flatMap(it -> Stream.ofNullable(it.votes.get(party)))
                            .toList());
        } else if (!others.isEmpty() && others.stream().allMatch(it -> 2 * odds(party, last) < odds(party, it))) {
            doubt(table);
        }
    }

    private static double odds(String party, CollectedPlace place) {
        return (double) place.votesOf(party) / (double) (place.total() - place.votesOf(party));
    }

    /** If one of these is the last figure, it is too small if it is under a third of each other. */
    static void checkAmong(HeadedTable table, List<TableFigure> alike) {
        for (var last : alike) {
            if (last.cell().equals(table.sheet().openEnd())
                    && last.value() > 0
                    && alike.size() > 1
                    && alike.stream().allMatch(other -> other.equals(last) || 3 * last.value() < other.value())) {
                doubt(table);
            }
        }
    }

    private static void doubt(HeadedTable table) {
        var end = Objects.requireNonNull(table.sheet().openEnd());
        table.problems.doubt(
                end.location(),
                "the file may be cut off: it ends without a line break, and its last figure"
                        + (end.isEmpty() ? " is missing" : ", " + end.text() + ", is far below those like it"),
                "Copy or export it again. If it is whole, a line break at its end says so.",
                Acceptance.token("source-cut-off", end.row().text(0) + " " + end.text()));
    }
}

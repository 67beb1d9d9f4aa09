package org.seatproof.count;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.input.problem.Finding;

/** Results and findings as short texts, for tests to compare. */
final class Shown {
    private Shown() {}

    /** Row by row; {@code ?} marks an open tie, {@code +} a lot won, {@code -} a lot lost and {@code !} a guarantee. */
    static String seats(Result result) {
        return result.districts().stream()
                .map(district -> result.cells().stream()
                        .filter(cell -> cell.district().equals(district.id()))
                        .map(cell -> cell.seats() + mark(cell.tie()) + (cell.guaranteed() ? "!" : ""))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    static String partySeats(Result result) {
        return result.parties().stream()
                .map(party -> party.seats() + mark(party.tie()))
                .collect(Collectors.joining(" "));
    }

    static String magnitudes(Result result) {
        return result.districts().stream()
                .map(district -> district.seats() + mark(district.tie()))
                .collect(Collectors.joining(" "));
    }

    static String divisors(Result result) {
        return result.districts().stream()
                        .map(district -> "" + district.divisor())
                        .collect(Collectors.joining(" "))
                + " / "
                + result.parties().stream().map(party -> "" + party.divisor()).collect(Collectors.joining(" "));
    }

    static String warnings(CountOutcome tally) {
        return text(((CountOutcome.Done) tally).warnings());
    }

    static String errors(CountOutcome tally) {
        return text(((CountOutcome.Refused) tally).errors());
    }

    static String reasons(CountOutcome tally) {
        return text(((CountOutcome.Impossible) tally).reasons());
    }

    static String mark(Result.@Nullable Tie tie) {
        return tie == null
                ? ""
                : switch (tie) {
                    case OPEN -> "?";
                    case WON -> "+";
                    case LOST -> "-";
                };
    }

    private static String text(List<Finding> findings) {
        return findings.stream()
                .map(finding -> String.join(".", finding.path()) + ": " + finding.cause() + "\n" + finding.remedy())
                .collect(Collectors.joining("\n"));
    }
}

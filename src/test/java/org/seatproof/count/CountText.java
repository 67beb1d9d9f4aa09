package org.seatproof.count;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.Elections;
import org.seatproof.build.message.CountMessages;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.election.Result;

/** Results and findings as short texts, for tests to compare. */
final class CountText {
    private CountText() {}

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

    static String warnings(Elections election) {
        return text(election, ((CountOutcome.Done) Count.of(election.build())).warnings());
    }

    static String errors(Elections election) {
        return text(election, ((CountOutcome.Refused) Count.of(election.build())).errors());
    }

    static String reasons(Elections election) {
        return text(election, ((CountOutcome.Impossible) Count.of(election.build())).reasons());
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

    private static String text(Elections election, List<CountFinding> findings) {
        return CountMessages.of(election.build(), findings).stream()
                .map(finding ->
                        String.join(".", finding.at().keys()) + ": " + finding.cause() + "\n" + finding.remedy())
                .collect(Collectors.joining("\n"));
    }
}

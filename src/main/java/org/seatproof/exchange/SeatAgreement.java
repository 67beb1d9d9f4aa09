package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.YamlText;
import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/**
 * How the seats that a source states compare with ours.
 *
 * @param compared the lists whose seats or elected candidates were compared
 * @param differences one line each
 * @param lots for ties that we leave open and the source settles: the items to record under {@code lots:}
 */
record SeatAgreement(int compared, List<String> differences, List<String> lots) {

    /** Compares as far as the result goes: the lists, or only the parties while their seats await a lot. */
    static SeatAgreement of(ImportedElection imported, ProvedResult proved) {
        var result = proved.result();
        var stated = imported.stated();
        var agreement = new SeatAgreement(
                result.stage() == Result.Stage.LISTS ? stated.size() : 0, new ArrayList<>(), new ArrayList<>());
        boolean everywhere =
                stated.stream().filter(list -> list.seats() != null).count()
                        == result.cells().size();
        if (everywhere && result.stage() != Result.Stage.VOTES) {
            var byParty = stated.stream()
                    .collect(Collectors.groupingBy(
                            ImportedElection.Stated::party,
                            Collectors.summingLong(list -> Objects.requireNonNull(list.seats()))));
            for (var party : result.parties()) {
                var lot = "{party: " + YamlText.scalar(party.id()) + "}";
                agreement.seats(
                        party.id() + " in all", byParty.getOrDefault(party.id(), 0L), party.seats(), party.tie(), lot);
            }
        }
        if (result.stage() == Result.Stage.LISTS) {
            var cells = result.cells().stream()
                    .collect(Collectors.toMap(cell -> List.of(cell.district(), cell.party()), cell -> cell));
            stated.forEach(list -> Optional.ofNullable(cells.get(List.of(list.district(), list.party())))
                    .ifPresent(cell -> agreement.list(list, cell)));
        }
        return new SeatAgreement(agreement.compared, List.copyOf(agreement.differences), List.copyOf(agreement.lots));
    }

    private void list(ImportedElection.Stated stated, Result.Cell cell) {
        var place = cell.party() + " in " + cell.district();
        var lot = "{district: " + YamlText.scalar(cell.district()) + ", party: " + YamlText.scalar(cell.party());
        boolean agree = stated.seats() == null || seats(place, stated.seats(), cell.seats(), cell.tie(), lot + "}");
        // Where the seats differ, so must the elected, and that is no news.
        if (!agree || stated.elected() == null) {
            return;
        }
        for (var candidate : cell.candidates()) {
            boolean theirs = stated.elected().contains(candidate.name());
            if (candidate.mandate() == Result.Mandate.UNDECIDED) {
                if (theirs && candidate.tie() == Result.Tie.OPEN) {
                    lots.add(lot + ", candidate: " + YamlText.scalar(candidate.name()) + "}");
                }
            } else if (theirs != (candidate.mandate() == Result.Mandate.ELECTED)) {
                differences.add(place + ": " + candidate.name() + " is elected "
                        + (theirs ? "in the source, but not here" : "here, but not in the source"));
            }
        }
    }

    private boolean seats(String place, long theirs, int ours, Result.@Nullable Tie tie, String lot) {
        boolean open = tie == Result.Tie.OPEN;
        if (open && theirs == ours + 1) {
            lots.add(lot);
        } else if (theirs != ours) {
            differences.add(
                    place + ": " + theirs + " in the source, " + ours + (open ? " or " + (ours + 1) : "") + " here");
            return false;
        }
        return true;
    }
}

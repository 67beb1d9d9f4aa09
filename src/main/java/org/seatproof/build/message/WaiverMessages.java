package org.seatproof.build.message;

import java.util.List;
import java.util.stream.Collectors;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.YamlText;
import org.seatproof.count.finding.WaiverFinding;
import org.seatproof.election.Election;

/** Words each {@link WaiverFinding}. */
final class WaiverMessages {
    private static final List<String> WAIVED = List.of("waived");

    private WaiverMessages() {}

    static Problem of(Election election, WaiverFinding finding) {
        var waived = Mentions.districts(election.waived());
        if (finding instanceof WaiverFinding.InvalidWaiver invalid) {
            return invalid(election, invalid);
        }
        if (finding instanceof WaiverFinding.NoWaiverNeeded) {
            return Problem.error(
                    Location.ofKeys(WAIVED),
                    "the majority condition is waived in " + waived + ", but can hold everywhere",
                    "Remove \"waived\".");
        }
        if (finding instanceof WaiverFinding.TooManyWaivers many) {
            return Problem.error(
                    Location.ofKeys(WAIVED),
                    "the majority condition is waived in " + waived + ", but "
                            + English.count(many.fewest().example().size(), "district") + " would be enough",
                    advice(many.fewest()));
        }
        if (finding instanceof WaiverFinding.NeedlessWaiver needless) {
            return Problem.error(
                    Location.ofKeys(WAIVED),
                    "the waiver in district " + English.quoted(needless.district()) + " is not needed",
                    "Remove this district from \"waived\".");
        }
        if (finding instanceof WaiverFinding.WaiversNeeded needed) {
            var excess = needed.excess().stream()
                    .map(party -> "; party " + English.quoted(party.party()) + " leads in " + party.districts()
                            + " districts and has " + Mentions.seats(party.seats()))
                    .collect(Collectors.joining());
            return ObstacleMessages.impossible(
                    election.waived().isEmpty() ? List.of("rules", "winnerTakesOne") : WAIVED,
                    "the strongest lists cannot all get the seat that the majority condition guarantees"
                            + (election.waived().isEmpty() ? "" : ", even with the waiver in " + waived) + excess,
                    advice(needed.fewest()));
        }
        var equal = (WaiverFinding.EquallyStrong) finding;
        return Problem.warning(
                Location.ofKeys("districts", equal.district()),
                Mentions.parties(equal.parties()) + " are equally strong in district "
                        + English.quoted(equal.district()) + ", which has only " + Mentions.seats(equal.seats())
                        + ", so none of them is guaranteed one",
                "The statutes do not provide for this case. Check that the office counts it the same way.",
                Acceptance.token("equally-strong", equal.district()));
    }

    private static Problem invalid(Election election, WaiverFinding.InvalidWaiver waiver) {
        var path = List.of("waived", Integer.toString(waiver.index()));
        var district = English.quoted(election.waived().get(waiver.index()));
        return switch (waiver.fault()) {
            case NO_MAJORITY_CONDITION ->
                Problem.error(
                        Location.ofKeys(path),
                        "the majority condition is waived in " + district + ", but the rules have none",
                        "Remove \"waived\", or write \"winnerTakesOne: true\" under \"rules\".");
            case UNKNOWN_DISTRICT ->
                Problem.error(Location.ofKeys(path), "there is no district " + district, "Name a district by its id.");
            case REPEATED ->
                Problem.error(Location.ofKeys(path), district + " is waived twice", "Name each district once.");
        };
    }

    private static String advice(WaiverFinding.FewestWaivers fewest) {
        int size = fewest.example().size();
        String where;
        if (fewest.choices().size() == size) {
            where = Mentions.districts(fewest.example());
        } else if (size == 1) {
            where = "1 district: "
                    + English.either(
                            fewest.choices().stream().map(English::quoted).toList());
        } else {
            where = size + " of the " + Mentions.districts(fewest.choices())
                    + ", though not every combination need work";
        }
        return "The condition must be lifted in " + where + ". "
                + (fewest.exhaustive() ? "" : "So many lists tie for strongest that fewer districts may do. ")
                + "The office decides that, by lot if its law says so. Record it in the election file, for example"
                + " \"waived: ["
                + fewest.example().stream().map(YamlText::scalar).collect(Collectors.joining(", ")) + "]\".";
    }
}

package org.seatproof.input.plausibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Party;
import org.seatproof.input.problem.Finding;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Suggestions;
import org.seatproof.text.English;

/** What an election must agree on with the one that it names as {@code previous}. */
public final class PreviousElectionChecks {
    private PreviousElectionChecks() {}

    public static List<Finding> errors(ElectionOrParliament entry, ElectionOrParliament previous) {
        var errors = new ArrayList<Finding>();
        var name = English.quoted(previous.id());
        if (previous.about().date().isAfter(entry.about().date())) {
            errors.add(new Finding(
                    List.of("previous"),
                    "the previous election " + name + " is on "
                            + previous.about().date() + ", after this one",
                    "Name an earlier election, or correct one of the dates."));
        }
        // A parliament need not list the parties of its parts.
        if (previous instanceof Election) {
            var known = previous.parties().stream().map(Party::id).toList();
            for (var party : entry.parties()) {
                party.formerly().stream()
                        .filter(former -> !known.contains(former))
                        .limit(Math.max(0, Limits.PROBLEMS - errors.size()))
                        .forEach(former -> errors.add(new Finding(
                                List.of("parties", party.id(), "formerly", former),
                                "there is no party " + English.quoted(former) + " in the previous election " + name,
                                Suggestions.didYouMean(former, known) + "Give the id that the party has there.")));
            }
        }
        return errors;
    }

    /** Parties that the pages would call new, although one that they would call gone is spelt almost alike. */
    public static List<Finding> warnings(ElectionOrParliament entry, ElectionOrParliament previous) {
        var continued = new HashSet<String>();
        entry.parties().forEach(party -> continued.addAll(party.previousIds()));
        var known = new HashSet<String>();
        var gone = new HashMap<String, String>();
        for (var old : previous.parties()) {
            known.add(old.id());
            if (!continued.contains(old.id())) {
                spellings(old).forEach(spelling -> gone.putIfAbsent(spelling, old.id()));
            }
        }
        return entry.parties().stream()
                .filter(party -> party.formerly().isEmpty() && !known.contains(party.id()))
                .flatMap(party -> spellings(party)
                        .filter(gone::containsKey)
                        .limit(1)
                        .map(spelling -> English.quoted(Objects.requireNonNull(gone.get(spelling))))
                        .map(old -> new Finding(
                                List.of("parties", party.id()),
                                English.quoted(party.id()) + " is shown as new, and " + old
                                        + " of the previous election as gone",
                                "If they are one party, add formerly: " + old + " to it.")))
                .toList();
    }

    private static Stream<String> spellings(Party party) {
        return Stream.concat(Stream.of(party.id()), party.name().byLanguage().values().stream())
                .map(Suggestions::folded)
                .filter(spelling -> spelling.chars().anyMatch(Character::isLetter));
    }
}

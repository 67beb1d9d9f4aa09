package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Suggestions;
import org.seatproof.base.YamlText;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Party;

/** Signs that a party would be compared with the wrong parties of the previous election, or with none. */
final class Predecessors {
    private static final double LARGE_SHARE = 0.1;
    /** Predecessors by their successors, as {@link Suggestions#folded} spells them. */
    private static final Map<String, List<String>> KNOWN = Map.of(
            "(die)?mitte.*|(le)?centre|(il)?centro|alleanzadelcentro",
            List.of("cvp", "pdc", "ppd", "cvppdc", "bdp", "pbd", "bdppbd"),
            "fdp|plr|fdpplr",
            List.of("lps", "pls"),
            "(die)?linke",
            List.of("pds"));

    private Predecessors() {}

    /** A parliament need not list the parties of its parts, so nothing is unknown in it. */
    static Stream<Problem> unknown(ElectionOrParliament entry, ElectionOrParliament previous) {
        var known = previous.parties().stream().map(Party::id).toList();
        return entry.parties().stream()
                .filter(party -> previous instanceof Election)
                .flatMap(party -> party.formerly().stream()
                        .filter(former -> !known.contains(former))
                        .map(former -> Problem.error(
                                Location.ofKeys("parties", party.id(), "formerly", former),
                                "there is no party " + English.quoted(former) + " in the previous election "
                                        + English.quoted(previous.id()),
                                Suggestions.didYouMean(former, known) + "Give the id that the party has there.")))
                .limit(Limits.PROBLEMS);
    }

    static Stream<Problem> shared(ElectionOrParliament entry) {
        var successors = new HashMap<String, String>();
        var doubts = new ArrayList<Problem>();
        for (var party : entry.parties()) {
            for (var former : party.previousIds()) {
                var other = successors.putIfAbsent(former, party.id());
                if (other != null) {
                    doubts.add(Problem.doubt(
                            Location.ofKeys("parties", party.id()),
                            "both " + English.quoted(other) + " and " + English.quoted(party.id())
                                    + " are compared with " + English.quoted(former) + " of the previous election",
                            "Its seats would count twice in the gains and losses. Name it under \"formerly\" of one party only.",
                            Acceptance.token("shared-predecessor", former)));
                }
            }
        }
        return doubts.stream();
    }

    /** Parties that would be shown as gone, although one of today's is spelt alike or is known to succeed them. */
    static Stream<Problem> overlooked(ElectionOrParliament entry, ElectionOrParliament previous) {
        var continued = entry.parties().stream()
                .flatMap(party -> party.previousIds().stream())
                .collect(Collectors.toSet());
        var known = previous.parties().stream().map(Party::id).collect(Collectors.toSet());
        if (previous instanceof Election
                && entry.parties().stream().anyMatch(party -> !known.containsAll(party.formerly()))) {
            // That is an error, and these would only follow from it.
            return Stream.empty();
        }
        var gone = previous.parties().stream()
                .filter(old -> !continued.contains(old.id()))
                .toList();
        var bySpelling = new HashMap<String, String>();
        gone.forEach(old -> spellings(old).forEach(spelling -> bySpelling.putIfAbsent(spelling, old.id())));
        var doubts = entry.parties().stream()
                .flatMap(party -> {
                    var missed = spellings(party)
                            .flatMap(Predecessors::withKnownPredecessors)
                            .flatMap(spelling -> Stream.ofNullable(bySpelling.get(spelling)))
                            .distinct()
                            .toList();
                    return missed.isEmpty() ? Stream.empty() : Stream.of(doubt(party, missed, known, ""));
                })
                .toList();
        return doubts.isEmpty() && entry instanceof Election election && previous instanceof Election earlier
                ? renamed(election, earlier, gone, known).stream()
                : doubts.stream();
    }

    /** The remedy names all predecessors, since {@code formerly} replaces the party's own id. */
    private static Problem doubt(Party party, List<String> missed, Set<String> known, String why) {
        var all = Stream.concat(party.previousIds().stream().filter(known::contains), missed.stream())
                .map(YamlText::scalar)
                .collect(Collectors.joining(", "));
        return Problem.doubt(
                Location.ofKeys("parties", party.id()),
                English.quoted(party.id()) + " is not compared with " + PreviousElectionChecks.quoted(missed)
                        + " of the previous election, which " + why + "would be shown as gone",
                "If it is the successor, give it \"formerly: [" + all + "]\".",
                Acceptance.token("successor", party.id()));
    }

    /** A large party rarely vanishes in the very election in which another of about its size appears. */
    private static Optional<Problem> renamed(
            Election election, Election previous, List<Party> gone, Set<String> known) {
        var fresh = election.parties().stream()
                .filter(party -> party.formerly().isEmpty() && !known.contains(party.id()))
                .toList();
        return largest(previous, gone)
                .flatMap(old -> largest(election, fresh)
                        .filter(now -> now.getValue() <= 2 * old.getValue() && old.getValue() <= 2 * now.getValue())
                        .map(now -> Guess.of(
                                election,
                                doubt(now.getKey(), List.of(old.getKey().id()), known, "had a similar share and "))));
    }

    /** The largest of these parties with its share of the votes, if it is large. No seat depends on it. */
    private static Optional<Map.Entry<Party, Double>> largest(Election election, List<Party> among) {
        var votes = new HashMap<String, Double>();
        election.districts()
                .forEach(district -> district.lists()
                        .forEach((party, list) -> votes.merge(party, (double) list.votes(), Double::sum)));
        double all = votes.values().stream().mapToDouble(Double::doubleValue).sum();
        return among.stream()
                .filter(Party::competes)
                .map(party -> Map.entry(party, votes.getOrDefault(party.id(), 0.0) / all))
                .filter(party -> party.getValue() >= LARGE_SHARE)
                .max(Map.Entry.comparingByValue());
    }

    private static Stream<String> withKnownPredecessors(String spelling) {
        return Stream.concat(
                Stream.of(spelling),
                KNOWN.entrySet().stream()
                        .filter(succession -> spelling.matches(succession.getKey()))
                        .flatMap(succession -> succession.getValue().stream()));
    }

    private static Stream<String> spellings(Party party) {
        return Stream.of(party.name(), party.label())
                .flatMap(text -> Stream.concat(Stream.of(party.id()), text.byLanguage().values().stream()))
                .map(Suggestions::folded)
                .filter(spelling -> spelling.chars().anyMatch(Character::isLetter));
    }
}

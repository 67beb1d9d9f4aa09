package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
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

    static void shared(ElectionOrParliament entry, DoubtList found) {
        var successors = new HashMap<String, String>();
        for (var party : entry.parties()) {
            for (var former : party.previousIds()) {
                var other = successors.putIfAbsent(former, party.id());
                if (other != null) {
                    found.doubt(
                            Location.ofKeys("parties", party.id()),
                            Acceptance.token("shared-predecessor", former),
                            "both " + English.allQuoted(List.of(other, party.id())) + " are compared with "
                                    + English.quoted(former) + " of the previous election",
                            "Its seats would count twice in the gains and losses. Name it under \"formerly\" of one party only.");
                }
            }
        }
    }

    static void unknownOrOverlooked(ElectionOrParliament entry, ElectionOrParliament previous, DoubtList found) {
        var known = previous.parties().stream().map(Party::id).toList();
        int before = found.size();
        for (var party : entry.parties()) {
            for (var former : party.formerly()) {
                // A parliament need not list the parties of its parts.
                if (previous instanceof Election
                        && !known.contains(former)
                        && found.size() < before + Limits.PROBLEMS) {
                    found.add(
                            Severity.ERROR,
                            Location.ofKeys("parties", party.id(), "formerly", former),
                            "",
                            "there is no party " + English.quoted(former) + " in the previous election "
                                    + English.quoted(previous.id()),
                            Suggestions.didYouMean(former, known) + "Give the id that the party has there.");
                }
            }
        }
        if (found.size() == before) {
            overlooked(entry, previous, known, found);
        }
    }

    /** Parties that would be shown as gone, although one of today's is spelt alike or is known to succeed them. */
    private static void overlooked(
            ElectionOrParliament entry, ElectionOrParliament previous, List<String> known, DoubtList found) {
        var gone = new ArrayList<>(previous.parties());
        entry.parties()
                .forEach(party -> gone.removeIf(old -> party.previousIds().contains(old.id())));
        var bySpelling = new HashMap<String, String>();
        gone.forEach(old -> spellings(old).forEach(spelling -> bySpelling.putIfAbsent(spelling, old.id())));
        int before = found.size();
        for (var party : entry.parties()) {
            var missed = spellings(party)
                    .flatMap(Predecessors::withKnownPredecessors)
                    .flatMap(spelling -> Stream.ofNullable(bySpelling.get(spelling)))
                    .distinct()
                    .toList();
            if (!missed.isEmpty()) {
                report(Severity.DOUBT, party, missed, known, found);
            }
        }
        // A large party rarely vanishes in the very election in which another of about its size appears.
        if (found.size() == before && entry instanceof Election election && previous instanceof Election earlier) {
            var fresh = new ArrayList<>(election.parties());
            fresh.removeIf(party -> !party.formerly().isEmpty() || known.contains(party.id()));
            largest(earlier, gone)
                    .ifPresent(old -> largest(election, fresh)
                            .filter(now -> now.getValue() <= 2 * old.getValue() && old.getValue() <= 2 * now.getValue())
                            .ifPresent(now -> report(
                                    found.guess,
                                    now.getKey(),
                                    List.of(old.getKey().id()),
                                    known,
                                    found)));
        }
    }

    /** The remedy names all predecessors, since {@code formerly} replaces the party's own id. */
    private static void report(
            Severity severity, Party party, List<String> missed, List<String> known, DoubtList found) {
        var all = Stream.concat(party.previousIds().stream().filter(known::contains), missed.stream());
        found.add(
                severity,
                Location.ofKeys("parties", party.id()),
                Acceptance.token("successor", party.id()),
                English.quoted(party.id()) + " is not compared with " + English.allQuoted(missed)
                        + " of the previous election, which would be shown as gone",
                "If it is the successor, give it \"formerly: "
                        + all.map(YamlText::scalar).toList() + "\".");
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

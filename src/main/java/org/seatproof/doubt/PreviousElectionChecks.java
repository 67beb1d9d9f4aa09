package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Suggestions;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Party;

/** What an election must agree on with the one that it names as {@code previous}. */
public final class PreviousElectionChecks {
    private static final double LARGE_SHARE = 0.1;
    /** Successors by their predecessors, as {@link Suggestions#folded} spells them. */
    private static final Map<String, String> KNOWN_SUCCESSIONS = Map.of(
            "cvp|pdc|ppd|bdp|pbd|cvppdc|bdppbd", "(die)?mitte.*|(le)?centre|(il)?centro|alleanzadelcentro",
            "lps|pls", "fdp|plr|fdpplr",
            "pds", "(die)?linke");

    private PreviousElectionChecks() {}

    public static List<Problem> errors(ElectionOrParliament entry, ElectionOrParliament previous) {
        var errors = new ArrayList<Problem>();
        var name = English.quoted(previous.id());
        if (previous.about().date().isAfter(entry.about().date())) {
            errors.add(Problem.error(
                    Location.ofKeys("previous"),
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
                        .forEach(former -> errors.add(Problem.error(
                                Location.ofKeys("parties", party.id(), "formerly", former),
                                "there is no party " + English.quoted(former) + " in the previous election " + name,
                                Suggestions.didYouMean(former, known) + "Give the id that the party has there.")));
            }
        }
        return errors;
    }

    /** Signs that the pages would show gains and losses against the wrong party or district, or against none. */
    public static List<Problem> warnings(ElectionOrParliament entry, ElectionOrParliament previous) {
        var warnings = new ArrayList<>(respeltParties(entry, previous));
        warnings.addAll(sharedPredecessors(entry));
        if (entry instanceof Election election && previous instanceof Election earlier) {
            var reported = warnings.stream().map(it -> it.at().keys()).toList();
            renamedParty(election, earlier)
                    .filter(finding -> !reported.contains(finding.at().keys()))
                    .ifPresent(warnings::add);
            renamedDistricts(election, earlier).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static List<Problem> sharedPredecessors(ElectionOrParliament entry) {
        var successors = new HashMap<String, String>();
        var findings = new ArrayList<Problem>();
        for (var party : entry.parties()) {
            for (var former : party.previousIds()) {
                var other = successors.putIfAbsent(former, party.id());
                if (other != null && !other.equals(party.id())) {
                    findings.add(
                            Problem.error(
                                    Location.ofKeys("parties", party.id()),
                                    "both " + English.quoted(other) + " and " + English.quoted(party.id())
                                            + " are compared with " + English.quoted(former)
                                            + " of the previous election",
                                    "Its seats would count twice in the gains and losses. Name it under \"formerly\" of one party only."));
                }
            }
        }
        return findings;
    }

    /** A large party rarely vanishes in the very election in which another of about its size appears. */
    private static Optional<Problem> renamedParty(Election election, Election previous) {
        var continued = election.parties().stream()
                .flatMap(party -> party.previousIds().stream())
                .collect(Collectors.toSet());
        var known = previous.parties().stream().map(Party::id).collect(Collectors.toSet());
        var gone = largest(previous, party -> !continued.contains(party.id()));
        var fresh = largest(election, party -> party.formerly().isEmpty() && !known.contains(party.id()));
        if (gone.isEmpty() || fresh.isEmpty()) {
            return Optional.empty();
        }
        double ratio = gone.get().getValue() / fresh.get().getValue();
        var old = English.quoted(gone.get().getKey());
        return ratio > 2 || ratio < 0.5
                ? Optional.empty()
                : Optional.of(Problem.error(
                        Location.ofKeys("parties", fresh.get().getKey()),
                        English.quoted(fresh.get().getKey()) + " is shown as new, and " + old
                                + " of the previous election, with a similar share, as gone",
                        "If one succeeds the other, add formerly: " + old
                                + " to it. If not, nothing needs to change."));
    }

    /** The id and share of votes of the largest of these parties, if it is large. Only a warning depends on it. */
    private static Optional<Map.Entry<String, Double>> largest(Election election, Predicate<Party> among) {
        var votes = new HashMap<String, Double>();
        election.districts()
                .forEach(district -> district.lists()
                        .forEach((party, list) -> votes.merge(party, (double) list.votes(), Double::sum)));
        double all = election.parties().stream()
                .mapToDouble(party -> votes.getOrDefault(party.id(), 0.0))
                .sum();
        return election.parties().stream()
                .filter(Party::competes)
                .filter(among)
                .map(party -> Map.entry(party.id(), votes.getOrDefault(party.id(), 0.0) / all))
                .filter(party -> party.getValue() >= LARGE_SHARE)
                .max(Map.Entry.comparingByValue());
    }

    private static Optional<Problem> renamedDistricts(Election election, Election previous) {
        var now = election.districts().stream().map(District::id).collect(Collectors.toSet());
        var before = previous.districts().stream().map(District::id).collect(Collectors.toSet());
        var fresh = election.districts().stream()
                .map(District::id)
                .filter(id -> !before.contains(id))
                .toList();
        var gone = previous.districts().stream()
                .map(District::id)
                .filter(id -> !now.contains(id))
                .map(English::quoted)
                .toList();
        return fresh.isEmpty() || gone.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Problem.error(
                                Location.ofKeys("districts", fresh.get(0)),
                                English.all(fresh.stream().map(English::quoted).toList())
                                        + " cannot be compared with the previous election, which has "
                                        + English.all(gone) + " instead",
                                "If a district is the same, give it the same \"id\" in both files; its \"name\" may differ. If the borders changed, nothing needs to change."));
    }

    /** Parties that the pages would call new, although one that they would call gone is spelt almost alike or a known predecessor. */
    private static List<Problem> respeltParties(ElectionOrParliament entry, ElectionOrParliament previous) {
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
                        .flatMap(spelling -> Stream.concat(Stream.of(spelling), predecessors(spelling, gone.keySet())))
                        .filter(gone::containsKey)
                        .limit(1)
                        .map(spelling -> English.quoted(Objects.requireNonNull(gone.get(spelling))))
                        .map(old -> Problem.error(
                                Location.ofKeys("parties", party.id()),
                                English.quoted(party.id()) + " is shown as new, and " + old
                                        + " of the previous election as gone",
                                "If they are one party, add formerly: " + old + " to it.")))
                .toList();
    }

    private static Stream<String> predecessors(String spelling, Set<String> among) {
        return KNOWN_SUCCESSIONS.entrySet().stream()
                .filter(succession -> spelling.matches(succession.getValue()))
                .flatMap(succession -> among.stream().filter(old -> old.matches(succession.getKey())))
                .sorted();
    }

    private static Stream<String> spellings(Party party) {
        return Stream.concat(Stream.of(party.id()), party.name().byLanguage().values().stream())
                .map(Suggestions::folded)
                .filter(spelling -> spelling.chars().anyMatch(Character::isLetter));
    }
}

package org.seatproof.doubt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.NameFolding;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Rules.Support;
import org.seatproof.term.Member;
import org.seatproof.term.Succession;

/** Seats that go to somebody who cannot hold them. */
final class WinnerChecks {
    private WinnerChecks() {}

    /** Those in office are compared, so that it ends once the person has declined one of the seats. */
    static Stream<Problem> electedTwice(Election election, Result result) {
        var byName = Succession.of(election, result).members().stream()
                .collect(Collectors.groupingBy(
                        member -> NameFolding.bare(member.name()), LinkedHashMap::new, Collectors.toList()));
        byName.values().removeIf(namesakes -> namesakes.size() == 1);
        if (byName.isEmpty()) {
            return Stream.empty();
        }
        var candidates = new HashMap<List<String>, Candidate>();
        for (var district : election.districts()) {
            district.lists()
                    .forEach((party, list) -> list.candidates()
                            .forEach(candidate ->
                                    candidates.put(List.of(district.id(), party, candidate.name()), candidate)));
        }
        Function<Member, Candidate> details = member -> candidates.getOrDefault(
                List.of(Objects.toString(member.district(), ""), Objects.toString(member.party(), ""), member.name()),
                Candidate.of(member.name(), 0));
        return byName.values().stream()
                .flatMap(namesakes -> twice(
                        election, namesakes, namesakes.stream().map(details).toList()));
    }

    private static Stream<Problem> twice(Election election, List<Member> seats, List<Candidate> people) {
        if (allDiffer(people, Candidate::birthYear) || allDiffer(people, Candidate::residence)) {
            return Stream.empty();
        }
        var name = seats.get(0).name();
        var last = seats.get(seats.size() - 1);
        var doubt = Problem.doubt(
                last.district() == null
                        ? Location.ofKeys("otherSeats")
                        : Location.ofKeys(
                                "districts", last.district(), "candidates", Objects.toString(last.party(), "")),
                English.quoted(name) + " holds " + seats.size() + " seats: "
                        + English.all(seats.stream().map(WinnerChecks::where).toList()),
                "Record the seat that this person gives up under \"changes\", with \"event: declined\"."
                        + " Tell namesakes apart, for instance by their place.",
                Acceptance.token("elected-twice", name));
        // Offices number their candidates list by list, so other ids make namesakes likely, but not certain.
        return Stream.of(allDiffer(people, Candidate::id) ? Guess.of(election, doubt) : doubt);
    }

    private static boolean allDiffer(List<Candidate> people, Function<Candidate, @Nullable Object> detail) {
        return people.stream().map(detail).filter(Objects::nonNull).distinct().count() == people.size();
    }

    private static String where(Member member) {
        return member.district() == null
                ? "under \"otherSeats\""
                : (member.party() == null ? "" : "for " + English.quoted(member.party()) + " ") + "in "
                        + English.quoted(member.district());
    }

    /** Where a voter has one vote, the lists may be closed, and their candidates have none. */
    static Stream<Problem> electedWithoutVotes(Election election, Result result) {
        return result.cells().stream()
                .filter(list -> election.rules().support() != Support.VOTES
                        && list.seats() > 0
                        && list.candidates().size() > list.seats()
                        && list.candidates().stream().allMatch(candidate -> candidate.votes() == 0))
                .map(list -> Problem.doubt(
                        Location.ofKeys("districts", list.district(), "candidates", list.party()),
                        English.quoted(list.party()) + " wins " + English.count(list.seats(), "seat") + " in "
                                + English.quoted(list.district()) + ", but none of its candidates has a vote",
                        "Give the candidates' votes, or leave the candidates out until they are counted.",
                        Acceptance.token("no-candidate-votes", list.district(), list.party())));
    }

    /** A row for a list's total or its additional votes ranks like a person. */
    static Stream<Problem> notAPerson(Election election) {
        return election.districts().stream()
                .flatMap(district -> district.lists().entrySet().stream()
                        .flatMap(list -> list.getValue().candidates().stream()
                                .map(Candidate::name)
                                .filter(NonPartyLabels::isNoPerson)
                                .map(name -> Problem.doubt(
                                        Location.ofKeys("districts", district.id(), "candidates", list.getKey()),
                                        English.quoted(name) + " is taken for a candidate of "
                                                + English.quoted(list.getKey()) + " in " + English.quoted(district.id())
                                                + ", but sounds like a sum of votes",
                                        "If it is no person, remove it: those votes belong in the list's party votes.",
                                        Acceptance.token("not-a-person", district.id(), list.getKey(), name)))));
    }

    /** Several small parties pass a quorum and a rounding point that none of them would pass alone. */
    static Stream<Problem> othersWinSeats(Election election, Result result) {
        var seats =
                result.parties().stream().collect(Collectors.toMap(Result.PartyResult::id, Result.PartyResult::seats));
        return election.parties().stream()
                .filter(party -> party.seats() == null
                        && seats.getOrDefault(party.id(), 0) > 0
                        && CountedTwice.isCalled(party.name(), NonPartyLabels::isForOthers))
                .map(party -> Problem.doubt(
                        Location.ofKeys("parties", party.id()),
                        English.quoted(party.id()) + " wins seats, but sounds like several parties added up",
                        "If it is, give it \"competes: false\".",
                        Acceptance.token("others", party.id())));
    }
}

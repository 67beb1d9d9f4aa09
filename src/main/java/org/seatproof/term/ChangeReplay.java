package org.seatproof.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.MemberChange;
import org.seatproof.election.MemberChange.Event;
import org.seatproof.election.Result;
import org.seatproof.term.Succession.Effect;

/** Applies an election's changes to its seats, one by one in the order of their dates. */
final class ChangeReplay {
    private static final String IF_REPEATED = "Remove the change if it is there twice, or correct its name or date.";

    private final Election election;
    private final List<SeatGroup> groups = new ArrayList<>();
    private final Result result;
    private final Map<Person.Key, Standing.Left> departed = new LinkedHashMap<>();
    private final Map<Person.Key, Person.Switch> switches = new HashMap<>();

    /** Of the members who have changed party, and may then look just like a namesake. */
    private final IdentityHashMap<Member, Person.Key> firstKeys = new IdentityHashMap<>();

    private final List<Succession.Step> history = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    ChangeReplay(Election election, Result result) {
        this.election = election;
        this.result = result;
        var districts = election.districts().stream().collect(Collectors.toMap(District::id, District::lists));
        for (var list : result.cells()) {
            if (!list.candidates().isEmpty()) {
                var stated = districts.getOrDefault(list.district(), Map.of()).get(list.party());
                groups.add(new SeatGroup(list, stated == null ? List.of() : stated.alternates()));
            }
        }
        election.otherSeats().forEach(seats -> groups.add(new SeatGroup(seats)));
    }

    Succession run() {
        var changes = election.changes();
        var byDistrict = groups.stream().collect(Collectors.groupingBy(group -> Optional.ofNullable(group.district)));
        var byDate = IntStream.range(0, changes.size())
                .boxed()
                .sorted(Comparator.comparing(i -> changes.get(i).date()))
                .toList();
        for (int index : byDate) {
            var change = changes.get(index);
            var fault = apply(change, byDistrict.getOrDefault(Optional.ofNullable(change.district()), List.of()));
            if (fault != null) {
                problems.add(fault.withLocation(Problem.Location.ofKeys("changes", Integer.toString(index))));
            }
        }
        var seats = groups.stream()
                .filter(group -> !group.members.isEmpty() || group.open > 0)
                .map(group -> new Succession.Seats(
                        group.district,
                        group.party,
                        group.otherSeats,
                        List.copyOf(group.members),
                        List.copyOf(group.waiting),
                        group.open))
                .toList();
        return new Succession(seats, List.copyOf(history), List.copyOf(problems), people());
    }

    private Map<Person.Key, Person> people() {
        var standings = new LinkedHashMap<Person.Key, Standing>();
        for (var group : groups) {
            var list = group.list;
            if (list != null) {
                // Each is overwritten below, and keeps its place in the order.
                list.candidates()
                        .forEach(each -> standings.put(
                                new Person.Key(group.district, group.party, each.name()), new Standing.NotYetKnown()));
                int inLine = 0;
                for (int index = 0; index < group.waiting.size(); index++) {
                    var next = group.waiting.get(index);
                    inLine = index > 0
                                    && next.rank()
                                            == group.waiting.get(index - 1).rank()
                            ? inLine
                            : index + 1;
                    standings.put(
                            new Person.Key(group.district, group.party, next.name()),
                            ofWaiting(list, next, inLine, group.open > 0));
                }
            }
        }
        standings.putAll(departed);
        groups.forEach(group -> group.members.forEach(member -> standings.put(key(member), ofMember(member, group))));
        var people = new LinkedHashMap<Person.Key, Person>();
        standings.forEach((key, standing) -> people.put(key, new Person(key, standing, switches.get(key))));
        return Collections.unmodifiableMap(people);
    }

    private Standing ofWaiting(Result.Cell list, Result.Standing candidate, int inLine, boolean seatIsOpen) {
        if (result.stage() != Result.Stage.LISTS) {
            return new Standing.NotYetKnown();
        }
        boolean complete = election.about().status().isComplete();
        if ((seatIsOpen && inLine == 1) || candidate.mandate() == Result.Mandate.UNDECIDED) {
            return complete ? new Standing.AwaitsLot() : new Standing.TiedSoFar();
        }
        if (!complete) {
            return new Standing.NotElectedSoFar();
        }
        return list.seats() == 0 || list.tie() == Result.Tie.OPEN
                ? new Standing.NotElected()
                : new Standing.Substitute(inLine);
    }

    private Standing ofMember(Member member, SeatGroup group) {
        var since = Objects.requireNonNullElse(member.since(), election.about().date());
        return switch (member.origin()) {
            case ELECTION ->
                group.list == null || election.about().status().isComplete()
                        ? new Standing.Elected()
                        : new Standing.ElectedSoFar();
            case SUBSTITUTE -> new Standing.MovedUp(since);
            case NOMINATION -> new Standing.Nominated(since);
            case BY_ELECTION -> new Standing.WonByElection(since);
        };
    }

    private Person.Key key(Member member) {
        return firstKeys.getOrDefault(member, new Person.Key(member.district(), member.party(), member.name()));
    }

    /** Returns why the change cannot be, or null once it is applied. */
    private @Nullable Problem apply(MemberChange change, List<SeatGroup> inDistrict) {
        boolean needsElection = change.event() != Event.DIED && change.event() != Event.INELIGIBLE;
        if (needsElection && change.date().isBefore(election.about().date())) {
            return error(
                    "the change for " + who(change) + " is dated " + change.date() + ", before the election",
                    "Correct the date. Only \"died\" and \"ineligible\" can come before election day.");
        }
        return switch (change.event()) {
            case DECLINED, INELIGIBLE, RESIGNED, DIED -> leave(change, inDistrict);
            case NOMINATED, ELECTED -> join(change, inDistrict);
            case SWITCHED -> switchParty(change, inDistrict);
        };
    }

    private @Nullable Problem leave(MemberChange change, List<SeatGroup> inDistrict) {
        var name = change.candidate();

        var seated = inDistrict.stream()
                .filter(group -> group.members.stream().anyMatch(member -> isNamed(member, change)))
                .toList();
        var waiting = inDistrict.stream()
                .filter(group -> isOfParty(group, change) && group.isWaiting(name))
                .toList();
        var found = seated.isEmpty() ? waiting : seated;
        if (found.isEmpty()) {
            return departed.keySet().stream()
                            .anyMatch(key -> key.name().equals(name)
                                    && Objects.equals(key.district(), change.district())
                                    && (change.party() == null || change.party().equals(key.party())))
                    ? error(who(change) + " has already left or been passed over by " + change.date(), IF_REPEATED)
                    : error(
                            who(change) + " is no member or candidate " + where(change),
                            "Write the name as it stands among the candidates or members, and check the district and party.");
        } else if (found.size() > 1) {
            return several(change);
        } else if (seated.isEmpty() && change.event() == Event.RESIGNED) {
            return error(
                    who(change) + " cannot resign on " + change.date() + ", holding no seat " + where(change),
                    "For a substitute who steps back, write \"event: declined\". Otherwise check the name and the dates.");
        }

        var group = found.get(0);
        if (seated.isEmpty()) {
            group.waiting.removeIf(candidate -> candidate.name().equals(name));
            departed.put(
                    new Person.Key(group.district, group.party, name),
                    new Standing.Left(change.date(), change.event(), false));
        } else {
            var member = group.members.stream()
                    .filter(each -> isNamed(each, change))
                    .findFirst()
                    .orElseThrow();
            group.members.remove(member);
            // Whoever declines never takes the seat.
            boolean sat = change.event() != Event.DECLINED
                    && !change.date().isBefore(election.about().date());
            departed.put(key(member), new Standing.Left(change.date(), change.event(), sat));
            group.open++;
            group.openedBy = history.size();
        }
        history.add(new Succession.Step(change, refill(group, change, !seated.isEmpty())));
        return null;
    }

    private @Nullable Problem switchParty(MemberChange change, List<SeatGroup> inDistrict) {
        var named = inDistrict.stream()
                .flatMap(group -> group.members.stream())
                .filter(member -> isNamed(member, change))
                .toList();
        if (named.size() > 1) {
            return several(change);
        }
        if (named.isEmpty()) {
            return error(
                    who(change) + " cannot change party on " + change.date() + ", holding no seat " + where(change),
                    "Check the name, the district, the party and the dates.");
        }
        var before = named.get(0);
        if (Objects.equals(before.party(), change.to())) {
            return error(
                    who(change) + " already belongs to "
                            + (change.to() == null ? "no party" : English.quoted(change.to())) + " on " + change.date(),
                    "Name the new party under \"to\", or leave that out for none.");
        }
        var after = new Member(before.name(), before.district(), change.to(), before.origin(), before.since());
        firstKeys.put(after, key(before));
        switches.put(key(before), new Person.Switch(change.date(), change.to()));
        var key = key(before);
        inDistrict.forEach(
                group -> group.members.replaceAll(member -> key(member).equals(key) ? after : member));
        history.add(new Succession.Step(change, new Effect.ChangedParty()));
        return null;
    }

    private static Problem several(MemberChange change) {
        return error(
                "several people " + where(change) + " are called " + who(change),
                "Add the party, or make their names differ.");
    }

    private Effect refill(SeatGroup group, MemberChange change, boolean heldSeat) {
        // Whoever stands in for a candidate who was gone by election day has the seat from the start.
        var successors =
                group.fillFromList(change.date().isBefore(election.about().date()) ? null : change.date());
        if (!successors.isEmpty()) {
            return new Effect.MovedUp(successors);
        } else if (!heldSeat) {
            return new Effect.PassedOver();
        }
        return group.hasVacancy() ? new Effect.LeftVacant() : new Effect.AwaitsLot(group.nextInLine());
    }

    /** A nomination fills a vacancy of its own list. A by-election may be won by anyone, and fills any in its district. */
    private @Nullable Problem join(MemberChange change, List<SeatGroup> inDistrict) {
        var name = change.candidate();
        if (inDistrict.stream().flatMap(group -> group.members.stream()).anyMatch(member -> isNamed(member, change))) {
            return error(who(change) + " already holds a seat " + where(change) + " on " + change.date(), IF_REPEATED);
        }
        for (var group : inDistrict) {
            // The count knows no lots among alternates, so the office names the one whom the lot has chosen.
            if (group.open > 0
                    && isOfParty(group, change)
                    && group.nextInLine().contains(name)
                    && group.waiting.get(0).position() == 0) {
                group.waiting.removeIf(alternate -> alternate.name().equals(name));
                group.members.add(
                        new Member(name, group.district, group.party, Member.Origin.SUBSTITUTE, change.date()));
                group.open--;
                history.add(new Succession.Step(change, new Effect.FilledVacancy()));
                group.fillFromList(change.date());
                return null;
            }
        }
        boolean byElection = change.event() == Event.ELECTED;
        var vacancy = inDistrict.stream()
                .filter(group -> group.hasVacancy() && (byElection || isOfParty(group, change)))
                .min(Comparator.comparing((SeatGroup group) -> !isOfParty(group, change))
                        .thenComparingInt(group -> group.openedBy));
        if (vacancy.isEmpty()) {
            boolean hasSubstitutes = inDistrict.stream()
                    .anyMatch(group -> isOfParty(group, change)
                            && !group.waiting.isEmpty()
                            && (group.openedBy >= 0 || group.open > 0));
            var cannot = who(change) + " cannot fill a seat " + where(change) + " on " + change.date();
            return hasSubstitutes
                    ? error(
                            cannot + ": the list still has substitutes",
                            "Substitutes move up by themselves, and need no entry. If they will not serve, add \"event: declined\" for each.")
                    : error(
                            cannot + ": none is vacant",
                            "Add the change that left the seat vacant, with this date or an earlier one.");
        }
        var origin = byElection ? Member.Origin.BY_ELECTION : Member.Origin.NOMINATION;
        var group = vacancy.get();
        var party = byElection || change.party() != null ? change.party() : group.party;
        group.members.add(new Member(name, change.district(), party, origin, change.date()));
        group.open--;
        // The winner of a by-election may be a substitute of another list, and cannot move up there as well.
        inDistrict.stream()
                .filter(other -> Objects.equals(other.party, party))
                .forEach(other ->
                        other.waiting.removeIf(candidate -> candidate.name().equals(name)));
        history.add(new Succession.Step(change, new Effect.FilledVacancy()));
        return null;
    }

    private boolean isNamed(Member member, MemberChange change) {
        return member.name().equals(change.candidate())
                && (change.party() == null
                        || change.party().equals(member.party())
                        || change.party().equals(key(member).party()));
    }

    private static boolean isOfParty(SeatGroup group, MemberChange change) {
        return change.party() == null || group.party == null || group.party.equals(change.party());
    }

    private static Problem error(String cause, String remedy) {
        return Problem.error(Problem.Location.ofKeys("changes"), cause, remedy);
    }

    private static String who(MemberChange change) {
        return English.quoted(change.candidate());
    }

    private static String where(MemberChange change) {
        return change.district() == null
                ? "among the other seats"
                : (change.party() == null ? "" : "for " + English.quoted(change.party()) + " ") + "in "
                        + English.quoted(change.district());
    }
}

package org.seatproof.site.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.MemberChange;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Parliament;
import org.seatproof.election.Result;
import org.seatproof.election.Text;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.NamedLink;
import org.seatproof.site.view.Overview;
import org.seatproof.term.Member;
import org.seatproof.term.Succession;

/**
 * The members of an elected body, of all its parts together. A place is a district, or a group of other seats.
 *
 * @param otherMembers those who were named for the seats outside the method at the election
 * @param unnamed the seats whose holders the input does not name
 * @param seats after the last change, place by place
 * @param next for each list that has seats and a substitute left
 * @param history by date; empty until the lists have seats
 */
record TermView(List<Seat> otherMembers, int unnamed, List<Seat> seats, List<NextInLine> next, List<Event> history) {

    /** The party is null for a seat of none. */
    record Seat(Holder holder, @Nullable NamedLink party, Text place) {}

    sealed interface Holder {
        record Held(Member member) implements Holder {}

        record Vacant() implements Holder {}

        record AwaitsLot(List<String> names) implements Holder {}
    }

    /** Several names have equal votes, and await a lot. */
    record NextInLine(List<String> names, @Nullable NamedLink party, Text place) {}

    /** The district is null for a seat outside the method. */
    record Event(
            LocalDate date,
            MemberChange.Event event,
            String name,
            @Nullable NamedLink party,
            @Nullable Text district,
            Succession.Effect effect) {}

    static TermView of(ElectedBody body, Overview overview) {
        var parties = new HashMap<String, NamedLink>();
        overview.chamber().rows().forEach(row -> parties.put(row.party().id(), row.party()));
        var view = new TermView(new ArrayList<>(), 0, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (var part : body.parts()) {
            view.otherMembers.addAll(named(part.election().otherSeats(), parties));
            view.add(part, parties);
        }
        if (body.entry() instanceof Parliament whole) {
            view.otherMembers.addAll(named(whole.otherSeats(), parties));
            view.seats.addAll(named(whole.otherSeats(), parties));
        }
        view.history.sort(Comparator.comparing(Event::date));
        boolean known = body.parts().stream().allMatch(part -> part.result().stage() == Result.Stage.LISTS);
        return known
                ? new TermView(
                        view.otherMembers,
                        overview.unnamed() - view.otherMembers.size(),
                        view.seats,
                        view.next,
                        view.history)
                : new TermView(List.of(), overview.unnamed(), List.of(), List.of(), List.of());
    }

    private static List<Seat> named(List<OtherSeats> groups, Map<String, NamedLink> parties) {
        return groups.stream()
                .flatMap(group -> group.members().stream()
                        .map(named -> new Member(named.name(), null, named.party(), Member.Origin.ELECTION, null))
                        .map(member -> new Seat(new Holder.Held(member), parties.get(member.party()), group.name())))
                .toList();
    }

    private void add(ProvedResult part, Map<String, NamedLink> parties) {
        var districts = new HashMap<String, Text>();
        part.election().districts().forEach(district -> districts.put(district.id(), district.name()));
        var succession = Succession.of(part.election(), part.result());
        for (var group : succession.groups()) {
            var place = Objects.requireNonNull(
                    group.otherSeats() != null ? group.otherSeats() : districts.get(group.district()));
            var party = parties.get(group.party());
            var inLine = group.nextInLine();
            group.members()
                    .forEach(
                            member -> seats.add(new Seat(new Holder.Held(member), parties.get(member.party()), place)));
            seats.addAll(Collections.nCopies(
                    group.open(),
                    new Seat(inLine.isEmpty() ? new Holder.Vacant() : new Holder.AwaitsLot(inLine), party, place)));
            if (!inLine.isEmpty()) {
                next.add(new NextInLine(inLine, party, place));
            }
        }
        for (var step : succession.history()) {
            var change = step.change();
            history.add(new Event(
                    change.date(),
                    change.event(),
                    change.candidate(),
                    parties.get(change.party()),
                    districts.get(change.district()),
                    step.effect()));
        }
    }
}

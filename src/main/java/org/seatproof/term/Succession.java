package org.seatproof.term;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem;
import org.seatproof.election.Election;
import org.seatproof.election.MemberChange;
import org.seatproof.election.Result;
import org.seatproof.election.Text;

/**
 * The holders of an election's seats after its last change. Seats whose holders the election does not name are left out.
 *
 * @param groups the lists that name their candidates and have seats, then the seats outside the method that have names
 * @param history the changes that took effect, by date, and those of one day in the order of the file
 * @param problems the changes that cannot have happened, located by keys; they have no effect
 * @param people the candidates, list by list and by rank, and all others who sit or sat
 */
public record Succession(
        List<Seats> groups, List<Step> history, List<Problem> problems, Map<Person.Key, Person> people) {

    /**
     * The seats of one list, or one group of seats outside the method.
     *
     * @param otherSeats the name of that group, in place of a district and a party
     * @param substitutes those still available, by rank
     * @param open the seats that nobody holds: vacant if there are no substitutes, and otherwise awaiting a lot
     */
    public record Seats(
            @Nullable String district,
            @Nullable String party,
            @Nullable Text otherSeats,
            List<Member> members,
            List<Result.Standing> substitutes,
            int open) {

        /** Several only where a lot has yet to order them; none if the list has run out. */
        public List<String> nextInLine() {
            return SeatGroup.firstInRank(substitutes);
        }
    }

    public record Step(MemberChange change, Effect effect) {}

    /** What a change did to the seats. */
    public sealed interface Effect {
        /** The seat went to the next substitute; to several, if another seat had been awaiting a lot among them. */
        record MovedUp(List<String> names) implements Effect {}

        /** The next substitutes have equal votes, and no lot is recorded. */
        record AwaitsLot(List<String> names) implements Effect {}

        record LeftVacant() implements Effect {}

        /** Someone without a seat is no longer available. */
        record PassedOver() implements Effect {}

        record FilledVacancy() implements Effect {}

        /** The member keeps the seat, which goes back to its list when they leave. */
        record ChangedParty() implements Effect {}
    }

    /** Before the lists have seats nobody is a member, but the changes are checked all the same. */
    public static Succession of(Election election, Result result) {
        return new ChangeReplay(election, result).run();
    }

    /** As on election day: without those who were gone by then, and before any later change. */
    public static Succession onTheDay(Election election, Result result) {
        return of(
                election.with(copy -> copy.changes = copy.changes.stream()
                        .filter(change ->
                                change.date().isBefore(election.about().date()))
                        .toList()),
                result);
    }

    /** A candidate's. */
    public Standing standing(Result.Cell list, String name) {
        return Objects.requireNonNull(people.get(new Person.Key(list.district(), list.party(), name)))
                .standing();
    }

    /** Those in office, list by list. */
    public List<Member> members() {
        return groups.stream().flatMap(group -> group.members().stream()).toList();
    }
}

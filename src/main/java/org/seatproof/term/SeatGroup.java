package org.seatproof.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Result;
import org.seatproof.election.Text;

/** The seats of one list, or one group of seats outside the method, while the changes are applied to them. */
final class SeatGroup {
    final @Nullable String district;
    final @Nullable String party;
    final @Nullable Text otherSeats;
    /** Null for seats outside the method. */
    final Result.@Nullable Cell list;

    final List<Member> members = new ArrayList<>();

    /** The candidates who are still available, by rank, and then the alternates, whose position is 0. */
    final List<Result.Standing> waiting = new ArrayList<>();

    /** The seats that nobody holds. */
    int open;

    /** The position in the history of the change that last left a seat open. */
    int openedBy = -1;

    /** Alternates come after all candidates, by their votes (Valais, RS 160.1, Art. 157 and 160). */
    SeatGroup(Result.Cell list, List<District.Candidate> alternates) {
        this.list = list;
        district = list.district();
        party = list.party();
        otherSeats = null;
        waiting.addAll(list.candidates());
        for (var alternate : alternates.stream()
                .sorted(Comparator.comparingLong(each -> -each.votes()))
                .toList()) {
            var last = waiting.get(waiting.size() - 1);
            int rank = last.position() == 0 && last.votes() == alternate.votes() ? last.rank() : waiting.size() + 1;
            waiting.add(
                    new Result.Standing(alternate.name(), 0, alternate.votes(), rank, Result.Mandate.SUBSTITUTE, null));
        }
        open = list.candidates().isEmpty() ? 0 : list.seats();
        fillFromList(null);
    }

    SeatGroup(OtherSeats seats) {
        list = null;
        district = null;
        party = null;
        otherSeats = seats.name();
        seats.members()
                .forEach(named ->
                        members.add(new Member(named.name(), null, named.party(), Member.Origin.ELECTION, null)));
    }

    /**
     * Gives the open seats to the next candidates. Those of equal rank await a lot, unless there are seats for them all.
     *
     * @param since null at the election itself
     * @return the names of those who got a seat
     */
    List<String> fillFromList(@Nullable LocalDate since) {
        var seated = new ArrayList<String>();
        for (var next = nextInLine(); !next.isEmpty() && next.size() <= open; next = nextInLine()) {
            waiting.subList(0, next.size()).clear();
            open -= next.size();
            seated.addAll(next);
        }
        var origin = since == null ? Member.Origin.ELECTION : Member.Origin.SUBSTITUTE;
        seated.forEach(name -> members.add(new Member(name, district, party, origin, since)));
        return seated;
    }

    /** Several only where a lot has yet to order them. */
    List<String> nextInLine() {
        return firstInRank(waiting);
    }

    static List<String> firstInRank(List<Result.Standing> byRank) {
        return byRank.stream()
                .takeWhile(candidate -> candidate.rank() == byRank.get(0).rank())
                .map(Result.Standing::name)
                .toList();
    }

    /** Whether a seat is open that no candidate is left to take. */
    boolean hasVacancy() {
        return open > 0 && waiting.isEmpty();
    }

    boolean isWaiting(String name) {
        return waiting.stream().anyMatch(candidate -> candidate.name().equals(name));
    }
}

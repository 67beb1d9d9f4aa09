package org.seatproof.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.SmallElections;
import org.seatproof.election.District;
import org.seatproof.election.Municipality;
import org.seatproof.election.Result;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;

class ResultDiffTest {
    private static ResultDiff diff(Elections before, Elections after) {
        return ResultDiff.of(before.proved(), after.proved());
    }

    @Test
    void votesThatMoveNoSeatAreNamedAndChangeNothingElse() {
        var diff =
                diff(Elections.of("600 400").seats(3), Elections.of("598 400").seats(3));
        assertThat(DiffText.votes(diff)).containsExactly("A in D1 has 598 votes instead of 600: 2 fewer.");
        assertThat(diff.seatsOrPeopleDiffer()).isFalse();
    }

    @Test
    void aSeatThatMovesNamesBothPartiesAndBothPeople() {
        var diff = diff(twoLists("501 499"), twoLists("499 501"));
        assertThat(DiffText.seats(diff))
                .containsExactly(
                        "A as a whole has 1 seat instead of 2 seats.",
                        "B as a whole has 2 seats instead of 1 seat.",
                        "A in D1 has 1 seat instead of 2 seats.",
                        "B in D1 has 2 seats instead of 1 seat.");
        assertThat(DiffText.people(diff))
                .containsExactly(
                        "Candidate 2 (A in D1) is no longer elected.", "Candidate 2 (B in D1) is now elected.");
    }

    @Test
    void candidatesWhoChangePlacesDifferAlthoughNoSeatMoves() {
        var list = diff(
                Elections.of("9").candidates("D1", "A", 5, 4, 3, 2),
                Elections.of("9").candidates("D1", "A", 4, 5, 2, 3));
        assertThat(DiffText.seats(list)).isEmpty();
        assertThat(DiffText.people(list))
                .containsExactly(
                        "Candidate 1 (A in D1) is no longer elected.",
                        "Candidate 2 (A in D1) is now elected.",
                        "The substitutes of A in D1 follow in another order.");
        assertThat(list.seatsOrPeopleDiffer()).isTrue();
    }

    @Test
    void anOpenLotIsNeitherASeatNorALoss() {
        var diff = diff(
                Elections.of("50 50").seats(3), Elections.of("50 50").seats(3).lot(null, "B"));
        assertThat(DiffText.seats(diff))
                .contains(
                        "A as a whole has 1 seat instead of 1 seat and a lot for one more.",
                        "B in D1 has 2 seats; this was not known before.");
    }

    @Test
    void aCandidateWithAnIdIsTheSamePersonUnderACorrectedName() {
        assertThat(ResultDiff.of(oneCandidate("Meier", "7"), oneCandidate("Meyer", "7"))
                        .seatsOrPeopleDiffer())
                .isFalse();
        assertThat(ResultDiff.of(oneCandidate("Meier", "7"), oneCandidate("Meier", "8"))
                        .seatsOrPeopleDiffer())
                .isTrue();
    }

    @Test
    void votesAreTracedToTheirMunicipality() {
        assertThat(DiffText.votes(ResultDiff.of(twoPlaces(30), twoPlaces(32))))
                .containsExactly(
                        "A in North has 132 votes instead of 130: 2 more.",
                        "A in Vale (North) has 32 votes instead of 30: 2 more.");
    }

    @Property(tries = 300, seed = "1")
    void seatsDifferJustWhereTheResultsDo(@ForAll long seed, @ForAll boolean same) {
        var first = SmallElections.of(seed).build();
        var second = SmallElections.of(same ? seed : seed + 1).build();
        if (Count.of(first) instanceof CountOutcome.Done one && Count.of(second) instanceof CountOutcome.Done other) {
            var diff = ResultDiff.of(Proof.prove(first, one.result()), Proof.prove(second, other.result()));
            if (!seated(one.result()).equals(seated(other.result()))) {
                assertThat(diff.seatsOrPeopleDiffer()).isTrue();
                assertThat(DiffText.seats(diff)).isNotEmpty();
            }
            if (same) {
                assertThat(Stream.of(DiffText.votes(diff), DiffText.seats(diff), DiffText.people(diff)))
                        .allMatch(List::isEmpty);
            }
        }
    }

    private static List<String> seated(Result result) {
        return result.cells().stream()
                .filter(cell -> cell.seats() > 0)
                .map(cell -> cell.district() + cell.party() + cell.seats())
                .toList();
    }

    private static Elections twoLists(String votes) {
        return Elections.of(votes).seats(3).candidates("D1", "A", 9, 8).candidates("D1", "B", 9, 8);
    }

    private static ProvedResult oneCandidate(String name, String id) {
        var list =
                District.PartyList.of(9, List.of(District.Candidate.of(name, 9).with(copy -> copy.id = id)));
        return oneDistrict(District.of("North", 1, Map.of()).with(copy -> copy.lists = Map.of("A", list)));
    }

    private static ProvedResult twoPlaces(long inVale) {
        return oneDistrict(District.of("North", 1, Map.of())
                .summedFrom(List.of(
                        Municipality.of("Hill").with(copy -> copy.votes = Map.of("A", 100L)),
                        Municipality.of("Vale").with(copy -> copy.votes = Map.of("A", inVale)))));
    }

    private static ProvedResult oneDistrict(District district) {
        return Elections.proved(Elections.of("9").build().with(copy -> copy.districts = List.of(district)));
    }
}

package org.seatproof.site.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.seatproof.election.Result;
import org.seatproof.explain.Explain;
import org.seatproof.explain.Recount;
import org.seatproof.explain.SmallElections;
import org.seatproof.explain.margin.Margins;
import org.seatproof.explain.margin.Margins.Goal;
import org.seatproof.explain.matrix.SeatRange;

/** Holds all that a margin's sentences assert against a fresh count of the changed election. */
class MarginViewTest {
    @Property(tries = 400, seed = "11", shrinking = ShrinkingMode.OFF)
    void everyClaimOfEveryMarginIsTrueOfARecount(@ForAll long seed) {
        var proved = SmallElections.of(seed, seed % 2 == 0 ? 12 : 500).proved();
        var index = new IndexedResult(proved);
        var margins = Objects.requireNonNull(Explain.of(proved).margins());
        Stream<Margins.Margin> all = Stream.concat(
                margins.lists().stream().flatMap(list -> Stream.of(list.toGain(), list.toLose())),
                margins.parties().stream()
                        .flatMap(party -> Stream.of(party.toGain(), party.toLose(), party.toQuorum())));
        all.filter(Objects::nonNull).map(margin -> MarginView.of(margin, index)).forEach(view -> {
            long change = view.added() ? view.votes() : -view.votes();
            var recount = Recount.of(
                    proved.election(),
                    proved.result(),
                    view.district().id(),
                    view.party().id(),
                    change);
            if (recount.isApportioned()) {
                new Claims(view, proved.result(), recount).check();
            } else {
                assertThat(view.effect()).isEqualTo(new MarginEffect.Undetermined());
                assertThat(view.steps()).isEmpty();
            }
        });
    }

    private static final class Claims {
        private final MarginView view;
        private final Result result;
        private final Recount recount;
        private final String party;
        private final String district;

        /** By party, and by district and party. */
        private final Map<List<String>, SeatRange> before = new HashMap<>();

        private final Map<List<String>, SeatRange> after = new HashMap<>();

        Claims(MarginView view, Result result, Recount recount) {
            this.view = view;
            this.result = result;
            this.recount = recount;
            party = view.party().id();
            district = view.district().id();
            for (int place = 0; place < result.cells().size(); place++) {
                var list = result.cells().get(place);
                before.put(List.of(list.district(), list.party()), Recount.range(list));
                after.put(List.of(list.district(), list.party()), recount.listSeats(place));
            }
            for (int place = 0; place < result.parties().size(); place++) {
                var line = result.parties().get(place);
                before.put(List.of(line.id()), SeatRange.exactly(line.seats()));
                after.put(List.of(line.id()), recount.partySeats(place));
            }
        }

        void check() {
            checkFirstSentence();
            checkEffect();
            checkQuorum();
            checkSteps();
            boolean tied = after.entrySet().stream()
                    .filter(entry -> entry.getKey().size() == 1
                            || entry.getKey().contains(party)
                            || entry.getKey().contains(district))
                    .anyMatch(entry ->
                            !entry.getValue().isExact() && !entry.getValue().equals(before.get(entry.getKey())));
            assertThat(view.byLot()).isEqualTo(tied);
        }

        private void checkFirstSentence() {
            var subject = view.goal() == Goal.LIST ? List.of(district, party) : List.of(party);
            assertThat(view.before()).isEqualTo(before.get(subject));
            assertThat(view.after()).isEqualTo(after.get(subject));
            boolean holds = switch (view.outcome()) {
                case FIRST_SEATS -> view.before().most() == 0 && view.after().least() > 0;
                case MORE_SEATS ->
                    view.before().most() > 0
                            && view.after().least() > view.before().least();
                case FEWER_SEATS ->
                    view.after().most() > 0
                            && view.after().most() < view.before().least();
                case NO_SEATS -> view.after().most() == 0 && view.before().least() > 0;
                case REACHED -> acrossQuorum(1).contains(party);
                case MISSED -> acrossQuorum(-1).contains(party);
            };
            assertThat(holds).as("%s", view).isTrue();
        }

        private void checkEffect() {
            var effect = view.effect();
            var total = after.get(List.of(party));
            if (effect instanceof MarginEffect.MovesHere move) {
                checkMove(move.seats(), move.rivals(), move.elsewhere());
            } else if (effect instanceof MarginEffect.MovesAway move) {
                checkMove(-move.seats(), move.rivals(), move.elsewhere());
            } else if (effect instanceof MarginEffect.TotalStays stays) {
                assertThat(total).isEqualTo(SeatRange.exactly(stays.total())).isEqualTo(before.get(List.of(party)));
            } else if (effect instanceof MarginEffect.TotalRises rises) {
                assertThat(total).isEqualTo(SeatRange.exactly(rises.total()));
                checkRivals(1, rises.rivals());
            } else if (effect instanceof MarginEffect.TotalFalls falls) {
                assertThat(total).isEqualTo(SeatRange.exactly(falls.total()));
                checkRivals(-1, falls.rivals());
            } else if (effect instanceof MarginEffect.TakenFrom taken) {
                assertThat(gain(List.of(party))).isEqualTo(taken.seats());
                checkRivals(1, taken.rivals());
            } else if (effect instanceof MarginEffect.LostTo lost) {
                assertThat(gain(List.of(party))).isEqualTo(-lost.seats());
                checkRivals(-1, lost.rivals());
            } else if (effect instanceof MarginEffect.TotalWithTie tie) {
                assertThat(total).isEqualTo(tie.total());
            }
        }

        private void checkMove(int seats, List<NamedLink> rivals, List<NamedLink> elsewhere) {
            assertThat(gain(List.of(party))).isZero();
            assertThat(gain(List.of(district, party))).isEqualTo(seats);
            for (var gains : List.of(
                    rivals.stream()
                            .map(rival -> gain(List.of(district, rival.id())))
                            .toList(),
                    elsewhere.stream()
                            .map(other -> gain(List.of(other.id(), party)))
                            .toList())) {
                assertThat(gains).allMatch(gain -> gain * seats < 0);
                assertThat(gains.stream().mapToInt(Integer::intValue).sum()).isEqualTo(-seats);
            }
        }

        private void checkRivals(int sign, List<NamedLink> rivals) {
            assertThat(sign * gain(List.of(party))).isPositive();
            assertThat(rivals.stream().map(NamedLink::id))
                    .isNotEmpty()
                    .containsExactlyElementsOf(result.parties().stream()
                            .map(Result.PartyResult::id)
                            .filter(other -> sign * gain(List.of(other)) < 0)
                            .toList());
        }

        private void checkQuorum() {
            var reaching = acrossQuorum(1);
            var missing = acrossQuorum(-1);
            if (view.goal() == Goal.QUORUM) {
                (view.added() ? reaching : missing).remove(party);
            }
            assertThat(view.reaching().stream().map(NamedLink::id).toList()).isEqualTo(reaching);
            assertThat(view.missing().stream().map(NamedLink::id).toList()).isEqualTo(missing);
        }

        /** The steps lead from the result to the recount, and leave nothing out. */
        private void checkSteps() {
            var seats = new HashMap<>(before);
            for (var step : view.steps()) {
                if (step instanceof MarginStep.SeatsPass pass) {
                    var from = List.of(pass.district().id(), pass.from().id());
                    var to = List.of(pass.district().id(), pass.to().id());
                    seats.put(from, SeatRange.exactly(before.get(from).most() - pass.seats()));
                    seats.put(to, SeatRange.exactly(before.get(to).most() + pass.seats()));
                } else if (step instanceof MarginStep.ListsChange change) {
                    for (var list : change.lists()) {
                        assertThat(seats.put(
                                        List.of(
                                                change.district().id(),
                                                list.party().id()),
                                        list.after()))
                                .isEqualTo(list.before());
                    }
                }
            }
            seats.keySet().removeIf(key -> key.size() == 1);
            assertThat(after).containsAllEntriesOf(seats);
        }

        private List<String> acrossQuorum(int direction) {
            var parties = new ArrayList<String>();
            for (int place = 0; place < result.parties().size(); place++) {
                if (recount.ofQuorum(place) == direction) {
                    parties.add(result.parties().get(place).id());
                }
            }
            return parties;
        }

        /** Only seats that no lot decides may be spoken of as gained or lost. */
        private int gain(List<String> key) {
            assertThat(List.of(before.get(key), after.get(key))).allMatch(SeatRange::isExact);
            return after.get(key).least() - before.get(key).least();
        }
    }
}

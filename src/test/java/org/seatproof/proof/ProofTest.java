package org.seatproof.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.SmallElections;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Tie;

class ProofTest {
    /** A divisor is the count's own choice, and others that fit prove the same seats. */
    private static final Pattern FREE_CHOICE = Pattern.compile(".*\\.divisor");

    @Test
    void noSingleChangeToZurichsResultGoesUnnoticed() {
        var zurich = Elections.zurich2006Published().proved();
        var variants = Tampering.of(zurich.result());
        assertThat(variants).hasSizeGreaterThan(1400);
        assertThat(variants.stream()
                        .filter(variant -> Proof.faults(zurich.election(), (Result) variant.value())
                                .isEmpty()))
                .map(Tampering.Variant::place)
                .isEmpty();
    }

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void aTamperedResultPassesOnlyIfItDiffersInADivisor(@ForAll long seed) {
        var election = SmallElections.of(seed).build();
        var outcome = Count.of(election);
        requireMostlyCounted(outcome instanceof CountOutcome.Done);
        if (outcome instanceof CountOutcome.Done done) {
            assertOnlyDivisorsMayDiffer(Proof.prove(election, done.result()));
        }
    }

    @Test
    void lotsWaiversAndGuaranteesCannotBeTamperedWith() {
        Stream.of(
                        allEqual(),
                        allEqual().lot("D1", "A"),
                        allEqual().lot("D1", "A").lot("D2", "C"),
                        Elections.of("5 5 5").seats(2).lot(null, "B"),
                        Elections.of("5 5 5").seats(2).lot(null, "B").lot(null, "C"),
                        Elections.of("60 40 / 55 45 / 51 49").winnerTakesOne().waived("D2"),
                        Elections.of("7 / 7").populations(3, 10, 10).lot("D2", null),
                        fourEqualCandidates().lot("D1", "A", "Candidate 3"))
                .forEach(election -> assertOnlyDivisorsMayDiffer(election.proved()));
    }

    @Property(tries = 400, seed = "2")
    void theResultOfOneElectionProvesNoOther(@ForAll long seed) {
        var election = SmallElections.of(seed).build();
        var district = election.districts().get(0);
        var outcome = Count.of(election);
        requireMostlyCounted(outcome instanceof CountOutcome.Done);
        if (outcome instanceof CountOutcome.Done done) {
            var lists = new LinkedHashMap<>(district.lists());
            lists.compute(lists.keySet().iterator().next(), (party, list) -> list.with(copy -> copy.votes++));
            var districts = new ArrayList<>(election.districts());
            districts.set(0, district.with(copy -> copy.lists = lists));
            assertThat(Proof.faults(election.with(copy -> copy.districts = districts), done.result()))
                    .singleElement()
                    .asString()
                    .startsWith("the input gives the votes of");
        }
    }

    @Test
    void aResultUnderOtherRulesOrGivenSeatsIsRefused() {
        var result = Elections.of("60 30 10").seats(10).result();
        assertRefused(Elections.of("60 30 10").seats(10).quorum("1", null), result, "other rules");
        assertRefused(Elections.of("60 30 10").seats(10).partySeats(6, 3, 1), result, "were given");
        var given = Elections.of("60 30 10").seats(10).partySeats(5, 4, 1).result();
        assertRefused(Elections.of("60 30 10").seats(10).partySeats(6, 3, 1), given, "the seats of party \"A\" as 6");
    }

    @Test
    void aResultMustFollowTheLotsOfItsElectionAndGoNoFurther() {
        var twoLots = allEqual().lot("D1", "A").lot("D2", "B").result();
        assertRefused(allEqual().lot("D1", "A"), twoLots, "leave it open");
        assertRefused(allEqual().lot("D1", "A").lot("D2", "C"), twoLots, "has not won");
        assertRefused(allEqual().lot("D1", "A"), allEqual().result(), "has not won");
        assertRefused(
                Elections.of("5 5").lot(null, "A"),
                Elections.of("5 5").lot(null, "B").result(),
                "lot");
        assertRefused(
                fourEqualCandidates().lot("D1", "A", "Candidate 2").lot("D1", "A", "Candidate 3"),
                fourEqualCandidates()
                        .lot("D1", "A", "Candidate 3")
                        .lot("D1", "A", "Candidate 2")
                        .result(),
                "ranked by a lot");
    }

    @Test
    void lotsMayNameWinnersWhomEarlierLotsHaveSettled() {
        var forced = Elections.of("1 1 / 1 1").lot("D1", "A").lot("D2", "B").proved();
        assertThat(forced.result())
                .isEqualTo(Elections.of("1 1 / 1 1").lot("D1", "A").result());
        var last = Elections.of("9")
                .candidates("D1", "A", 4, 4)
                .lot("D1", "A", "Candidate 2")
                .lot("D1", "A", "Candidate 1");
        assertThat(last.result().cells().get(0).candidates())
                .map(Result.Standing::tie)
                .containsExactly(Tie.WON, Tie.LOST);
    }

    @Test
    void seatsCannotBeWithheldOnceEveryDistrictHasVotes() {
        var pending = Elections.of("60 40 / 30 20")
                .status(ElectionInfo.Status.INTERIM)
                .progress("D2", 0, 3)
                .result();
        assertRefused(Elections.of("60 40 / 30 20"), pending, "must stop at the votes");
    }

    @Property(tries = 1500, seed = "3", shrinking = ShrinkingMode.OFF)
    void anInterimCountGoesWithoutSeatsJustWhereNoApportionmentExists(@ForAll long seed) {
        boolean impossible = SmallElections.of(seed).tally() instanceof CountOutcome.Impossible;
        var interim = SmallElections.of(seed).status(ElectionInfo.Status.INTERIM);
        var result = interim.result();
        var waiting = SmallElections.of(seed).status(ElectionInfo.Status.INTERIM);
        result.districts().forEach(district -> waiting.progress(district.id(), 0, 1));

        assertThat(Proof.faults(interim.build(), waiting.result()).isEmpty())
                .isEqualTo(result.stage() == Result.Stage.VOTES || result.size() == 0);
        if (result.districts().stream().noneMatch(district -> district.tie() == Tie.OPEN) && result.size() > 0) {
            assertThat(result.stage() == Result.Stage.VOTES).isEqualTo(impossible);
        }
        Statistics.collect(impossible);
        Statistics.coverage(cases -> {
            cases.check(true).count(count -> count >= 100);
            cases.check(false).count(count -> count >= 100);
        });
    }

    @Test
    void anUpcomingElectionHasNeitherSeatsNorVotes() {
        var upcoming = Elections.of("0 0 / 0 -").seats(2, 1).status(ElectionInfo.Status.UPCOMING);
        assertThat(upcoming.result().stage()).isEqualTo(Result.Stage.VOTES);
        assertThatThrownBy(Elections.of("5 0").status(ElectionInfo.Status.UPCOMING)::proved)
                .hasMessageContaining("an upcoming election has votes");
    }

    @Test
    void seatsSwappedAroundARectangleKeepTheTotalsButNotTheProof() {
        var zurich = Elections.zurich2006Published().proved();
        var cells = new ArrayList<>(zurich.result().cells());
        for (int index : new int[] {0, 1, 8, 9}) {
            cells.set(index, with(cells.get(index), cells.get(index).seats() + (index % 9 == 0 ? 1 : -1), null));
        }
        assertThat(faultsWith(zurich, cells))
                .hasSize(4)
                .contains("party \"SP\" in district \"1+2\" has 5 seats, but its quotient is too small for that");
    }

    @Test
    void aTieCannotBeBrokenSilently() {
        var drawn = Elections.of("100 100 / 100 100").lot("D1", "A").proved();
        var silent = drawn.result().cells().stream()
                .map(cell -> with(cell, cell.seats(), null))
                .toList();
        assertThat(faultsWith(drawn, silent)).hasSize(4).allMatch(fault -> fault.endsWith("is not marked as tied"));
    }

    @Test
    void listsThatALotHasSettledCannotStayOpen() {
        var drawn = allEqual().lot("D1", "A").lot("D2", "B").proved();
        var cells = new ArrayList<>(drawn.result().cells());
        cells.set(8, with(cells.get(8), 0, Tie.OPEN));
        assertThat(faultsWith(drawn, cells)).singleElement().asString().contains("only one way");
    }

    /** An election without an apportionment has no result to tamper with. */
    private static void requireMostlyCounted(boolean counted) {
        Statistics.collect(counted);
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 250));
    }

    private static Elections allEqual() {
        return Elections.of("1 1 1 / 1 1 1 / 1 1 1");
    }

    private static Elections fourEqualCandidates() {
        return Elections.of("9").seats(2).candidates("D1", "A", 4, 4, 4, 4);
    }

    private static void assertRefused(Elections election, Result result, String because) {
        assertThatThrownBy(() -> Proof.prove(election.build(), result)).hasMessageContaining(because);
    }

    private static void assertOnlyDivisorsMayDiffer(ProvedResult proved) {
        var variants = Tampering.of(proved.result());
        assertThat(variants).hasSizeGreaterThan(40);
        for (var variant : variants) {
            if (Proof.faults(proved.election(), (Result) variant.value()).isEmpty()) {
                assertThat(variant.place()).as("%s", variant.value()).matches(FREE_CHOICE);
            }
        }
    }

    private static Cell with(Cell cell, int seats, @Nullable Tie tie) {
        return new Cell(cell.district(), cell.party(), cell.votes(), seats, tie, cell.guaranteed(), cell.candidates());
    }

    private static List<String> faultsWith(ProvedResult proved, List<Cell> cells) {
        var result = proved.result();
        return Proof.faults(
                proved.election(),
                new Result(
                        result.rules(),
                        result.stage(),
                        result.magnitudes(),
                        result.seatsGiven(),
                        result.divisor(),
                        result.range(),
                        result.parties(),
                        result.districts(),
                        cells,
                        result.waived(),
                        result.publishedDivisors()));
    }
}

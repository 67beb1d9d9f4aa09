package org.seatproof.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.MajorityCondition;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.explain.ScalingTrace.Pass;
import org.seatproof.explain.ScalingTrace.Side;
import org.seatproof.explain.TransferChain.Transfer;
import org.seatproof.input.SourceFolder;

class TraceTest {
    @Test
    void onePassIsEnoughWhereTheDistrictsAloneMeetThePartySeats() {
        var trace = trace(Elections.of("90 10 / 10 90"));

        assertThat(trace.passes()).extracting(Pass::off).containsExactly(List.of(0, 0));
        assertThat(trace.transfers()).isEmpty();
    }

    @Test
    void zurich2006StartsFromTheDistrictsAloneAndCanBeRedoneByHand() {
        var trace = trace(Elections.zurich2006());

        assertThat(trace.passes().get(0).off()).containsExactly(3, 0, 1, -1, 0, -1, -2, 0);
        assertThat(redo(trace, Elections.zurich2006().result())).isTrue();
    }

    @Test
    void aTransferEndsAStall() {
        var passes = trace(Elections.zurich2006()).passes();

        assertThat(passes).hasSize(5);
        assertThat(passes.get(4).off()).isEqualTo(passes.get(2).off()).startsWith(1, -1, 0);
        assertThat(trace(Elections.zurich2006()).transfers())
                .containsExactly(new TransferChain(List.of(new Transfer("10", "SP", "SVP"))));
    }

    @Test
    void inTheTwoValleysScalingMakesNoHeadwayAndOneTransferCrossesThem() {
        var file = new SourceFolder(Path.of(""))
                .read(Path.of("elections", "stalling.yaml"))
                .value()
                .orElseThrow();
        var proved = Elections.proved((Election) file.entry());
        var trace = Objects.requireNonNull(Explain.of(proved).trace());

        assertThat(trace.passes()).allSatisfy(pass -> assertThat(pass.off()).containsExactlyInAnyOrder(1, -1, 0, 0));
        assertThat(trace.transfers()).flatMap(TransferChain::transfers).contains(new Transfer("East 1", "Oak", "Elm"));
        assertThat(redo(trace, proved.result())).isTrue();
    }

    @Test
    void aPassThatLiesOnATieSaysSo() {
        assertThat(trace(Elections.of("50 50 / 90 10").partySeats(1, 1))
                        .passes()
                        .get(0)
                        .tied())
                .containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void aTieThatNoDecimalStatesIsAvoidedByStartingWithTheParties() {
        // Both lists of D1 reach their second seat at the divisor 100 ÷ 1.5.
        var election = Elections.of("100 100 / 90 10").seats(3, 2);

        assertThat(trace(election).passes().get(0).fitted()).isEqualTo(Side.PARTIES);
        assertThat(redo(trace(election), election.result())).isTrue();
    }

    @Property(tries = 400, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyPassIsTrueForItsDivisorsAndTheRunEndsAtTheOfficialSeats(@ForAll long seed) {
        var election = SmallElections.of(seed, seed % 2 == 0 ? 200 : 1_000_000_000_000_000L);

        Assume.that(redo(trace(election), election.result()));
    }

    @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
    void everyPassIsTrueInACanton(@ForAll long seed) {
        var election = Elections.plausible(seed, 26, 12, 120);

        assertThat(trace(election).passes()).hasSizeLessThanOrEqualTo(12);
        Assume.that(redo(trace(election), election.result()));
    }

    /** Checks the run from its stated divisors; false if a quotient on a rounding point leaves the reader a choice. */
    static boolean redo(ScalingTrace trace, Result result) {
        var districts = new ArrayList<>(Collections.nCopies(trace.districts().size(), BigDecimal.ONE));
        List<BigDecimal> parties = Collections.nCopies(trace.parties().size(), BigDecimal.ONE);
        var guaranteed = guaranteed(result);
        var seatTable = new SeatTable();
        for (var pass : trace.passes()) {
            if (pass.fitted() == Side.DISTRICTS) {
                Collections.copy(districts, pass.divisors());
            } else {
                parties = pass.divisors();
            }
            for (var cell : result.cells()) {
                int row = trace.districts().indexOf(cell.district());
                int column = trace.parties().indexOf(cell.party());
                if (row >= 0 && column >= 0 && cell.votes() > 0) {
                    var divisor = Fraction.of(districts.get(row).multiply(parties.get(column)));
                    var square = Fraction.of(cell.votes()).over(divisor).squared();
                    int seats = guaranteed.contains(List.of(cell.district(), cell.party())) ? 1 : 0;
                    while (result.rules().subRounding().squaredPoint(seats + 1).compareTo(square) < 0) {
                        seats++;
                    }
                    if (result.rules().subRounding().squaredPoint(seats + 1).equals(square)) {
                        assertThat(pass.tied()).contains(row * trace.parties().size() + column);
                        return false;
                    }
                    assertThat(pass.tied()).doesNotContain(row * trace.parties().size() + column);
                    assertThat(pass.seats().get(row * trace.parties().size() + column))
                            .isEqualTo(seats);
                    seatTable.set(cell.district(), cell.party(), seats);
                }
            }
            assertThat(off(seatTable, trace, result, pass.fitted())).containsOnly(0);
            assertThat(off(seatTable, trace, result, pass.fitted() == Side.PARTIES ? Side.DISTRICTS : Side.PARTIES))
                    .isEqualTo(pass.off());
        }
        trace.transfers().forEach(seatTable::apply);
        trace.exchanges().forEach(seatTable::apply);
        seatTable.assertMatches(result);
        assertThat(off(seatTable, trace, result, Side.PARTIES)).containsOnly(0);
        return true;
    }

    private static List<Integer> off(SeatTable seatTable, ScalingTrace trace, Result result, Side side) {
        if (side == Side.DISTRICTS) {
            return result.districts().stream()
                    .filter(district -> district.seats() > 0)
                    .map(district -> trace.parties().stream()
                                    .mapToInt(party -> seatTable.get(district.id(), party))
                                    .sum()
                            - district.seats())
                    .toList();
        }
        return result.parties().stream()
                .filter(party -> party.seats() > 0)
                .map(party -> trace.districts().stream()
                                .mapToInt(district -> seatTable.get(district, party.id()))
                                .sum()
                        - party.seats())
                .toList();
    }

    private static List<List<String>> guaranteed(Result result) {
        if (!result.rules().winnerTakesOne()) {
            return List.of();
        }
        var districts =
                result.districts().stream().map(Result.DistrictResult::id).toList();
        var parties = result.parties().stream().map(Result.PartyResult::id).toList();
        var votes = new long[districts.size()][parties.size()];
        for (var cell : result.cells()) {
            int party = parties.indexOf(cell.party());
            votes[districts.indexOf(cell.district())][party] =
                    result.parties().get(party).eligible() ? cell.votes() : 0;
        }
        return MajorityCondition.guarantees(
                        votes,
                        result.districts().stream()
                                .mapToInt(Result.DistrictResult::seats)
                                .toArray(),
                        result.parties().stream()
                                .mapToInt(Result.PartyResult::seats)
                                .toArray(),
                        result.waived().stream().map(districts::indexOf).toList())
                .stream()
                .map(list -> List.of(districts.get(list.district()), parties.get(list.party())))
                .toList();
    }

    private static ScalingTrace trace(Elections election) {
        return Objects.requireNonNull(Explain.of(election.proved()).trace());
    }
}

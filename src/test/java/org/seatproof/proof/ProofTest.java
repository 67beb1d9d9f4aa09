package org.seatproof.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.SmallElections;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Tie;
import org.seatproof.election.Text;

class ProofTest {
    /** What a count works out, as against what it is given or may choose. */
    private static final Pattern DERIVED = Pattern.compile(
            ".*\\.(support|eligible|guaranteed|rank|mandate|range|low|high|size)|\\.(cells|parties)\\.(seats|tie)");

    @Test
    void noSingleChangeToWhatZurichWorksOutGoesUnnoticed() {
        var variants = Tampering.of(Elections.zurich2006Published().result()).stream()
                .filter(variant -> DERIVED.matcher(variant.place()).matches()
                        || variant.place().matches("\\.(districts|parties)\\.(seats|id)"))
                .toList();
        assertThat(variants).hasSizeGreaterThan(700);
        assertThat(variants.stream()
                        .filter(variant -> Proof.check((Result) variant.value()).isEmpty()))
                .map(Tampering.Variant::place)
                .isEmpty();
    }

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void aTamperedResultPassesOnlyIfItIsStillWhatItsOwnVotesGive(@ForAll long seed) {
        if (SmallElections.of(seed).tally() instanceof CountOutcome.Done done) {
            assertOnlyTrueVariantsPass(done.result());
        }
    }

    @Test
    void norCanLotsWaiversOrGuaranteesBeTamperedWith() {
        Stream.of(
                        Elections.of("1 1 1 / 1 1 1 / 1 1 1"),
                        Elections.of("1 1 1 / 1 1 1 / 1 1 1").lot("D1", "A"),
                        Elections.of("1 1 1 / 1 1 1 / 1 1 1").lot("D1", "A").lot("D2", "C"),
                        Elections.of("5 5 5").seats(2).lot(null, "B"),
                        Elections.of("5 5 5").seats(2).lot(null, "B").lot(null, "C"),
                        Elections.of("60 40 / 55 45 / 51 49").winnerTakesOne().waived("D2"),
                        Elections.of("7 / 7").populations(3, 10, 10).lot("D2", null),
                        Elections.of("9")
                                .seats(2)
                                .candidates("D1", "A", 4, 4, 4, 4)
                                .lot("D1", "A", "Candidate 3"))
                .forEach(election -> assertOnlyTrueVariantsPass(election.result()));
    }

    @Test
    void seatsSwappedAroundARectangleKeepTheTotalsButNotTheProof() {
        var result = Elections.zurich2006Published().result();
        var cells = new ArrayList<>(result.cells());
        for (int index : new int[] {0, 1, 8, 9}) {
            cells.set(index, with(cells.get(index), cells.get(index).seats() + (index % 9 == 0 ? 1 : -1), null));
        }
        assertThat(Proof.check(with(result, cells)))
                .hasSize(4)
                .contains("party \"SP\" in district \"1+2\" has 5 seats, but its quotient is too small for that");
    }

    @Test
    void aTieCannotBeBrokenSilently() {
        var result = Elections.of("100 100 / 100 100").lot("D1", "A").result();
        var silent = result.cells().stream()
                .map(cell -> with(cell, cell.seats(), null))
                .toList();
        assertThat(Proof.check(with(result, silent))).hasSize(4);
    }

    @Test
    void listsThatALotHasSettledCannotStayOpen() {
        var result = Elections.of("1 1 1 / 1 1 1 / 1 1 1")
                .lot("D1", "A")
                .lot("D2", "B")
                .result();
        var cells = new ArrayList<>(result.cells());
        cells.set(8, with(cells.get(8), 0, Tie.OPEN));
        assertThat(Proof.check(with(result, cells))).singleElement().asString().contains("only one way");
    }

    private static void assertOnlyTrueVariantsPass(Result result) {
        for (var variant : Tampering.of(result)) {
            var tampered = (Result) variant.value();
            if (Proof.check(tampered).isEmpty()) {
                if (!variant.place().startsWith(".rules")) {
                    assertThat(variant.place()).as("%s", tampered).doesNotMatch(DERIVED);
                }
                if (tampered.stage() != Result.Stage.VOTES) {
                    assertThat(Count.of(electionOf(tampered)))
                            .as("%s of %s", variant.place(), tampered)
                            .isInstanceOfSatisfying(
                                    CountOutcome.Done.class,
                                    recount -> assertThat(seatsOf(recount.result()))
                                            .as("%s of %s", variant.place(), tampered)
                                            .isEqualTo(seatsOf(tampered)));
                }
            }
        }
    }

    private static List<String> seatsOf(Result result) {
        return Stream.of(
                        result.districts().stream().map(line -> line.seats() + " " + line.tie()),
                        result.parties().stream().map(line -> line.seats() + " " + line.tie() + line.eligible()),
                        result.cells().stream()
                                .map(cell ->
                                        cell.district() + cell.party() + cell.seats() + cell.tie() + cell.candidates()))
                .flatMap(lines -> lines)
                .sorted()
                .toList();
    }

    private static Election electionOf(Result result) {
        var lots = new ArrayList<Election.Lot>();
        var parties = new ArrayList<Party>();
        for (var party : result.parties()) {
            parties.add(
                    new Party(party.id(), Text.of(""), null, result.seatsGiven() ? party.seats() : null, List.of()));
            addIfWon(lots, party.tie(), new Election.Lot(null, party.id(), null));
        }
        var districts = new ArrayList<District>();
        for (var line : result.districts()) {
            var lists = listsOf(result, line.id(), lots);
            districts.add(new District(
                    line.id(), Text.of(""), line.seats(), line.population(), lists, null, null, null, List.of()));
            addIfWon(lots, line.tie(), new Election.Lot(line.id(), null, null));
        }
        var about = ElectionInfo.of(Text.of(""), LocalDate.of(2026, 1, 1));
        var size = result.magnitudes() == null ? null : Integer.valueOf(result.size());
        return new Election(
                "", about, result.rules(), parties, districts, size, null, lots, result.waived(), List.of());
    }

    private static Map<String, District.PartyList> listsOf(Result result, String district, List<Election.Lot> lots) {
        var lists = new LinkedHashMap<String, District.PartyList>();
        for (var cell : result.cells()) {
            if (cell.district().equals(district)) {
                var ballot = cell.candidates().stream()
                        .sorted(Comparator.comparingInt(Result.Standing::position))
                        .map(one -> new District.Candidate(one.name(), one.votes()))
                        .toList();
                lists.put(cell.party(), new District.PartyList(cell.votes(), ballot));
                addIfWon(lots, cell.tie(), new Election.Lot(district, cell.party(), null));
                cell.candidates()
                        .forEach(
                                one -> addIfWon(lots, one.tie(), new Election.Lot(district, cell.party(), one.name())));
            }
        }
        return lists;
    }

    private static void addIfWon(List<Election.Lot> lots, @Nullable Tie tie, Election.Lot lot) {
        if (tie == Tie.WON) {
            lots.add(lot);
        }
    }

    private static Cell with(Cell cell, int seats, @Nullable Tie tie) {
        return new Cell(cell.district(), cell.party(), cell.votes(), seats, tie, cell.guaranteed(), cell.candidates());
    }

    private static Result with(Result result, List<Cell> cells) {
        return new Result(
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
                result.publishedDivisors());
    }
}

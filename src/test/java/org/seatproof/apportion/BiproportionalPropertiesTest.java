package org.seatproof.apportion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BiproportionalPropertiesTest {
    @Property(tries = 2500, seed = "1")
    void seatsTiesAndImpossibilityAreThoseOfBruteForce(@ForAll long seed) {
        var sample = Sample.tiny(seed);
        var all = sample.bruteForce();
        var outcome = sample.matrix().solve();
        if (outcome instanceof Seats seats) {
            assertSame(sample, seats, all);
        } else {
            assertThat(all).as("%s", sample).isEmpty();
        }
        Statistics.collect(Math.min(all.size(), 2));
        Statistics.coverage(kinds ->
                List.of(0, 1, 2).forEach(kind -> kinds.check(kind).percentage(share -> share > 5)));
    }

    @Property(tries = 1500, seed = "2")
    void eachLotLeavesJustTheApportionmentsInWhichItsWinnerWins(@ForAll long seed) {
        var sample = Sample.tiny(seed);
        if (sample.matrix().solve() instanceof Seats tied && !tied.ties().isEmpty()) {
            var all = new ArrayList<>(sample.bruteForce());
            for (var seats = tied; !seats.ties().isEmpty(); ) {
                var winner = seats.ties().get(Math.floorMod(seed, seats.ties().size()));
                int before = seats.at(winner.district(), winner.party());
                all.removeIf(matrix -> matrix[winner.district()][winner.party()] == before);
                seats = seats.award(winner.district(), winner.party());
                assertSame(sample, seats, all);
            }
        }
    }

    @Property(tries = 1500, seed = "3")
    void ourDivisorsFitAndAreDecimalsUnlessThereIsATie(@ForAll long seed) {
        var sample = seed % 4 == 0 ? Sample.medium(seed) : Sample.tiny(seed);
        if (sample.matrix().solve() instanceof Seats seats) {
            var divisors = seats.divisors();
            assertThat(divisors.misfits()).as("%s", sample).isEmpty();
            for (int district = 0; seats.ties().isEmpty() && district < sample.districts().length; district++) {
                divisors.district(district)
                        .ifPresent(divisor -> assertThat(divisor.toString()).matches("[0-9.]+"));
            }
        }
    }

    @Property(tries = 1500, seed = "4")
    void eachShortfallCanBeCheckedByAddingUp(@ForAll long seed) {
        var sample = Sample.tiny(seed);
        if (sample.matrix().solve() instanceof Outcome.Impossible impossible) {
            assertThat(impossible.shortfalls()).isNotEmpty().allSatisfy(shortfall -> assertTrue(sample, shortfall));
        }
    }

    @Property(tries = 2500, seed = "5")
    void theFewestWaiversAreThoseOfTryingEverySetOfDistricts(@ForAll long seed) {
        var sample = Sample.tiny(seed);
        var guaranteed = new ArrayList<>(sample.cells());
        var random = new Random(seed);
        boolean oneEach = random.nextBoolean();
        guaranteed.removeIf(cell -> sample.votes()[cell.district()][cell.party()] == 0
                || (oneEach ? cell.party() != cell.district() / 3 : random.nextBoolean()));
        var working = new ArrayList<List<Integer>>();
        for (int mask = 0; mask < 1 << sample.districts().length; mask++) {
            var lifted = BitSet.valueOf(new long[] {mask});
            var kept = guaranteed.stream()
                    .filter(cell -> !lifted.get(cell.district()))
                    .toList();
            if (sample.matrix().guaranteeing(kept).solve() instanceof Seats) {
                working.add(lifted.stream().boxed().toList());
            }
        }
        int fewest = working.stream().mapToInt(List::size).min().orElse(0);
        working.removeIf(lifted -> lifted.size() > fewest);
        var waivers = sample.matrix().guaranteeing(guaranteed).waivers();
        assertThat(waivers.isEmpty()).as("%s %s", sample, guaranteed).isEqualTo(working.isEmpty());
        waivers.ifPresent(found -> {
            assertThat(working).contains(found.example());
            assertThat(found.choices())
                    .as("%s %s", sample, guaranteed)
                    .hasSameElementsAs(working.stream().flatMap(List::stream).toList());
            assertThat(found.exhaustive()).isTrue();
        });
    }

    private static void assertSame(Sample sample, Seats seats, List<int[][]> all) {
        assertThat(all).as("%s", sample).isNotEmpty();
        for (var cell : sample.cells()) {
            var range = all.stream()
                    .mapToInt(matrix -> matrix[cell.district()][cell.party()])
                    .summaryStatistics();
            int certain = seats.at(cell.district(), cell.party());
            assertThat(new int[] {certain, certain + (seats.isTied(cell.district(), cell.party()) ? 1 : 0)})
                    .as("%s of %s", cell, sample)
                    .isEqualTo(new int[] {range.getMin(), range.getMax()});
        }
    }

    private static void assertTrue(Sample sample, Shortfall shortfall) {
        int ofDistricts = shortfall.districts().stream()
                .mapToInt(index -> sample.districts()[index])
                .sum();
        int ofParties = shortfall.parties().stream()
                .mapToInt(index -> sample.parties()[index])
                .sum();
        // By whether the cell's district is named (1) and whether its party is (2).
        var least = new int[4];
        var open = new int[4];
        for (var cell : sample.cells()) {
            if (sample.votes()[cell.district()][cell.party()] > 0) {
                int quarter = (shortfall.districts().contains(cell.district()) ? 1 : 0)
                        + (shortfall.parties().contains(cell.party()) ? 2 : 0);
                least[quarter] +=
                        sample.rounding().seatsEveryone() || sample.guaranteed().contains(cell) ? 1 : 0;
                open[quarter] += Math.min(sample.districts()[cell.district()], sample.parties()[cell.party()]);
            }
        }
        var expected = switch (shortfall.kind()) {
            case PARTIES_LACK_ROOM -> List.of(ofParties, ofDistricts - least[1] + open[2]);
            case DISTRICTS_LACK_TAKERS -> List.of(ofDistricts, ofParties - least[2] + open[1]);
            case DISTRICT_OVERCOMMITTED -> List.of(least[3], ofDistricts);
            case PARTY_OVERCOMMITTED -> List.of(least[3], ofParties);
        };
        assertThat(List.of(shortfall.needed(), shortfall.available()))
                .as("%s", sample)
                .isEqualTo(expected);
        assertThat(shortfall.needed()).isGreaterThan(shortfall.available());
    }
}

package org.seatproof;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Rounding;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;

/**
 * Builds elections for tests from a matrix of votes, districts down and parties across. Unless they are named, the
 * districts are D1, D2, … and the parties A, B, … (P1, P2, … where there are more than 26).
 */
public final class Elections {
    /** In the place of votes: the party has no list in this district. */
    public static final long NO_LIST = -1;

    private final long[][] votes;
    private final Map<List<String>, List<District.Candidate>> candidates = new HashMap<>();
    private final Map<String, District.Progress> progress = new HashMap<>();
    private final List<Election.Lot> lots = new ArrayList<>();
    private String id = "test";
    private Text title = Text.of("Test election (fictional)");
    private LocalDate date = LocalDate.of(2026, 3, 8);
    private ElectionInfo.Kind kind = ElectionInfo.Kind.FICTIONAL;
    private ElectionInfo.Status status = ElectionInfo.Status.PROVISIONAL;
    private List<String> districts;
    private List<String> parties;
    private int[] magnitudes;
    private int @Nullable [] partySeats;
    private long @Nullable [] populations;
    private @Nullable Integer size;
    private Election.@Nullable PublishedDivisors divisors;
    private List<String> waived = List.of();
    private Rules rules = Rules.DEFAULT;

    private Elections(long[][] votes) {
        this.votes = votes;
        int width = votes[0].length;
        districts =
                IntStream.rangeClosed(1, votes.length).mapToObj(n -> "D" + n).toList();
        parties = IntStream.range(0, width)
                .mapToObj(n -> width > 26 ? "P" + (n + 1) : Character.toString('A' + n))
                .toList();
        magnitudes = new int[votes.length];
        Arrays.fill(magnitudes, 1);
    }

    /** Every district has one seat until {@link #seats} says otherwise. */
    public static Elections of(long[][] votes) {
        return new Elections(votes);
    }

    /** Rows are separated by {@code /} or a line break, and {@code -} is no list: {@code "60 40 / 55 -"}. */
    public static Elections of(String votes) {
        return of(Arrays.stream(votes.strip().split("[/\n]", -1))
                .map(row -> Arrays.stream(row.strip().split(" +", -1))
                        .mapToLong(cell -> cell.equals("-") ? NO_LIST : Long.parseLong(cell))
                        .toArray())
                .toArray(long[][]::new));
    }

    /** Zürich City Parliament, 12 February 2006 (Balinski and Pukelsheim, "Matrices and politics", Table 1). */
    public static Elections zurich2006() {
        var zurich = of("""
                28518 15305 21833 12401  7318  2829 2413 1651
                45541 22060 10450 17319  8661  2816 7418 3173
                26673  8174  4536 10221  4099  1029 9086 1406
                24092  9676 10919  8420  4399  3422 2304 1106
                61738 27906 51252 25486 14223 10508 5483 2454
                42044 31559 12060  9154 11333  9841 2465 5333
                35259 19557 15267  9689  8347  4690 2539 1490
                56547 40144 19744 12559 14762 11998 3623 6226
                13215 10248  3066  2187  4941     0  429 2078
                """)
                .id("zurich-2006")
                .districts("1+2", "3", "4+5", "6", "7+8", "9", "10", "11", "12")
                .parties("SP", "SVP", "FDP", "Grüne", "CVP", "EVP", "AL", "SD")
                .seats(12, 16, 13, 10, 17, 16, 12, 19, 10)
                .support(Rules.Support.ROUNDED);
        zurich.title = Text.of("Zürich City Parliament 2006");
        zurich.date = LocalDate.of(2006, 2, 12);
        zurich.kind = ElectionInfo.Kind.REAL;
        return zurich;
    }

    /** With the divisors that the city published. */
    public static Elections zurich2006Published() {
        return zurich2006()
                .divisors("530", "7000 6900 5000 6600 11200 7580 7800 9000 4000", "1.006 1.002 1.01 0.97 1 0.88 0.8 1");
    }

    /** Seeded votes, for parties of very different sizes with regional strongholds. */
    public static Elections plausible(long seed, int districts, int parties, int seats) {
        var random = new Random(seed);
        var pull = random.doubles(districts, 1, 6).toArray();
        for (int district = 1; district < districts; district++) {
            pull[district] += pull[district - 1];
        }
        var magnitudes = new int[districts];
        Arrays.fill(magnitudes, 1);
        for (int seat = districts; seat < seats; seat++) {
            int found = Arrays.binarySearch(pull, random.nextDouble() * pull[districts - 1]);
            magnitudes[found < 0 ? -found - 1 : found]++;
        }
        var votes = new long[districts][parties];
        for (int district = 0; district < districts; district++) {
            double size = 900.0 * magnitudes[district] * magnitudes[district];
            Arrays.setAll(
                    votes[district],
                    party -> 1 + (long) (size / (party + 1) * StrictMath.exp(0.5 * random.nextGaussian())));
        }
        return of(votes).seats(magnitudes);
    }

    public Elections id(String id) {
        this.id = id;
        return this;
    }

    public Elections status(ElectionInfo.Status status) {
        this.status = status;
        return this;
    }

    public Elections districts(String... ids) {
        districts = List.of(ids);
        return this;
    }

    public Elections parties(String... ids) {
        parties = List.of(ids);
        return this;
    }

    /** The districts' magnitudes. */
    public Elections seats(int... magnitudes) {
        this.magnitudes = magnitudes;
        return this;
    }

    /** The magnitudes come from apportioning {@code size} seats by these populations. */
    public Elections populations(int size, long... populations) {
        this.size = size;
        this.populations = populations;
        return this;
    }

    public Elections partySeats(int... seats) {
        partySeats = seats;
        return this;
    }

    public Elections rules(Rules rules) {
        this.rules = rules;
        return this;
    }

    public Elections support(Rules.Support support) {
        return rules(rules.with(copy -> copy.support = support));
    }

    public Elections rounding(Rounding both) {
        return rounding(both, both);
    }

    public Elections rounding(Rounding superRounding, Rounding subRounding) {
        return rules(rules.with(copy -> {
            copy.superRounding = superRounding;
            copy.subRounding = subRounding;
        }));
    }

    public Elections quorum(Rules.Quorum quorum) {
        return rules(rules.with(copy -> copy.quorum = quorum));
    }

    /** In per cent; either hurdle is enough, and the total is measured in support. */
    public Elections quorum(@Nullable String district, @Nullable String total) {
        return quorum(new Rules.Quorum(
                district == null ? null : new BigDecimal(district),
                total == null ? null : new BigDecimal(total),
                Rules.Quorum.Require.ANY,
                Rules.Quorum.Base.SUPPORT));
    }

    public Elections winnerTakesOne() {
        return rules(rules.with(copy -> copy.winnerTakesOne = true));
    }

    public Elections waived(String... districts) {
        waived = List.of(districts);
        return this;
    }

    public Elections candidateTies(Rules.CandidateTies ties) {
        return rules(rules.with(copy -> copy.candidateTies = ties));
    }

    /** Candidates with these votes, in ballot order, named {@code Candidate 1}, {@code Candidate 2}, …. */
    public Elections candidates(String district, String party, long... votes) {
        candidates.put(
                List.of(district, party),
                IntStream.range(0, votes.length)
                        .mapToObj(n -> District.Candidate.of("Candidate " + (n + 1), votes[n]))
                        .toList());
        return this;
    }

    public Elections progress(String district, int counted, int circles) {
        progress.put(district, new District.Progress(counted, circles));
        return this;
    }

    /** A lot in the superapportionment (no district), for a magnitude (no party) or in a cell. */
    public Elections lot(@Nullable String district, @Nullable String party) {
        return lot(district, party, null);
    }

    public Elections lot(@Nullable String district, @Nullable String party, @Nullable String candidate) {
        lots.add(new Election.Lot(district, party, candidate));
        return this;
    }

    /** Published divisors, separated by spaces, with {@code -} for none. Name the districts and parties first. */
    public Elections divisors(@Nullable String total, String ofDistricts, String ofParties) {
        divisors = new Election.PublishedDivisors(
                total == null ? null : Divisor.parse(total), byId(districts, ofDistricts), byId(parties, ofParties));
        return this;
    }

    public Election build() {
        var about = ElectionInfo.of(title, date).with(info -> {
            info.status = status;
            info.kind = kind;
        });
        return Election.of(id, about).with(election -> {
            election.rules = rules;
            election.parties =
                    IntStream.range(0, parties.size()).mapToObj(this::party).toList();
            election.districts =
                    IntStream.range(0, votes.length).mapToObj(this::district).toList();
            election.size = size;
            election.divisors = divisors;
            election.lots = lots;
            election.waived = waived;
        });
    }

    public CountOutcome tally() {
        return Count.of(build());
    }

    /** The result, which must exist and pass the proof. */
    public Result result() {
        return proved().result();
    }

    public ProvedResult proved() {
        return proved(build());
    }

    public static ProvedResult proved(Election election) {
        var outcome = Count.of(election);
        if (!(outcome instanceof CountOutcome.Done done)) {
            throw new AssertionError(outcome);
        }
        return Proof.prove(election, done.result());
    }

    private District district(int index) {
        var name = districts.get(index);
        var lists = new LinkedHashMap<String, District.PartyList>();
        for (int party = 0; party < parties.size(); party++) {
            if (votes[index][party] != NO_LIST) {
                var named = candidates.getOrDefault(List.of(name, parties.get(party)), List.of());
                lists.put(parties.get(party), District.PartyList.of(votes[index][party], named));
            }
        }
        return District.of(name).with(district -> {
            district.seats = populations == null ? magnitudes[index] : null;
            district.population = populations == null ? null : populations[index];
            district.lists = lists;
            district.progress = progress.get(name);
        });
    }

    private Party party(int index) {
        return Party.of(parties.get(index)).with(party -> party.seats = partySeats == null ? null : partySeats[index]);
    }

    private static Map<String, Divisor> byId(List<String> ids, String divisors) {
        var texts = divisors.split(" +", -1);
        var byId = new LinkedHashMap<String, Divisor>();
        for (int index = 0; index < texts.length; index++) {
            if (!texts[index].equals("-")) {
                byId.put(ids.get(index), Divisor.parse(texts[index]));
            }
        }
        return byId;
    }
}

package org.seatproof.exchange.bazi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seatproof.apportion.Rounding;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Reading;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.exchange.delivery.ElectionDay;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;

/** Writes an election as the problem that BAZI must solve to check it. */
public final class BaziWriter {
    /** The title is the only place in which the file can say that its figures are not an election's. */
    static final String NOT_REAL = " [not a real result]";

    static final String SCALED = " [votes times ";

    /**
     * A .bazi file.
     *
     * @param remarks sentences on where the file is not simply the election
     */
    public record BaziFile(String text, List<String> remarks) {}

    private final Election election;
    private final Result result;
    private final Problems problems;
    private final Location whole;
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, Result.PartyResult> parties = new LinkedHashMap<>();

    private BaziWriter(Election election, Result result, String file, Problems problems) {
        this.election = election;
        this.result = result;
        this.problems = problems;
        this.whole = Location.of(file);
        result.parties().stream().filter(Result.PartyResult::eligible).forEach(party -> parties.put(party.id(), party));
    }

    /**
     * The file, or why there can be none.
     *
     * @param file the election's name in messages
     * @param proved our result, for what BAZI cannot work out: magnitudes, the quorum and the guaranteed lists
     */
    public static Reading<BaziFile> of(String file, ProvedResult proved) {
        return Problems.gather(problems -> new BaziWriter(proved.election(), proved.result(), file, problems).write());
    }

    private BaziFile write() {
        var rules = election.rules();
        if (result.stage() == Result.Stage.VOTES) {
            throw problems.fatal(
                    whole,
                    "a district has no votes yet, or its seats await a lot, so there is nothing to check",
                    "Export the election once that is settled.");
        }
        if (result.seatsGiven() && rules.winnerTakesOne()) {
            throw problems.fatal(
                    whole,
                    "a .bazi file cannot hold both the parties' given seats and the majority condition",
                    "Remove \"seats\" from the parties, so that BAZI apportions them too.");
        }
        long factor = rules.support() == Rules.Support.EXACT && !result.seatsGiven() ? voteFactor() : 1;
        var about = election.about();
        var title = Cell.tidy(about.title().in("en"))
                + (about.kind() == ElectionInfo.Kind.REAL ? "" : NOT_REAL)
                + (factor == 1 ? "" : SCALED + factor + "]");
        var out = new StringBuilder("=ENCODING= UTF-8\n");
        out.append("=TITLE= ").append(title);
        out.append(ElectionDay.in(title).equals(Optional.of(about.date())) ? "" : ", " + about.date());
        out.append("\n=METHOD= ").append(method(rules.superRounding()));
        out.append(rules.superRounding() == rules.subRounding() ? "" : "+" + method(rules.subRounding()));
        out.append("\n=OUTPUT= vertical, Div/Quota, codes\n=INPUT= Party, Votes, ");
        out.append(result.seatsGiven() ? "min(global)" : rules.winnerTakesOne() ? "min" : "---");
        out.append("\n=DISTRICTOPTION= ").append(rules.support() == Rules.Support.VOTES ? "biprop" : "NZZ");
        out.append('\n');
        writeDistricts(out, factor);
        remarkOnOmissions();
        return new BaziFile(out.append("=END=\n").toString(), List.copyOf(remarks));
    }

    private void writeDistricts(StringBuilder out, long factor) {
        var partyNames = safeNames(parties.keySet());
        var districtNames = safeNames(
                result.districts().stream().map(Result.DistrictResult::id).toList());
        var cells = result.cells().stream()
                .filter(cell -> parties.containsKey(cell.party()))
                .collect(Collectors.groupingBy(Result.Cell::district));
        for (var district : result.districts()) {
            if (district.seats() == 0 && election.rules().support() != Rules.Support.VOTES) {
                remarks.add(English.quoted(district.id()) + " has no seats, adds no support, and is left out.");
                continue;
            }
            out.append(
                    "=DISTRICT= " + districtNames.get(district.id()) + "\n=SEATS= " + district.seats() + "\n=DATA=\n");
            var lists = cells.getOrDefault(district.id(), List.of());
            var guaranteed = guaranteed(district, lists);
            for (var list : lists) {
                out.append('"' + partyNames.get(list.party()) + "\" " + list.votes() * factor);
                if (result.seatsGiven()) {
                    out.append(' ').append(party(list).seats());
                } else if (election.rules().winnerTakesOne()) {
                    out.append(guaranteed.contains(list) ? " 1" : " 0");
                }
                out.append('\n');
            }
        }
    }

    private Result.PartyResult party(Result.Cell list) {
        return Objects.requireNonNull(parties.get(list.party()));
    }

    private List<Result.Cell> guaranteed(Result.DistrictResult district, List<Result.Cell> lists) {
        long most = lists.stream().mapToLong(Result.Cell::votes).max().orElse(0);
        var strongest = lists.stream().filter(list -> list.votes() == most).toList();
        return strongest.size() > district.seats() || result.waived().contains(district.id())
                ? List.of()
                : strongest.stream().filter(list -> party(list).seats() > 0).toList();
    }

    /**
     * BAZI always rounds voter numbers. Ten times the votes keep one more digit of them and change nothing else, so
     * the least such factor is sought at which that rounding no longer moves a party's seat.
     */
    private long voteFactor() {
        long most = result.cells().stream().mapToLong(Result.Cell::votes).reduce(1, Math::max);
        for (long factor = 1; factor <= Limits.VOTES / most; factor *= 10) {
            var rounded = withRoundedSupport(factor);
            if (Count.of(rounded) instanceof CountOutcome.Done done
                    && hasOurPartySeats(Proof.prove(rounded, done.result()).result())) {
                remarks.add(
                        factor == 1
                                ? "BAZI rounds each voter number, which this election's rules do not. Here that moves no seat."
                                : "BAZI rounds each voter number, which would move a seat here. All votes are therefore"
                                        + " multiplied by " + factor
                                        + ", which keeps more digits and the same proportions.");
                return factor;
            }
        }
        remarks.add("BAZI rounds each voter number, which this election's rules do not. Expect other seats from it.");
        return 1;
    }

    /** The election as BAZI counts it. Lots and guarantees are left out: only the parties' seats are compared. */
    private Election withRoundedSupport(long factor) {
        var votes = new HashMap<String, Map<String, Long>>();
        result.cells().stream()
                .filter(cell -> parties.containsKey(cell.party()))
                .forEach(cell -> votes.computeIfAbsent(cell.district(), none -> new LinkedHashMap<>())
                        .put(cell.party(), cell.votes() * factor));
        var districts = result.districts().stream()
                .filter(district -> district.seats() > 0)
                .map(d -> District.of(d.id(), d.seats(), votes.getOrDefault(d.id(), Map.of())))
                .toList();
        var rules = election.rules().with(copy -> {
            copy.support = Rules.Support.ROUNDED;
            copy.quorum = Rules.Quorum.NONE;
            copy.winnerTakesOne = false;
            copy.preset = null;
        });
        return Election.of(election.id(), election.about()).with(copy -> {
            copy.rules = rules;
            copy.parties = parties.keySet().stream().map(Party::of).toList();
            copy.districts = districts;
        });
    }

    private boolean hasOurPartySeats(Result rounded) {
        return rounded.parties().stream().allMatch(theirs -> {
            var ours = Objects.requireNonNull(parties.get(theirs.id()));
            return theirs.seats() == ours.seats() - (ours.tie() == Result.Tie.WON ? 1 : 0)
                    && (theirs.tie() == null) == (ours.tie() == null);
        });
    }

    private void remarkOnOmissions() {
        var out = result.parties().stream()
                .filter(party -> !party.eligible())
                .map(party -> English.quoted(party.id()))
                .toList();
        if (!out.isEmpty()) {
            remarks.add(
                    "BAZI has no quorum, so the parties that miss it are left out: " + String.join(", ", out) + ".");
        }
        if (result.outcome() != Result.Outcome.UNIQUE) {
            remarks.add("BAZI draws no lots. It marks tied seats with + and -, or prints several results.");
        }
    }

    /** BAZI has no escapes, cuts a name at a colon, and takes a leading plus for an alliance. */
    private Map<String, String> safeNames(Collection<String> ids) {
        var names = new HashMap<String, String>();
        var taken = new HashSet<String>();
        for (var id : ids) {
            var safe = Cell.tidy(id).replace('"', '\'').replace(':', ';').replaceFirst("^(?=\\+|$)", "_");
            var name = safe;
            for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                name = safe + " (" + n + ")";
            }
            if (!name.equals(id)) {
                remarks.add(English.quoted(Cell.tidy(id)) + " is written " + English.quoted(name) + ".");
            }
            names.put(id, name);
        }
        return names;
    }

    private static String method(Rounding rounding) {
        return switch (rounding) {
            case STANDARD -> "DivStd";
            case DOWN -> "DivDwn";
            case UP -> "DivUp";
            case GEOMETRIC -> "DivGeo";
            case HARMONIC -> "DivHar";
        };
    }
}

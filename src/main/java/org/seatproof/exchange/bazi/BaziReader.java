package org.seatproof.exchange.bazi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;
import org.seatproof.election.Ballots;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.exchange.bazi.BaziLines.Keyword;
import org.seatproof.exchange.bazi.BaziLines.Line;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.exchange.delivery.ElectionDay;

/** Reads a .bazi file, and refuses the settings that have no counterpart among our rules. */
public final class BaziReader {
    private static final Pattern LIST = Pattern.compile("\\+? ?(?:\"([^\"]*)\"|([^\" ]+)) (\\S+)(?: (.+))?");

    private static final Pattern WHOLE = Pattern.compile("([0-9]{1,15})(\\.0*)?");

    /** What the column after the votes holds. */
    private enum ThirdColumn {
        NOTHING,
        LIST_MINIMUM,
        PARTY_MINIMUM,
        SEATS_TO_COMPARE,
        UNSUPPORTED
    }

    private final BaziLines file;
    private final Delivery delivery;
    private final Problems problems;
    private final ThirdColumn thirdColumn;
    private final List<String> districtsWithoutGuarantee = new ArrayList<>();
    private boolean anyGuarantee;
    private boolean warnedOfLeftOver;

    private BaziReader(BaziLines file, Delivery delivery, Problems problems) {
        this.file = file;
        this.delivery = delivery;
        this.problems = problems;
        var items = setting(Keyword.INPUT).text().toLowerCase(Locale.ROOT).split("[,;]", -1);
        thirdColumn = switch (items.length < 3 ? "" : items[2].strip()) {
            case "", "-", "--", "---" -> ThirdColumn.NOTHING;
            case "min", "minimum", "min(local)", "min(lokal)", "mindestbedingung" -> ThirdColumn.LIST_MINIMUM;
            case "min(global)", "supermin" -> ThirdColumn.PARTY_MINIMUM;
            case "naive", "naiv", "diff", "etc", "3rdcol" -> ThirdColumn.SEATS_TO_COMPARE;
            default -> ThirdColumn.UNSUPPORTED;
        };
    }

    /** Whether a line of this text starts with one of BAZI's keys. */
    public static boolean isOne(String head) {
        return head.lines()
                .anyMatch(line -> Keyword.of(line.strip().split("\\s", 2)[0]).isPresent());
    }

    public static void read(String name, byte[] bytes, Delivery delivery, Problems problems) {
        new BaziReader(BaziLines.read(name, bytes, problems), delivery, problems).read();
    }

    private Line setting(Keyword key) {
        return file.settings().getOrDefault(key, new Line("", file.whole()));
    }

    private void read() {
        var support = support();
        var steps = setting(Keyword.METHOD).text().split("\\+", 2);
        var upper = rounding(steps[0]);
        var lower = rounding(steps[steps.length - 1]);
        file.districts().forEach(this::readDistrict);
        problems.stopAtErrors();
        checkPartySeats();
        var title = setting(Keyword.TITLE).text();
        delivery.invented = title.contains(BaziWriter.NOT_REAL) || title.contains(BaziWriter.SCALED);
        if (anyGuarantee && !districtsWithoutGuarantee.isEmpty()) {
            problems.doubt(
                    setting(Keyword.INPUT).at(),
                    "the strongest list is guaranteed a seat, but not in "
                            + String.join(", ", districtsWithoutGuarantee),
                    "The majority condition is imported for all districts. If the office lifted it there, name them"
                            + " under \"waived:\" in the election file.",
                    "source-guarantees");
        }
        delivery.notes.add("BAZI has no quorum, so parties that missed one are probably not in the source.");
        delivery.rules = Rules.DEFAULT.with(rules -> {
            rules.support = support;
            rules.superRounding = upper;
            rules.subRounding = lower;
            rules.winnerTakesOne = anyGuarantee;
        });
    }

    private Rules.Support support() {
        var option = setting(Keyword.DISTRICTOPTION);
        return switch (option.text().toLowerCase(Locale.ROOT)) {
            case "nzz" -> Rules.Support.ROUNDED;
            case "biprop" -> Rules.Support.VOTES;
            default ->
                throw problems.fatal(
                        option.at(),
                        "this is not a biproportional problem: =DISTRICTOPTION= is "
                                + (option.text().isEmpty() ? "missing" : English.quoted(option.text())),
                        "Only \"NZZ\" and \"biprop\" apportion all districts together.");
        };
    }

    private Rounding rounding(String method) {
        return switch (method.strip().toLowerCase(Locale.ROOT)) {
            case "divstd", "webster", "sainte-lague", "sainte-laguë" -> Rounding.STANDARD;
            case "divdwn", "divabr", "jefferson", "d'hondt", "hagenbach-bischoff" -> Rounding.DOWN;
            case "divup", "divupw", "divauf", "adams" -> Rounding.UP;
            case "divgeo", "hill", "huntington", "hill-huntington", "hill/huntington" -> Rounding.GEOMETRIC;
            case "divhar", "dean" -> Rounding.HARMONIC;
            default ->
                throw problems.fatal(
                        setting(Keyword.METHOD).at(),
                        method.isBlank()
                                ? "=METHOD= is missing"
                                : English.quoted(method.strip()) + " is not one rounding that seatproof has",
                        "Name one of DivStd, DivDwn, DivUp, DivGeo and DivHar, or one for each step, as in"
                                + " \"=METHOD= DivDwn+DivStd\".");
        };
    }

    private void readDistrict(BaziLines.Block block) {
        var typed = block.name().text().replace("\"", "").strip();
        var name = typed.isEmpty() ? "District " + (delivery.contests.size() + 1) : typed;
        var seats = block.seats().stream().map(line -> count(line.text(), line)).toList();
        var contest = Contest.summed(block.name().at(), name, seats.isEmpty() ? null : seats.get(0));
        if (seats.size() > 1) {
            problems.error(block.seats().get(1).at(), contest.label() + " has its seats twice", "Keep one.");
        }
        if (delivery.contests.putIfAbsent(name, contest) != null) {
            problems.error(contest.at, "the district " + contest.label() + " is given twice", "Rename or remove one.");
        }
        var title = setting(Keyword.TITLE).text();
        contest.body = new Contest.Body("", title.isEmpty() ? null : Text.of(title), null, null);
        contest.date = ElectionDay.in(title).orElse(null);
        var votes = new LinkedHashMap<String, Long>();
        var least = new LinkedHashMap<String, Long>();
        block.lists().forEach(line -> readList(line, contest, votes, least));
        if (!votes.isEmpty()) {
            contest.count(
                    Contest.WHOLE,
                    new Contest.Counted(contest.at, Ballots.UNKNOWN, votes, Map.of(), Map.of()),
                    problems);
        }
        if (thirdColumn == ThirdColumn.LIST_MINIMUM && !problems.anyError()) {
            checkGuarantees(contest, votes, least);
        }
    }

    private void readList(Line line, Contest contest, Map<String, Long> votes, Map<String, Long> least) {
        var fields = LIST.matcher(line.text());
        var typed = !fields.matches() ? "" : fields.group(1) != null ? fields.group(1) : fields.group(2);
        var party = typed.substring(typed.lastIndexOf(':') + 1).strip();
        if (party.isEmpty() || (thirdColumn == ThirdColumn.NOTHING && !isLeftOver(fields.group(4)))) {
            problems.error(
                    line.at(),
                    "this line is not a list's name and its votes",
                    "Write it as \"Alder Party\" 5200: a name with spaces in quotes, and the votes without separators.");
            return;
        }
        if (votes.containsKey(party)) {
            delivery.notes.add("Lines that share a party's name within a district are added up, as BAZI does.");
        }
        var delivered = contest.lists.computeIfAbsent(party, same -> new DeliveredList(line.at(), "", party));
        votes.merge(party, count(fields.group(3), line), (a, b) -> Math.min(a + b, Limits.VOTES + 1));
        if (fields.group(4) == null) {
            return;
        }
        switch (thirdColumn) {
            case NOTHING -> warnOfLeftOver(line);
            case LIST_MINIMUM -> least.merge(party, count(fields.group(4), line), Long::sum);
            case PARTY_MINIMUM ->
                delivery.partySeats.merge(
                        party, (int) Math.min(count(fields.group(4), line), Limits.SEATS + 1L), Math::max);
            case SEATS_TO_COMPARE ->
                delivered.seats = count(fields.group(4), line) + (delivered.seats == null ? 0 : delivered.seats);
            default ->
                throw problems.fatal(
                        setting(Keyword.INPUT).at(),
                        "the third column sets a condition that seatproof does not have",
                        "It can be \"min\" with 1 on each district's strongest list, \"min(global)\" with each party's"
                                + " seats, \"naive\" or \"---\".");
        }
    }

    /**
     * BAZI keeps a third column's figures when it is switched off. They are numbers of seats, so three digits are more
     * likely the rest of votes that were typed with a space, as in "1 310".
     */
    private static boolean isLeftOver(@Nullable String third) {
        return third == null || third.matches("[0-9]{1,2}(\\.\\.[0-9]+)?");
    }

    private void warnOfLeftOver(Line line) {
        if (!warnedOfLeftOver) {
            problems.warning(
                    line.at(),
                    "the third column's figures are ignored, since =INPUT= gives it no meaning",
                    "Check that the figure before this one is the list's votes.",
                    "source-third-column");
        }
        warnedOfLeftOver = true;
    }

    /** In this format a point is always a decimal point. */
    private long count(String text, Line line) {
        var whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return Long.parseLong(whole.group(1));
        }
        problems.error(
                line.at(),
                English.quoted(text) + " is not a whole number in plain digits",
                "Write it without separators or fractions, and put a name that has spaces in quotes.");
        return 0;
    }

    /** The only minimum that the rules can express is the majority condition: one seat for the strongest list. */
    private void checkGuarantees(Contest contest, Map<String, Long> votes, Map<String, Long> least) {
        long most = votes.values().stream().mapToLong(Long::longValue).max().orElse(0);
        var strongest = votes.keySet().stream()
                .filter(party -> most > 0 && votes.getOrDefault(party, 0L) == most)
                .toList();
        least.values().removeIf(seats -> seats == 0);
        least.forEach((party, seats) -> {
            if (seats > 1 || !strongest.contains(party)) {
                problems.error(
                        Objects.requireNonNull(contest.lists.get(party)).at,
                        "seatproof can guarantee only one seat, and only to a district's strongest list",
                        "Set this list's least seats to 0, or use BAZI for this problem.");
            }
        });
        anyGuarantee |= !least.isEmpty();
        int expected = contest.seats != null && strongest.size() > contest.seats ? 0 : strongest.size();
        if (least.size() != expected) {
            districtsWithoutGuarantee.add(contest.label());
        }
    }

    /** The parties' minimums are read as their exact seats, so they must add up to the whole parliament. */
    private void checkPartySeats() {
        long given = delivery.partySeats.values().stream().mapToLong(n -> n).sum();
        long size = delivery.contests.values().stream()
                .mapToLong(contest -> contest.seats == null ? 0 : contest.seats)
                .sum();
        if (given == 0) {
            delivery.partySeats.clear();
        } else if (given != size) {
            problems.error(
                    setting(Keyword.INPUT).at(),
                    "the parties' least seats come to " + given + " of " + size + ", and seatproof has no such floor",
                    "Give every party its exact seats, or none.");
        }
    }
}

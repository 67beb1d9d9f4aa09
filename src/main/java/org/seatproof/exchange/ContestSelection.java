package org.seatproof.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.exchange.delivery.OmittedPlaces;
import org.seatproof.input.table.sheet.Cell;

/** Picks the contests that are the districts of one parliament, and refuses a mixture. */
final class ContestSelection {
    private static final int MAX_TITLES_LISTED = 8;

    private ContestSelection() {}

    /** @param earlier the election that is being updated, which knows the places that a source leaves out */
    static List<Contest> of(
            Delivery delivery, ImportOptions options, @Nullable Election earlier, Location whole, Problems problems) {
        var only = options.only();
        var all = List.copyOf(delivery.contests.values());
        var contests = all.stream()
                .filter(contest -> only == null || titleContains(contest, Cell.tidy(only)))
                .toList();
        if (contests.isEmpty()) {
            throw all.isEmpty() || only == null
                    ? problems.fatal(
                            whole,
                            "the source holds no proportional election",
                            "Export the results of the parliament's districts.")
                    : problems.fatal(
                            whole, "no election's title contains " + English.quoted(only), adviceToChoose(all));
        }
        if (contests.size() > Limits.DISTRICTS) {
            throw problems.fatal(
                    whole,
                    "there are more districts than the limit of " + Limits.DISTRICTS,
                    "Choose one parliament with --only.");
        }
        checkOneBody(contests, delivery.circlesAreExclusive, problems);
        for (var contest : contests) {
            if (contest.listUnionAt != null && !options.whatIf()) {
                throw problems.fatal(
                        contest.listUnionAt,
                        contest.label() + " has list unions, so it is not a biproportional election",
                        "Alliances within a district belong to another method, such as the National Council's."
                                + " seatproof would give other seats than the law does. To study that, add --what-if.");
            }
        }
        if (contests.stream().anyMatch(contest -> contest.listUnionAt != null)) {
            delivery.notes.add("The source's list unions are passed over.");
        }
        if (delivery.omitsUncounted) {
            var omitted = new OmittedPlaces(contests, whole, problems);
            if (options.status() != null && options.status() != ElectionInfo.Status.INTERIM) {
                omitted.countCirclesOfZeros();
            }
            if (earlier != null) {
                omitted.addFrom(earlier);
            }
            if (only == null && !delivery.leftOut) {
                omitted.addDistricts(options.seats());
            }
            omitted.warnOfUnknownExtent(options.status(), earlier != null);
            contests = omitted.contests();
        }
        if (contests.size() == 1) {
            problems.warning(
                    whole, "the source has only one district", "If the parliament has more, give all their files.");
        }
        return contests;
    }

    private static boolean titleContains(Contest contest, String part) {
        return Stream.of(contest.title, contest.body.title())
                .filter(Objects::nonNull)
                .flatMap(text -> text.byLanguage().values().stream())
                .anyMatch(title -> title.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)));
    }

    private static void checkOneBody(List<Contest> contests, boolean circlesAreExclusive, Problems problems) {
        var first = contests.get(0);
        var contestByCircle = new HashMap<String, Contest>();
        for (var contest : contests) {
            if (!contest.body.key().equals(first.body.key()) || !Objects.equals(contest.date, first.date)) {
                throw problems.fatal(
                        contest.at,
                        contest.label() + " and " + first.label() + " differ in their parliament or their date",
                        adviceToChoose(contests));
            }
            for (var circle : contest.circles.entrySet()) {
                var other = contestByCircle.putIfAbsent(circle.getKey(), contest);
                // The key 0 is the voters abroad, who may vote in every district.
                if (other == null
                        || circle.getKey().isEmpty()
                        || circle.getKey().equals("0")) {
                    continue;
                }
                var cause = English.quoted(circle.getValue()) + " votes in both " + other.label() + " and "
                        + contest.label();
                if (circlesAreExclusive && first.body.key().isEmpty()) {
                    throw problems.fatal(contest.at, cause + ", so these are two elections", adviceToChoose(contests));
                }
                if (first.body.key().isEmpty()) {
                    problems.warning(contest.at, cause, "If these are two elections, choose one with --only.");
                }
            }
        }
    }

    private static String adviceToChoose(List<Contest> contests) {
        var titles = contests.stream()
                .map(contest -> Optional.ofNullable(contest.body.title())
                        .map(title -> English.quoted(title.in("")))
                        .orElseGet(contest::label))
                .distinct()
                .toList();
        return "Choose one parliament with --only and a part of its title. There are "
                + String.join(", ", titles.subList(0, Math.min(MAX_TITLES_LISTED, titles.size())))
                + (titles.size() > MAX_TITLES_LISTED ? " and more." : ".");
    }
}

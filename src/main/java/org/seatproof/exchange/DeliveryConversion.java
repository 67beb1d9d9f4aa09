package org.seatproof.exchange;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Suggestions;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.KnownParties;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.table.sheet.Cell;

/**
 * Makes an election of a delivery and the user's options, and asks in one run for all that both leave open.
 *
 * @param earlier the election whose figures are being updated
 */
record DeliveryConversion(
        Delivery delivery, ImportOptions options, @Nullable Election earlier, Location whole, Problems problems) {
    private static final int MOST_NAMED = 8;
    private static final String TEST_MARK = " (test data)";

    ImportedElection election(String origin) {
        var contests = ContestSelection.of(delivery, options, earlier, whole, problems);
        var names = districtNames(contests);
        var seats = magnitudes(contests, names);
        var grouping = ListGrouping.of(contests, delivery, options, problems);
        var title = earlier != null ? earlier.about().title() : title(contests);
        var date = date(contests.get(0));
        problems.stopAtErrors();
        var districts = new ArrayList<District>();
        var stated = new ArrayList<ImportedElection.Stated>();
        for (int i = 0; i < contests.size(); i++) {
            var summed = new CircleSums(contests.get(i), names.get(i), seats.get(i), grouping, problems);
            districts.add(summed.district());
            stated.addAll(summed.stated());
        }
        var parties = withAwaitedParties(grouping, districts);
        if (parties.isEmpty()) {
            throw problems.fatal(whole, "the source has no lists", "Export it again once the lists are entered.");
        }
        var about = about(title, date, status(contests, districts));
        var rules = earlier != null
                ? new AssumedRules(earlier.rules(), "They are those of the election file.")
                : AssumedRules.of(contests, delivery, options, date, whole, problems);
        var election =
                ImportedElection.election(about, rules.rules(), leftToRight(withOthersMarked(parties)), districts);
        var imported =
                new ImportedElection(election, origin, rules.basis(), List.copyOf(delivery.notes), stated, options);
        if (!ElectionYaml.isWithinLimits(imported)) {
            problems.error(
                    whole,
                    "this is more than an election file may hold",
                    "Keep the figures in tables, and name those under \"votes:\" and \"candidates:\".");
        }
        return imported;
    }

    static void checkLength(String name, Location at, Problems problems) {
        if (name.isEmpty() || name.length() > Limits.ID_LENGTH) {
            problems.error(
                    at,
                    "the name " + English.quoted(name) + " does not have from 1 to " + Limits.ID_LENGTH + " characters",
                    "Correct it in the source.");
        }
    }

    /** The first kind of name that every district has, and no two share. */
    private List<Text> districtNames(List<Contest> contests) {
        for (int kind = 0; kind < contests.get(0).names.size(); kind++) {
            var names = new LinkedHashMap<String, Text>();
            for (var contest : contests) {
                Optional.ofNullable(contest.names.get(kind)).ifPresent(name -> names.put(name.in(""), name));
            }
            if (names.size() == contests.size()) {
                names.keySet().forEach(id -> checkLength(id, whole, problems));
                return List.copyOf(names.values());
            }
        }
        throw problems.fatal(whole, "two districts have the same name", "Give each its own name in the source.");
    }

    private List<Integer> magnitudes(List<Contest> contests, List<Text> names) {
        var ids = names.stream().map(name -> name.in("")).toList();
        options.seats().keySet().stream()
                .filter(typed -> !ids.contains(typed))
                .forEach(typed -> problems.error(
                        whole,
                        "--seats names the district " + English.quoted(typed) + ", which the source does not have",
                        Suggestions.didYouMean(typed, ids) + "Write --seats \"DISTRICT=N\"."));
        var seats = new ArrayList<Integer>();
        var missing = new ArrayList<String>();
        for (int i = 0; i < contests.size(); i++) {
            var stated = contests.get(i).seats;
            var given = options.seats()
                    .getOrDefault(ids.get(i), stated == null ? seatsKnownOtherwise(ids.get(i), contests.get(i)) : null);
            if (stated == null && given == null) {
                missing.add(ids.get(i));
            } else if (given != null && (given < 0 || (stated != null && stated != given.longValue()))) {
                problems.error(
                        contests.get(i).at,
                        "--seats gives " + English.quoted(ids.get(i)) + " " + given + " seats, which "
                                + (stated == null ? "is negative" : "is not the source's " + stated),
                        "Correct the one that is wrong.");
            }
            seats.add(
                    stated != null ? (int) Math.min(stated, Limits.SEATS + 1L) : Objects.requireNonNullElse(given, 0));
        }
        if (missing.isEmpty()) {
            checkSize(
                    seats.stream().mapToLong(n -> n).sum(), contests.get(0).body.seats());
        } else {
            problems.error(
                    whole,
                    "the source does not give the seats of "
                            + English.first(
                                    MOST_NAMED,
                                    missing.stream().map(English::quoted).toList()),
                    "Add --seats \"" + missing.get(0)
                            + "=N\" for each, or a second table with the columns \"district\" and \"seats\"."
                            + (options.whatIf()
                                    ? " A study can also add up the seats won: name them with --column seatsWon=HEADING."
                                    : ""));
        }
        return seats;
    }

    /** From the file that is being updated, or, for a study, as the sum of the seats won. */
    private @Nullable Integer seatsKnownOtherwise(String id, Contest contest) {
        var seats = earlierSeats(id);
        long won = contest.lists.values().stream()
                .mapToLong(list -> Math.min(Objects.requireNonNullElse(list.seats, 0L), Limits.SEATS + 1L))
                .sum();
        return seats == null && options.whatIf() && won > 0
                ? Integer.valueOf((int) Math.min(won, Limits.SEATS + 1L))
                : seats;
    }

    /** While a district has not begun, a party that the source names may have no list yet. */
    private List<Party> withAwaitedParties(ListGrouping grouping, List<District> districts) {
        var parties = new LinkedHashMap<String, Party>();
        grouping.parties().forEach(party -> parties.put(party.id(), party));
        var listed = grouping.partyOf().keySet().stream().map(list -> list.name).collect(Collectors.toSet());
        if (districts.stream().anyMatch(district -> district.lists().isEmpty() && district.progress() != null)) {
            delivery.partyOrder.stream()
                    .filter(name -> !listed.contains(name))
                    .map(name -> options.parties().getOrDefault(name, name))
                    .forEach(id -> parties.putIfAbsent(id, Party.of(id)));
        }
        return List.copyOf(parties.values());
    }

    /** The order of the parties is their seating order. Those that do not compete come last. */
    private static List<Party> leftToRight(List<Party> parties) {
        var order = KnownParties.leftToRight(parties.stream().map(Party::id).toList());
        return parties.stream()
                .sorted(Comparator.comparing((Party party) -> !party.competes())
                        .thenComparing(party -> order.indexOf(party.id())))
                .toList();
    }

    /** A study takes a label such as "Others" for what it says, unless --party names it. */
    private List<Party> withOthersMarked(List<Party> parties) {
        var ids = parties.stream().map(Party::id).toList();
        options.others().stream()
                .filter(typed -> !ids.contains(typed))
                .forEach(typed -> problems.error(
                        whole,
                        "--others names the party " + English.quoted(typed) + ", which the source does not have",
                        Suggestions.didYouMean(typed, ids)
                                + "To join several labels under this name, add --party \"LIST=" + typed
                                + "\" for each."));
        var marked = new ArrayList<Party>();
        for (var party : parties) {
            boolean others = options.others().contains(party.id())
                    || (options.whatIf()
                            && NonPartyLabels.isForOthers(party.id())
                            && !options.parties().containsKey(party.id()));
            if (others && earlier == null) {
                delivery.notes.add(
                        English.quoted(party.id()) + " counts in the shares, but does not compete for seats.");
            }
            marked.add(party.with(copy -> copy.competes = !others));
        }
        return marked;
    }

    private @Nullable Integer earlierSeats(String id) {
        return Stream.ofNullable(earlier)
                .flatMap(election -> election.districts().stream())
                .filter(district -> district.id().equals(id))
                .findFirst()
                .map(District::seats)
                .orElse(null);
    }

    private void checkSize(long size, @Nullable Long stated) {
        if (size == 0 || size > Limits.SEATS) {
            problems.error(
                    whole,
                    size == 0 ? "no district has a seat" : "there are more seats than the limit of " + Limits.SEATS,
                    "Check that the seats are not votes, or the other way round.");
        } else if (stated != null && stated != size) {
            var cause = "the districts have " + size + " seats, but the parliament has " + stated;
            // Districts that elect by majority explain a gap, as does the user's own choice.
            if (options.only() != null || delivery.leftOut) {
                problems.warning(whole, cause, "Add the seats that are filled otherwise to the election file.");
            } else {
                problems.error(whole, cause, "A district is missing, or the file is cut off. Export it again.");
            }
        }
    }

    private Text title(List<Contest> contests) {
        if (options.title() != null && !Cell.tidy(options.title()).isEmpty()) {
            return Text.of(Cell.tidy(options.title()));
        }
        var title = contests.get(0).body.title();
        title = title != null ? title : contests.size() == 1 ? contests.get(0).title : sharedTitle(contests);
        if (title == null) {
            problems.error(whole, "the source does not name the election", "Add --title \"…\".");
        }
        return Objects.requireNonNullElse(title, Text.of(""));
    }

    /** What every district's title says before a comma, a colon or a dash. */
    private static @Nullable Text sharedTitle(List<Contest> contests) {
        var starts = contests.stream()
                .map(contest -> contest.title == null
                        ? ""
                        : contest.title.in("").split(",|:| [-–(]", 2)[0].strip())
                .distinct()
                .toList();
        return starts.size() == 1 && !starts.get(0).isEmpty() ? Text.of(starts.get(0)) : null;
    }

    private LocalDate date(Contest contest) {
        var date = options.date() != null ? options.date() : contest.date;
        if (date == null && earlier != null) {
            return earlier.about().date();
        }
        if (date == null) {
            problems.error(
                    whole,
                    "the source does not give the day of the election, or not beyond doubt",
                    "Add --date YYYY-MM-DD.");
        } else if (contest.date != null && !date.equals(contest.date)) {
            problems.warning(whole, "--date replaces the source's date, " + contest.date, "Check that this is meant.");
        }
        return Objects.requireNonNullElse(date, LocalDate.EPOCH);
    }

    private ElectionInfo.Status status(List<Contest> contests, List<District> districts) {
        var stated = Collections.min(contests.stream().map(c -> c.status).toList());
        if (districts.stream().allMatch(district -> district.progress() == null)) {
            return Objects.requireNonNullElse(options.status(), stated);
        }
        long counted = contests.stream().mapToLong(c -> c.counted.size()).sum();
        long circles =
                contests.stream().mapToLong(c -> Math.max(1, c.circles.size())).sum();
        var cause =
                "only " + counted + " of " + circles + (circles == contests.size() ? " districts" : " counting circles")
                        + " are counted, so the result is interim";
        if (options.status() == null) {
            problems.warning(whole, cause, "Import again as more come in.");
        } else if (options.status() != ElectionInfo.Status.INTERIM) {
            problems.error(whole, cause, "Leave out --status, or import the complete count.");
        }
        return ElectionInfo.Status.INTERIM;
    }

    private ElectionInfo about(Text title, LocalDate date, ElectionInfo.Status status) {
        var marked = new LinkedHashMap<>(title.byLanguage());
        if (delivery.test) {
            marked.replaceAll((language, text) -> text + TEST_MARK);
            problems.warning(
                    whole,
                    "this is a test delivery, so the election is marked as fictional",
                    "For a real result, export from the live system.");
        }
        var kind = delivery.test || delivery.invented || options.fictional()
                ? ElectionInfo.Kind.FICTIONAL
                : options.whatIf() ? ElectionInfo.Kind.WHAT_IF : ElectionInfo.Kind.REAL;
        boolean timed = status == ElectionInfo.Status.INTERIM
                || (earlier != null && earlier.about().countedAt() != null);
        var countedAt = options.countedAt() != null ? options.countedAt() : timed ? delivery.exportedAt : null;
        if (options.countedAt() != null && options.countedAt().toLocalDate().isBefore(date)) {
            problems.error(whole, "--counted-at is before the day of the election, " + date, "Correct one of the two.");
        }
        var source = Cell.tidy(Objects.requireNonNullElse(options.source(), ""));
        return ImportedElection.about(new Text(marked), date, status, kind, countedAt)
                .with(about -> about.source = source.isEmpty() ? null : Text.of(source));
    }
}

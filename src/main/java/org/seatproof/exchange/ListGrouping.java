package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.problem.Suggestions;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.text.English;

/**
 * Groups the districts' lists into parties. No format states this: in law the name decides, and most cantons also give
 * a party's lists one number. So lists are grouped unasked only where the two agree.
 */
record ListGrouping(List<Party> parties, Map<DeliveredList, String> partyOf) {

    static ListGrouping of(List<Contest> contests, Delivery delivery, ImportOptions options, Problems problems) {
        var slates = contests.stream()
                .flatMap(contest -> contest.slates.values().stream())
                .toList();
        var names = slates.stream().map(slate -> slate.name).collect(Collectors.toCollection(LinkedHashSet::new));
        var whole = Location.of(contests.get(0).at.file());
        for (var typed : options.parties().keySet()) {
            if (!names.contains(typed)) {
                problems.error(
                        whole,
                        "--party names the list " + English.quoted(typed) + ", which the source does not have",
                        Suggestions.didYouMean(typed, names) + "Write --party \"LIST=PARTY\".");
            }
        }
        Function<DeliveredList, String> name =
                slate -> Cell.tidy(options.parties().getOrDefault(slate.name, slate.name));
        var partyOf = new LinkedHashMap<DeliveredList, String>();
        slates.forEach(slate -> partyOf.put(slate, name.apply(slate)));
        if (options.groupBy() == ImportOptions.GroupBy.NUMBER) {
            groupByNumber(slates, name, partyOf, problems);
        } else if (options.groupBy() == null) {
            checkAgreement(slates, name, options, problems);
        }
        contests.forEach(contest -> checkOneListEach(contest, partyOf, problems));
        var groups = by(slates, slate -> Objects.requireNonNull(partyOf.get(slate)));
        if (groups.size() > Limits.PARTIES || (long) groups.size() * contests.size() > Limits.CELLS) {
            throw problems.fatal(
                    whole,
                    groups.size() + " parties in " + contests.size() + " districts are past the limit of "
                            + Limits.PARTIES + " parties, or of " + Limits.CELLS + " districts times parties",
                    "Check that a party's lists have the same name in every district.");
        }
        return new ListGrouping(parties(groups, delivery, problems), partyOf);
    }

    private static Map<String, List<DeliveredList>> by(
            List<DeliveredList> slates, Function<DeliveredList, String> key) {
        return slates.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static void checkAgreement(
            List<DeliveredList> slates,
            Function<DeliveredList, String> name,
            ImportOptions options,
            Problems problems) {
        // The user has settled a list that --party names.
        var open = slates.stream()
                .filter(slate -> !slate.number.isEmpty() && !options.parties().containsKey(slate.name))
                .toList();
        by(open, name).forEach((same, lists) -> {
            var numbers = by(lists, slate -> slate.number).keySet();
            if (numbers.size() > 1) {
                problems.error(
                        lists.get(0).at,
                        "the lists called " + English.quoted(same) + " have the numbers " + String.join(", ", numbers),
                        "If lists of the same name are one party, add --group-by name.");
            }
        });
        by(open, slate -> slate.number).forEach((number, lists) -> {
            var names = List.copyOf(by(lists, name).keySet());
            if (names.size() > 1) {
                problems.error(
                        lists.get(0).at,
                        "the lists with the number " + number + " are called "
                                + names.stream().map(English::quoted).collect(Collectors.joining(", ")),
                        "If they are one party, add --party \"" + names.get(1) + "=" + names.get(0)
                                + "\", or --group-by number. If they are not, add --group-by name.");
            }
        });
        var spellings = new HashMap<String, String>();
        by(slates, name).forEach((typed, lists) -> {
            var other = spellings.putIfAbsent(Cell.spelling(typed), typed);
            if (other != null && !problems.anyError()) {
                problems.error(
                        lists.get(0).at,
                        English.quoted(typed) + " and " + English.quoted(other)
                                + " differ only in case, accents or punctuation",
                        "If they are one party, add --party \"" + typed + "=" + other
                                + "\". If they are not, add --group-by name.");
            }
        });
    }

    /** A party takes the name that most of its lists have. */
    private static void groupByNumber(
            List<DeliveredList> slates,
            Function<DeliveredList, String> name,
            Map<DeliveredList, String> partyOf,
            Problems problems) {
        var taken = new HashSet<String>();
        by(slates, slate -> slate.number).forEach((number, lists) -> {
            if (number.isEmpty()) {
                problems.error(
                        lists.get(0).at, "this list has no number to group it by", "Leave out --group-by number.");
            }
            var commonest = Collections.max(by(lists, name).values(), Comparator.comparingInt(List::size));
            var id = name.apply(commonest.get(0));
            var unique = taken.add(id) ? id : id + " (" + number + ")";
            lists.forEach(slate -> partyOf.put(slate, unique));
        });
    }

    private static void checkOneListEach(Contest contest, Map<DeliveredList, String> partyOf, Problems problems) {
        var seen = new HashSet<String>();
        for (var slate : contest.slates.values()) {
            var party = Objects.requireNonNull(partyOf.get(slate));
            if (!seen.add(party)) {
                problems.error(
                        slate.at,
                        "the party " + English.quoted(party) + " would have two lists in " + contest.label(),
                        "A party has one list in a district. Keep them apart, such as with --group-by number.");
            }
        }
    }

    private static List<Party> parties(Map<String, List<DeliveredList>> groups, Delivery delivery, Problems problems) {
        var order = List.copyOf(delivery.partyOrder);
        var sorted = new ArrayList<>(groups.entrySet());
        sorted.sort(Comparator.comparing(
                group -> group.getValue().get(0),
                Comparator.<DeliveredList>comparingInt(slate -> order.indexOf(slate.name))
                        .thenComparingInt(
                                slate -> slate.number.replaceAll("[^0-9].*", "").length())
                        .thenComparing(slate -> slate.number)));
        var parties = new ArrayList<Party>();
        for (var group : sorted) {
            var id = group.getKey();
            var lists = group.getValue();
            DeliveryConversion.checkLength(id, lists.get(0).at, problems);
            // A full name may mention the district, and is then not the party's.
            var fullNames = lists.stream()
                    .map(slate -> Optional.ofNullable(slate.fullName))
                    .distinct()
                    .toList();
            var name = fullNames.size() == 1 ? fullNames.get(0).orElse(Text.of(id)) : Text.of(id);
            var color = lists.stream()
                    .map(slate -> slate.color)
                    .filter(Objects::nonNull)
                    .findFirst();
            int given = by(lists, slate -> slate.name).keySet().stream()
                    .mapToInt(typed -> delivery.partySeats.getOrDefault(typed, 0))
                    .sum();
            parties.add(
                    new Party(id, name, color.orElse(null), delivery.partySeats.isEmpty() ? null : given, List.of()));
        }
        return parties;
    }
}

package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.table.sheet.Cell;

/**
 * Groups the districts' lists into parties. No format states this: in law the name decides, and most cantons also give
 * a party's lists one number. So without an option, lists are grouped only where the two agree.
 */
record ListGrouping(List<Party> parties, Map<DeliveredList, String> partyOf, ImportOptions options) {

    static ListGrouping of(List<Contest> contests, Delivery delivery, ImportOptions options, Problems problems) {
        var allLists = contests.stream()
                .flatMap(contest -> contest.lists.values().stream())
                .toList();
        allLists.forEach(list -> delivery.listNames.add(list.name));
        Function<DeliveredList, String> name =
                list -> Cell.tidy(options.parties().getOrDefault(list.name, list.name));
        var partyOf = new LinkedHashMap<DeliveredList, String>();
        allLists.forEach(list -> partyOf.put(list, name.apply(list)));
        if (contests.get(0).recalled) {
            partyOf.replaceAll((list, party) -> list.name);
        } else if (options.groupBy() == ImportOptions.GroupBy.NUMBER) {
            groupByNumber(allLists, name, partyOf, problems);
        } else if (options.groupBy() == null) {
            checkAgreement(allLists, name, options, problems);
        }
        if (!options.whatIf()) {
            contests.forEach(contest -> checkOneListEach(contest, partyOf, problems));
        }
        var groups = groupBy(allLists, list -> Objects.requireNonNull(partyOf.get(list)));
        if (groups.size() > Limits.PARTIES || (long) groups.size() * contests.size() > Limits.CELLS) {
            throw problems.fatal(
                    Location.of(contests.get(0).at.file()),
                    groups.size() + " parties in " + contests.size() + " districts are past the limit of "
                            + Limits.PARTIES + " parties, or of " + Limits.CELLS + " districts times parties",
                    "Check that a party's lists have the same name in every district.");
        }
        return new ListGrouping(parties(groups, delivery), partyOf, options);
    }

    private static Map<String, List<DeliveredList>> groupBy(
            List<DeliveredList> allLists, Function<DeliveredList, String> key) {
        return allLists.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static void checkAgreement(
            List<DeliveredList> allLists,
            Function<DeliveredList, String> name,
            ImportOptions options,
            Problems problems) {
        // The user has settled a list that --party names.
        var unsettled = allLists.stream()
                .filter(list -> !list.number.isEmpty() && !options.parties().containsKey(list.name))
                .toList();
        groupBy(unsettled, name).forEach((same, lists) -> {
            var numbers = groupBy(lists, list -> list.number).keySet();
            if (numbers.size() > 1) {
                problems.error(
                        lists.get(0).at,
                        "the lists called " + English.quoted(same) + " have the numbers " + String.join(", ", numbers),
                        "If lists of the same name are one party, add --group-by name.");
            }
        });
        groupBy(unsettled, list -> list.number).forEach((number, lists) -> {
            var names = List.copyOf(groupBy(lists, name).keySet());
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
        groupBy(allLists, name).forEach((typed, lists) -> {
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
            List<DeliveredList> allLists,
            Function<DeliveredList, String> name,
            Map<DeliveredList, String> partyOf,
            Problems problems) {
        var taken = new HashSet<String>();
        groupBy(allLists, list -> list.number).forEach((number, lists) -> {
            if (number.isEmpty()) {
                problems.error(
                        lists.get(0).at, "this list has no number to group it by", "Leave out --group-by number.");
            }
            var commonest = Collections.max(groupBy(lists, name).values(), Comparator.comparingInt(List::size));
            var id = name.apply(commonest.get(0));
            var unique = taken.add(id) ? id : id + " (" + number + ")";
            lists.forEach(list -> partyOf.put(list, unique));
        });
    }

    private static void checkOneListEach(Contest contest, Map<DeliveredList, String> partyOf, Problems problems) {
        var seen = new HashSet<String>();
        for (var list : contest.lists.values()) {
            var party = Objects.requireNonNull(partyOf.get(list));
            if (!seen.add(party)) {
                problems.error(
                        list.at,
                        "the party " + English.quoted(party) + " would have two lists in " + contest.label(),
                        "A party has one list in a district. Keep them apart, such as with --group-by number.");
            }
        }
    }

    private static List<Party> parties(Map<String, List<DeliveredList>> groups, Delivery delivery) {
        var sorted = new ArrayList<>(groups.entrySet());
        sorted.sort(Comparator.comparing(
                group -> group.getValue().get(0),
                Comparator.<DeliveredList>comparingInt(
                                list -> list.number.replaceAll("[^0-9].*", "").length())
                        .thenComparing(list -> list.number)));
        var parties = new ArrayList<Party>();
        for (var group : sorted) {
            var id = group.getKey();
            var lists = group.getValue();
            // A full name may mention the district, and is then not the party's.
            var fullNames = lists.stream()
                    .map(list -> Optional.ofNullable(list.fullName))
                    .distinct()
                    .toList();
            var name = fullNames.size() == 1 ? fullNames.get(0).orElse(Text.of(id)) : Text.of(id);
            var color = lists.stream()
                    .map(list -> list.color)
                    .filter(Objects::nonNull)
                    .findFirst();
            int given = groupBy(lists, list -> list.name).keySet().stream()
                    .mapToInt(typed -> delivery.partySeats.getOrDefault(typed, 0))
                    .sum();
            parties.add(Party.of(id).with(party -> {
                party.name = name;
                party.shortName = shortName(id, lists);
                party.number = number(lists);
                party.color = color.orElse(null);
                party.seats = delivery.partySeats.isEmpty() ? null : given;
            }));
        }
        return parties;
    }

    /** The translations of the id, where a list of that name has any. */
    private static @Nullable Text shortName(String id, List<DeliveredList> lists) {
        return lists.stream()
                .map(list -> list.shortName)
                .filter(name -> name != null && name.in("").equals(id) && !name.equals(Text.of(id)))
                .findFirst()
                .orElse(null);
    }

    /** The number that all of a party's lists have. */
    private static @Nullable String number(List<DeliveredList> lists) {
        var numbers = groupBy(lists, list -> list.number).keySet();
        return numbers.size() == 1 && !numbers.contains("") ? lists.get(0).number : null;
    }
}

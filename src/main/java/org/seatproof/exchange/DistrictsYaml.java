package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.YamlText;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.election.Text;

/** Writes the section {@code districts} of an election file. What municipalities add up to is not repeated. */
final class DistrictsYaml {
    private static final int WIDTH = 120;
    private static final String IN_DISTRICT = "    ";
    private static final String IN_MUNICIPALITY = "        ";

    private final StringBuilder out = new StringBuilder("districts:\n");

    private final Map<String, Integer> seatingOrder = new HashMap<>();

    private DistrictsYaml(List<Party> parties) {
        parties.forEach(party -> seatingOrder.put(party.id(), seatingOrder.size()));
    }

    /** Lists are written in the order of the parties. */
    static String of(List<District> districts, List<Party> parties) {
        var yaml = new DistrictsYaml(parties);
        districts.forEach(yaml::district);
        return yaml.out.toString();
    }

    /** An upper bound on the keys and values that are written for a district. */
    static long mostValues(District district) {
        long values = 35;
        for (var list : district.lists().values()) {
            values += 4 + (list.number() == null ? 0 : 2) + (list.actual() == null ? 0 : 2);
            values += list.candidates().stream()
                    .mapToLong(candidate -> 1 + 2L * fields(candidate, true).size())
                    .sum();
        }
        for (var place : district.municipalities()) {
            values += 25 + 2L * place.votes().size();
            values += place.candidateVotes().values().stream()
                    .mapToLong(votes -> 2L + votes.size())
                    .sum();
        }
        return values;
    }

    private void district(District district) {
        entry("  - ", "id", YamlText.scalar(district.id()));
        entry(IN_DISTRICT, "name", name(district.name(), district.id()));
        entry(IN_DISTRICT, "short", district.shortName() == null ? null : ElectionYaml.text(district.shortName()));
        entry(IN_DISTRICT, "seats", district.seats());
        var places = district.municipalities();
        var progress = district.progress();
        if (progress != null && places.isEmpty()) {
            entry(
                    IN_DISTRICT,
                    "counted",
                    progress.circles() == 1
                            ? "false"
                            : progress.counted() + "/" + progress.circles()
                                    + "  # the figures are those of the counted circles");
        }
        var counted = places.stream().filter(Municipality::counted).toList();
        unlessSummed(
                "electorate",
                district.ballots().electorate(),
                places,
                it -> it.ballots().electorate());
        unlessSummed(
                "ballots",
                district.ballots().cast(),
                counted,
                it -> it.ballots().cast());
        unlessSummed(
                "blank", district.ballots().blank(), counted, it -> it.ballots().blank());
        unlessSummed(
                "invalid",
                district.ballots().invalid(),
                counted,
                it -> it.ballots().invalid());
        if (places.stream().allMatch(place -> place.votes().isEmpty())) {
            byParty(IN_DISTRICT, "votes", district.lists(), District.PartyList::votes);
        }
        byParty(IN_DISTRICT, "actual", district.lists(), District.PartyList::actual);
        byParty(IN_DISTRICT, "numbers", district.lists(), list -> scalar(list.number()));
        candidates(district, counted);
        if (!places.isEmpty()) {
            out.append(IN_DISTRICT + "municipalities:\n");
            places.forEach(this::municipality);
        }
    }

    private void unlessSummed(
            String key,
            @Nullable Long total,
            List<Municipality> places,
            Function<Municipality, @Nullable Long> figure) {
        if (places.isEmpty() || places.stream().anyMatch(place -> figure.apply(place) == null)) {
            entry(IN_DISTRICT, key, total);
        }
    }

    private void candidates(District district, List<Municipality> counted) {
        if (district.lists().values().stream()
                .anyMatch(list -> !list.candidates().isEmpty())) {
            out.append(IN_DISTRICT + "candidates:\n");
        }
        inOrder(district.lists()).forEach((party, list) -> {
            if (!list.candidates().isEmpty()) {
                out.append(IN_DISTRICT + "  ").append(YamlText.scalar(party)).append(":\n");
            }
            boolean withVotes =
                    counted.stream().noneMatch(place -> place.candidateVotes().containsKey(party));
            list.candidates()
                    .forEach(candidate -> out.append(IN_DISTRICT + "    - {")
                            .append(String.join(", ", fields(candidate, withVotes)))
                            .append("}\n"));
        });
    }

    private static List<String> fields(Candidate candidate, boolean withVotes) {
        var fields = new LinkedHashMap<String, @Nullable Object>();
        fields.put("name", YamlText.scalar(candidate.name()));
        fields.put("votes", withVotes ? candidate.votes() : null);
        fields.put("id", scalar(candidate.id()));
        fields.put("incumbent", candidate.incumbent());
        fields.put("born", candidate.birthYear());
        fields.put("residence", scalar(candidate.residence()));
        fields.put("occupation", scalar(candidate.occupation()));
        return fields.entrySet().stream()
                .filter(field -> field.getValue() != null)
                .map(field -> field.getKey() + ": " + field.getValue())
                .toList();
    }

    private void municipality(Municipality place) {
        entry("      - ", "id", YamlText.scalar(place.id()));
        entry(IN_MUNICIPALITY, "name", name(place.name(), place.id()));
        if (!place.formerly().isEmpty()) {
            entry(
                    IN_MUNICIPALITY,
                    "formerly",
                    place.formerly().stream().map(YamlText::scalar).collect(Collectors.joining(", ", "[", "]")));
        }
        if (!place.counted() || place.votes().values().stream().allMatch(votes -> votes == 0)) {
            entry(IN_MUNICIPALITY, "counted", place.counted());
        }
        entry(IN_MUNICIPALITY, "electorate", place.ballots().electorate());
        entry(IN_MUNICIPALITY, "ballots", place.ballots().cast());
        entry(IN_MUNICIPALITY, "blank", place.ballots().blank());
        entry(IN_MUNICIPALITY, "invalid", place.ballots().invalid());
        byParty(IN_MUNICIPALITY, "votes", place.votes(), votes -> votes);
        byParty(IN_MUNICIPALITY, "candidates", place.candidateVotes(), List::toString);
    }

    /** On one line if that fits. A party whose value is null is left out, and so is a key without any. */
    private <T> void byParty(String indent, String key, Map<String, T> lists, Function<T, @Nullable Object> value) {
        var entries = new ArrayList<String>();
        inOrder(lists).forEach((party, list) -> {
            var written = value.apply(list);
            if (written != null) {
                entries.add(YamlText.scalar(party) + ": " + written);
            }
        });
        var inline = indent + key + ": {" + String.join(", ", entries) + "}";
        if (inline.length() > WIDTH) {
            out.append(indent).append(key).append(":\n");
            entries.forEach(
                    entry -> out.append(indent).append("  ").append(entry).append('\n'));
        } else if (!entries.isEmpty()) {
            out.append(inline).append('\n');
        }
    }

    private <T> Map<String, T> inOrder(Map<String, T> byParty) {
        var sorted = new TreeMap<String, T>(Comparator.comparing((String party) -> seatingOrder.getOrDefault(party, -1))
                .thenComparing(party -> party));
        sorted.putAll(byParty);
        return sorted;
    }

    private void entry(String indent, String key, @Nullable Object value) {
        if (value != null) {
            out.append(indent).append(key).append(": ").append(value).append('\n');
        }
    }

    private static @Nullable String name(Text name, String id) {
        return name.equals(Text.of(id)) ? null : ElectionYaml.text(name);
    }

    private static @Nullable String scalar(@Nullable String text) {
        return text == null ? null : YamlText.scalar(text);
    }
}

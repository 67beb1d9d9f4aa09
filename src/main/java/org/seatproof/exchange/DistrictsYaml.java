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
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.exchange.update.DistrictMerge;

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
    static String of(Election election) {
        var yaml = new DistrictsYaml(election.parties());
        election.districts().forEach(yaml::district);
        return yaml.out.toString();
    }

    private void district(District district) {
        entry("  - ", "id", YamlText.scalar(district.id()));
        entry(IN_DISTRICT, "name", name(district.name(), district.id()));
        entry(IN_DISTRICT, "short", district.shortName() == null ? null : ElectionYaml.text(district.shortName()));
        entry(IN_DISTRICT, "seats", district.seats());
        entry(IN_DISTRICT, "population", district.population());
        var places = district.municipalities();
        var progress = district.progress();
        if (progress != null && places.isEmpty()) {
            entry(
                    IN_DISTRICT,
                    "counted",
                    progress.circles() == 1 ? "false" : progress.counted() + "/" + progress.circles());
        } else if (places.isEmpty() && district.lists().values().stream().allMatch(list -> list.votes() == 0)) {
            entry(IN_DISTRICT, "counted", true);
        }
        var counted = places.stream().filter(Municipality::counted).toList();
        ballots(IN_DISTRICT, DistrictMerge.ownBallots(district));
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

    private void ballots(String indent, Ballots ballots) {
        entry(indent, "electorate", ballots.electorate());
        entry(indent, "ballots", ballots.cast());
        entry(indent, "blank", ballots.blank());
        entry(indent, "invalid", ballots.invalid());
        entry(indent, "blankVotes", ballots.blankVotes());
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
        ballots(IN_MUNICIPALITY, place.ballots());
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

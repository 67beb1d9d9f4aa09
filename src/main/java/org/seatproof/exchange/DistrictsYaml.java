package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Keywords;
import org.seatproof.base.YamlText;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Municipality;
import org.seatproof.election.Panachage;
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
        formerly(IN_DISTRICT, district.formerly());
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
        var own = DistrictMerge.unsummed(district);
        ballots(IN_DISTRICT, own.ballots());
        if (places.stream().allMatch(place -> place.votes().isEmpty())) {
            byParty(IN_DISTRICT, "votes", district.lists(), District.PartyList::votes);
        }
        figures(IN_DISTRICT, own.lists(), District.PartyList::figures);
        byParty(IN_DISTRICT, "panachage", district.lists(), list -> panachage(list.panachage()));
        byParty(IN_DISTRICT, "actual", district.lists(), District.PartyList::actual);
        byParty(IN_DISTRICT, "numbers", district.lists(), list -> scalar(list.number()));
        people(
                "candidates",
                district,
                District.PartyList::candidates,
                party -> counted.stream()
                        .noneMatch(place -> place.candidateVotes().containsKey(party)));
        people("alternates", district, District.PartyList::alternates, party -> true);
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
        entry(indent, "unheadedBallots", ballots.unheaded());
    }

    private <T> void figures(String indent, Map<String, T> lists, Function<T, ListFigures> figures) {
        byParty(indent, "additionalVotes", lists, list -> figures.apply(list).additionalVotes());
        byParty(indent, "unchangedBallots", lists, list -> figures.apply(list).unchangedBallots());
        byParty(indent, "changedBallots", lists, list -> figures.apply(list).changedBallots());
    }

    private @Nullable String panachage(Panachage panachage) {
        return !panachage.isKnown()
                ? null
                : inOrder(panachage.from()).entrySet().stream()
                        .map(from ->
                                (from.getKey().equals(Panachage.UNHEADED) ? "unheaded" : YamlText.scalar(from.getKey()))
                                        + ": " + from.getValue())
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private void formerly(String indent, List<String> ids) {
        if (!ids.isEmpty()) {
            entry(indent, "formerly", ids.stream().map(YamlText::scalar).collect(Collectors.joining(", ", "[", "]")));
        }
    }

    private void people(
            String key,
            District district,
            Function<District.PartyList, List<Candidate>> people,
            Predicate<String> withVotes) {
        var lists = inOrder(district.lists());
        lists.values().removeIf(list -> people.apply(list).isEmpty());
        if (!lists.isEmpty()) {
            out.append(IN_DISTRICT).append(key).append(":\n");
        }
        lists.forEach((party, list) -> {
            out.append(IN_DISTRICT + "  ").append(YamlText.scalar(party)).append(":\n");
            boolean votes = withVotes.test(party);
            people.apply(list)
                    .forEach(candidate -> out.append(IN_DISTRICT + "    - {")
                            .append(String.join(", ", fields(candidate, votes)))
                            .append("}\n"));
        });
    }

    private List<String> fields(Candidate candidate, boolean withVotes) {
        var fields = new LinkedHashMap<String, @Nullable Object>();
        fields.put("name", YamlText.scalar(candidate.name()));
        fields.put("familyName", scalar(candidate.familyName()));
        fields.put("votes", withVotes ? candidate.votes() : null);
        fields.put("id", scalar(candidate.id()));
        fields.put("incumbent", candidate.incumbent());
        fields.put("born", candidate.birthYear());
        fields.put("residence", scalar(candidate.residence()));
        fields.put("occupation", scalar(candidate.occupation()));
        fields.put("sex", candidate.sex() == null ? null : Keywords.of(candidate.sex()));
        fields.put("panachage", panachage(candidate.panachage()));
        return fields.entrySet().stream()
                .filter(field -> field.getValue() != null)
                .map(field -> field.getKey() + ": " + field.getValue())
                .toList();
    }

    private void municipality(Municipality place) {
        entry("      - ", "id", YamlText.scalar(place.id()));
        entry(IN_MUNICIPALITY, "name", name(place.name(), place.id()));
        formerly(IN_MUNICIPALITY, place.formerly());
        if (!place.counted() || place.votes().values().stream().allMatch(votes -> votes == 0)) {
            entry(IN_MUNICIPALITY, "counted", place.counted());
        }
        ballots(IN_MUNICIPALITY, place.ballots());
        byParty(IN_MUNICIPALITY, "votes", place.votes(), votes -> votes);
        figures(IN_MUNICIPALITY, place.listFigures(), figures -> figures);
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
        var sorted = new TreeMap<String, T>(
                Comparator.comparing((String party) -> seatingOrder.getOrDefault(party, Integer.MAX_VALUE))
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

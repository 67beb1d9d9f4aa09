package org.seatproof.site.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seatproof.election.District;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.site.chart.Colors;
import org.seatproof.site.chart.Palette;

/** The tags of an election's parties or of its districts. */
final class Tags {
    /** Where some party's name is longer than this, all parties go by their ids in sentences and column heads. */
    private static final int LONGEST_LABEL = 16;

    private final Map<String, Tag> byId = new LinkedHashMap<>();

    private Tags() {}

    static Tags ofParties(List<Party> parties, boolean withPages) {
        var slugs = Addresses.slugs(parties.stream().map(Party::id).toList());
        boolean byIds = parties.stream().allMatch(party -> party.id().chars().anyMatch(Character::isLetter))
                && parties.stream()
                        .flatMap(party -> party.name().byLanguage().values().stream())
                        .anyMatch(name -> name.length() > LONGEST_LABEL);
        var colors = Palette.of(parties);
        var tags = new Tags();
        for (var party : parties) {
            var slug = Objects.requireNonNull(slugs.get(party.id()));
            var color = colors.get(tags.byId.size());
            var label = byIds ? Text.of(party.id()) : party.name();
            tags.byId.put(
                    party.id(),
                    new Tag(
                            party.id(),
                            party.name(),
                            label,
                            slug,
                            withPages ? "party-" + slug + ".html" : null,
                            color));
        }
        return tags;
    }

    static Tags ofDistricts(List<District> districts) {
        var slugs = Addresses.slugs(districts.stream().map(District::id).toList());
        var tags = new Tags();
        for (var district : districts) {
            var slug = Objects.requireNonNull(slugs.get(district.id()));
            tags.byId.put(
                    district.id(),
                    new Tag(
                            district.id(),
                            district.name(),
                            district.name(),
                            slug,
                            "district-" + slug + ".html",
                            Colors.NO_PARTY));
        }
        return tags;
    }

    Tag get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    List<Tag> all() {
        return List.copyOf(byId.values());
    }
}

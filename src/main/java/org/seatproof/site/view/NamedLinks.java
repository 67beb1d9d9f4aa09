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

/** The names, addresses and colours of an election's parties, or of its districts. */
final class NamedLinks {
    /** Where some party's name is longer than this, all parties go by their ids in sentences and column heads. */
    private static final int LONGEST_LABEL = 16;

    private final Map<String, NamedLink> byId = new LinkedHashMap<>();

    private NamedLinks() {}

    static NamedLinks ofParties(List<Party> parties, boolean withPages) {
        var slugs = Slugs.slugs(parties.stream().map(Party::id).toList());
        boolean byIds = parties.stream().allMatch(party -> party.id().chars().anyMatch(Character::isLetter))
                && parties.stream()
                        .flatMap(party -> party.name().byLanguage().values().stream())
                        .anyMatch(name -> name.length() > LONGEST_LABEL);
        var colors = Palette.of(parties);
        var links = new NamedLinks();
        for (var party : parties) {
            var slug = Objects.requireNonNull(slugs.get(party.id()));
            var color = colors.get(links.byId.size());
            var label = byIds ? Text.of(party.id()) : party.name();
            links.byId.put(
                    party.id(),
                    new NamedLink(
                            party.id(),
                            party.name(),
                            label,
                            slug,
                            withPages ? "party-" + slug + ".html" : null,
                            color));
        }
        return links;
    }

    static NamedLinks ofDistricts(List<District> districts) {
        var slugs = Slugs.slugs(districts.stream().map(District::id).toList());
        var links = new NamedLinks();
        for (var district : districts) {
            var slug = Objects.requireNonNull(slugs.get(district.id()));
            links.byId.put(
                    district.id(),
                    new NamedLink(
                            district.id(),
                            district.name(),
                            district.name(),
                            slug,
                            "district-" + slug + ".html",
                            Colors.NO_PARTY));
        }
        return links;
    }

    NamedLink get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    List<NamedLink> all() {
        return List.copyOf(byId.values());
    }
}

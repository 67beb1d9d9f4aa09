package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
    /** A party without a short name goes by its id in sentences and column heads where its name is longer than this. */
    private static final int LONGEST_LABEL = 16;

    private final Map<String, NamedLink> byId = new HashMap<>();
    private final List<NamedLink> inOrder = new ArrayList<>();

    private NamedLinks() {}

    private void add(NamedLink link) {
        byId.put(link.id(), link);
        inOrder.add(link);
    }

    static NamedLinks ofParties(List<Party> parties, boolean withPages) {
        var slugs = Slugs.slugs(parties.stream().map(Party::id).toList());
        var colors = Palette.of(parties);
        var links = new NamedLinks();
        for (var party : parties) {
            var slug = Objects.requireNonNull(slugs.get(party.id()));
            var color = colors.get(links.byId.size());
            var label = label(party);
            links.add(new NamedLink(
                    party.id(), party.name(), label, slug, withPages ? "party-" + slug + ".html" : null, color));
        }
        return links;
    }

    static NamedLinks ofDistricts(List<District> districts) {
        var slugs = Slugs.slugs(districts.stream().map(District::id).toList());
        var links = new NamedLinks();
        for (var district : districts) {
            var slug = Objects.requireNonNull(slugs.get(district.id()));
            links.add(new NamedLink(
                    district.id(),
                    district.name(),
                    Objects.requireNonNullElse(district.shortName(), district.name()),
                    slug,
                    "district-" + slug + ".html",
                    Colors.NO_PARTY));
        }
        return links;
    }

    private static Text label(Party party) {
        if (party.shortName() != null) {
            return party.shortName();
        }
        var id = party.id();
        var labels = new LinkedHashMap<String, String>();
        party.name().byLanguage().forEach((language, name) -> {
            boolean tooLong = name.length() > Math.max(LONGEST_LABEL, id.length());
            labels.put(language, tooLong && id.chars().anyMatch(Character::isLetter) ? id : name);
        });
        return new Text(labels);
    }

    NamedLink get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    List<NamedLink> all() {
        return Collections.unmodifiableList(inOrder);
    }
}

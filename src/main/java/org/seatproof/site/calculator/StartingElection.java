package org.seatproof.site.calculator;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Keywords;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes all that decides an election's seats in the JSON input format, with the rules spelled out. */
final class StartingElection {
    private static final JsonFactory JSON = new JsonFactory();

    private StartingElection() {}

    static String json(Election election, List<String> colors) {
        var out = new StringWriter();
        try (var json = JSON.createGenerator(ObjectWriteContext.empty(), out)) {
            json.writeStartObject();
            rules(json, election.rules());
            optional(json, "seats", election.size());
            parties(json, election, colors);
            districts(json, election);
            decisions(json, election);
            json.writeEndObject();
        }
        return out.toString();
    }

    private static void rules(JsonGenerator json, Rules rules) {
        json.writeObjectPropertyStart("rules");
        json.writeStringProperty("support", Keywords.of(rules.support()));
        json.writeObjectPropertyStart("rounding");
        json.writeStringProperty("super", Keywords.of(rules.superRounding()));
        json.writeStringProperty("sub", Keywords.of(rules.subRounding()));
        json.writeEndObject();
        json.writeObjectPropertyStart("quorum");
        json.writeStringProperty("district", hurdle(rules.quorum().district()));
        json.writeStringProperty("total", hurdle(rules.quorum().total()));
        json.writeStringProperty("require", Keywords.of(rules.quorum().require()));
        json.writeStringProperty("base", Keywords.of(rules.quorum().base()));
        json.writeEndObject();
        json.writeBooleanProperty("winnerTakesOne", rules.winnerTakesOne());
        json.writeEndObject();
    }

    private static String hurdle(@Nullable BigDecimal percent) {
        return percent == null ? "none" : percent.toPlainString() + "%";
    }

    private static void parties(JsonGenerator json, Election election, List<String> colors) {
        json.writeArrayPropertyStart("parties");
        for (int place = 0; place < colors.size(); place++) {
            var party = election.parties().get(place);
            json.writeStartObject();
            json.writeStringProperty("id", party.id());
            json.writeStringProperty("color", colors.get(place));
            optional(json, "seats", party.seats());
            json.writeBooleanProperty("competes", party.competes());
            json.writeBooleanProperty("exempt", party.exempt());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void districts(JsonGenerator json, Election election) {
        json.writeArrayPropertyStart("districts");
        for (var district : election.districts()) {
            json.writeStartObject();
            json.writeStringProperty("id", district.id());
            if (election.size() == null) {
                optional(json, "seats", district.seats());
            } else {
                optional(json, "population", district.population());
            }
            json.writeObjectPropertyStart("votes");
            district.lists().forEach((party, list) -> json.writeNumberProperty(party, list.votes()));
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void decisions(JsonGenerator json, Election election) {
        json.writeArrayPropertyStart("lots");
        for (var lot : election.lots()) {
            if (lot.candidate() == null) {
                json.writeStartObject();
                if (lot.district() != null) {
                    json.writeStringProperty("district", lot.district());
                }
                if (lot.party() != null) {
                    json.writeStringProperty("party", lot.party());
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("waived");
        election.waived().forEach(json::writeString);
        json.writeEndArray();
    }

    private static void optional(JsonGenerator json, String name, @Nullable Number value) {
        if (value != null) {
            json.writeNumberProperty(name, value.longValue());
        }
    }
}

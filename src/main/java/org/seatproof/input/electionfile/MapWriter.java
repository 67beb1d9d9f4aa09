package org.seatproof.input.electionfile;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.seatproof.input.electionfile.MapFeatures.Feature;
import org.seatproof.input.electionfile.MapFeatures.Polygons;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes the map that is published: these features' labels and areas, and nothing else of the office's file. */
record MapWriter(List<Feature> features) {
    private static final Pattern LAYOUT = Pattern.compile("(?s)\\s++|//[^\\n]*+|/\\*.*?\\*/");

    /** The coordinates are copied digit for digit from {@code original}, the text that the features were read from. */
    String write(String original) {
        var text = new StringWriter();
        try (var json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject().writeStringProperty("type", "FeatureCollection");
            json.writeArrayPropertyStart("features");
            for (var feature : features) {
                json.writeStartObject().writeStringProperty("type", "Feature");
                label(json, "id", feature.ownId());
                json.writeObjectPropertyStart("properties");
                label(json, "id", feature.id());
                label(json, "name", feature.name());
                label(json, "district", feature.district());
                json.writeEndObject().writeName("geometry");
                geometry(json, feature.area().polygons(), original);
                json.writeEndObject();
            }
            json.writeEndArray().writeEndObject();
        }
        return text + "\n";
    }

    private static void label(JsonGenerator json, String key, String label) {
        if (!label.isEmpty()) {
            json.writeStringProperty(key, label);
        }
    }

    private static void geometry(JsonGenerator json, List<Polygons> parts, String original) {
        if (parts.isEmpty()) {
            json.writeNull();
        } else if (parts.size() == 1) {
            var only = parts.get(0);
            json.writeStartObject().writeStringProperty("type", only.type()).writeName("coordinates");
            json.writeRawValue(
                    LAYOUT.matcher(original.substring(only.from(), only.to())).replaceAll(""));
            json.writeEndObject();
        } else {
            json.writeStartObject().writeStringProperty("type", "GeometryCollection");
            json.writeArrayPropertyStart("geometries");
            parts.forEach(part -> geometry(json, List.of(part), original));
            json.writeEndArray().writeEndObject();
        }
    }
}

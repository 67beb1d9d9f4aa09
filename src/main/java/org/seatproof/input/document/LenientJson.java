package org.seatproof.input.document;

import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** JSON as people type it, with comments and a comma after the last item. */
public final class LenientJson {
    private LenientJson() {}

    public static JsonParser parser(String text, int deepest) {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(deepest).build())
                .build()
                .createParser(ObjectReadContext.empty(), text.toCharArray());
    }

    public static JsonParser parser(String text) {
        return parser(text, StreamReadConstraints.DEFAULT_MAX_DEPTH);
    }
}

package org.seatproof.input.document;

import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.Limits;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Jackson's YAML parser, changed to guess no types and to tell the anchors of single values too. */
final class YamlTokens extends YAMLParser {
    private YamlTokens(ObjectReadContext context, IOContext io, LoadSettings settings, Reader reader) {
        super(context, io, io.bufferRecycler(), 0, 0, settings, reader, true);
    }

    static YamlTokens of(String text) {
        // With a smaller buffer, a long line takes quadratic time, and an emoji may be cut in two.
        var settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Limits.FILE_BYTES)
                .build();
        var factory = new YAMLFactory() {
            private static final long serialVersionUID = 1;

            @Override
            protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader reader) {
                return new YamlTokens(context, io, settings, reader);
            }
        };
        return (YamlTokens) factory.createParser(ObjectReadContext.empty(), new StringReader(withPlainLayout(text)));
    }

    /** Text that was copied from a web page has non-breaking spaces where YAML needs plain ones. Offsets stay. */
    private static String withPlainLayout(String text) {
        return text.indexOf('\u00a0') < 0
                ? text
                : Pattern.compile("(?m)^[ \u00a0-]++|:\u00a0")
                        .matcher(text)
                        .replaceAll(layout -> layout.group().replace('\u00a0', ' '));
    }

    /** The name that {@code &name} gives to the current value. */
    Optional<String> anchor() {
        return _lastEvent instanceof NodeEvent node ? node.getAnchor().map(Anchor::getValue) : Optional.empty();
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        var text = scalar.getValue();
        _textValue = text;
        boolean nothing = scalar.isPlain() && (text.isEmpty() || text.equals("null") || text.equals("~"));
        return nothing ? JsonToken.VALUE_NULL : JsonToken.VALUE_STRING;
    }

    @Override
    public String getString() {
        return currentToken() == JsonToken.VALUE_NULL ? _textValue : super.getString();
    }
}

package org.seatproof.results;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Field;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.base.Keywords;
import org.seatproof.election.Text;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes the records of results.json with Jackson's streaming generator. Jackson's databind, which reads them, would
 * add over a third to the processor time of {@code compute --json} just by starting.
 */
public final class RecordWriter {
    private final JsonGenerator out;
    private final Map<Class<?>, List<Field>> componentsByType = new HashMap<>();

    private RecordWriter(JsonGenerator out) {
        this.out = out;
    }

    /** The file in UTF-8, with a final line break. */
    public static byte[] write(Record file) {
        var bytes = new ByteArrayOutputStream(16_384);
        var layout = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new JsonLayout();
            }
        };
        try (var out = new JsonFactory().createGenerator(layout, bytes)) {
            new RecordWriter(out).value(file);
            out.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private void value(Object value) {
        if (value instanceof Integer || value instanceof Long) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Enum<?> choice) {
            out.writeString(Keywords.of(choice));
        } else if (value instanceof LocalDateTime time) {
            out.writeString(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
        } else if (value instanceof Text text) {
            boolean untranslated =
                    text.byLanguage().size() == 1 && text.byLanguage().containsKey("");
            value(untranslated ? text.in("") : text.byLanguage());
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            items.forEach(this::value);
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            members.forEach((key, member) -> member(key.toString(), member));
            out.writeEndObject();
        } else if (value instanceof Record && !isExactNumber(value)) {
            object(value);
        } else {
            out.writeString(value.toString());
        }
    }

    private static boolean isExactNumber(Object value) {
        return value instanceof Divisor || value instanceof Fraction || value instanceof Percentage;
    }

    /** A null component is left out, except that a divisor is written as null. */
    private void object(Object record) {
        out.writeStartObject();
        try {
            for (var component : components(record.getClass())) {
                var key = ResultsFile.keyOf(component.getName());
                var value = component.get(record);
                if (value != null) {
                    member(key, value);
                } else if (component.getType() == Divisor.class) {
                    out.writeNullProperty(key);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        out.writeEndObject();
    }

    private void member(String key, Object value) {
        out.writeName(key);
        value(value);
    }

    // Fields, because Java 17 generates a class for each accessor that is often called by reflection.
    private List<Field> components(Class<?> type) throws NoSuchFieldException {
        var fields = componentsByType.get(type);
        if (fields == null) {
            fields = new ArrayList<>();
            for (var component : type.getRecordComponents()) {
                var field = type.getDeclaredField(component.getName());
                field.setAccessible(true);
                fields.add(field);
            }
            componentsByType.put(type, fields);
        }
        return fields;
    }
}

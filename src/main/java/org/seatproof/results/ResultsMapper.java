package org.seatproof.results;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.base.Keywords;
import org.seatproof.base.Limits;
import org.seatproof.election.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.LogicalType;

/**
 * Jackson, set up for the records of results.json. It converts no value to another type, and a component that is not
 * {@code @Nullable} must be there. A null is left out, except that a divisor is written as null.
 */
public final class ResultsMapper {
    /** Of an exact number. Longer ones would take minutes to reduce. */
    private static final int DIGITS = 20_000;

    static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .maxTokenCount(40L * Limits.CELLS)
                            .build())
                    .build())
            .addModule(singleValues())
            .annotationIntrospector(new Conventions())
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY, MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> Stream.of(CoercionInputShape.values())
                            .filter(shape -> shape != CoercionInputShape.EmptyString)
                            .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
            .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(Visibility.NONE))
            .changeDefaultPropertyInclusion(included -> included.withValueInclusion(Include.NON_NULL))
            .withConfigOverride(
                    Divisor.class,
                    divisor -> divisor.setIncludeAsProperty(JsonInclude.Value.construct(Include.ALWAYS, null)))
            .build();

    private ResultsMapper() {}

    /** A record in the layout of results.json: in UTF-8, with a final line break. */
    public static byte[] write(Record file) {
        var bytes = new ByteArrayOutputStream();
        JSON.writer().with(new JsonLayout()).writeValue(bytes, file);
        bytes.write('\n');
        return bytes.toByteArray();
    }

    /** Throws a {@link JacksonException} if the bytes are not such a record. */
    public static <T extends Record> T read(byte[] bytes, Class<T> type) {
        T value = JSON.readValue(bytes, type);
        if (value == null) {
            throw MismatchedInputException.from(null, type, "null");
        }
        return value;
    }

    /** What the value that did not fit should have been, such as "a string". */
    static String expected(JacksonException mismatch) {
        var type = mismatch instanceof MismatchedInputException known ? known.getTargetType() : null;
        if (mismatch instanceof Unexpected) {
            return mismatch.getOriginalMessage();
        } else if (mismatch instanceof InvalidNullException) {
            return "given";
        } else if (type == null) {
            return "of another type";
        } else if (type.isEnum()) {
            return "a word that this version of seatproof knows";
        } else if (type == String.class) {
            return "a string";
        } else if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        return List.class.isAssignableFrom(type) ? "a list" : "an object";
    }

    private static SimpleModule singleValues() {
        var module = new SimpleModule();
        // The ints are seats, years, and the positions and ranks of candidates.
        List.of(int.class, Integer.class)
                .forEach(type -> module.addDeserializer(type, reading(in -> (int) upTo(in, Limits.CANDIDATES))));
        List.of(long.class, Long.class)
                .forEach(type -> module.addDeserializer(type, reading(in -> upTo(in, Limits.VOTES))));
        List.of(Divisor.class, Fraction.class, Percentage.class)
                .forEach(type -> module.addSerializer(type, ToStringSerializer.instance));
        return module.addDeserializer(Divisor.class, parsing(Divisor::parse, "a positive decimal, p/q or sqrt(p/q)"))
                .addDeserializer(Fraction.class, parsing(Fraction::parse, "a decimal or p/q"))
                .addDeserializer(Percentage.class, parsing(Percentage::parse, "a percentage such as 2.5%"))
                .addDeserializer(LocalDate.class, parsing(LocalDate::parse, "a date such as 2026-03-08"))
                .addDeserializer(LocalDateTime.class, parsing(LocalDateTime::parse, "a date with a time"))
                .addDeserializer(Text.class, reading(ResultsMapper::text))
                .addSerializer(Text.class, new ValueSerializer<>() {
                    @Override
                    public void serialize(Text text, JsonGenerator out, SerializationContext context) {
                        boolean untranslated = text.byLanguage().size() == 1
                                && text.byLanguage().containsKey("");
                        context.writeValue(out, untranslated ? text.in("") : text.byLanguage());
                    }
                });
    }

    private static long upTo(JsonParser in, long most) {
        long number = in.hasToken(JsonToken.VALUE_NUMBER_INT) && in.getStringLength() <= 18 ? in.getLongValue() : -1;
        if (number < 0 || number > most) {
            throw new Unexpected(in, "a whole number from 0 to " + most);
        }
        return number;
    }

    private static Text text(JsonParser in) {
        if (in.hasToken(JsonToken.VALUE_STRING)) {
            return Text.of(in.getString());
        }
        var translations = new LinkedHashMap<String, String>();
        if (in.isExpectedStartObjectToken()) {
            while (in.nextValue() == JsonToken.VALUE_STRING) {
                translations.put(in.currentName(), in.getString());
            }
        }
        if (translations.isEmpty() || !in.hasToken(JsonToken.END_OBJECT)) {
            throw new Unexpected(in, "a string, or strings by language");
        }
        return new Text(translations);
    }

    /** Reads a string with {@code parser}, which throws if it is not what {@code expected} describes. */
    private static <T> ValueDeserializer<T> parsing(Function<String, T> parser, String expected) {
        return reading(in -> {
            if (!in.hasToken(JsonToken.VALUE_STRING)) {
                throw new Unexpected(in, "a string");
            }
            if (in.getStringLength() > DIGITS) {
                throw new Unexpected(in, "at most " + DIGITS + " characters long");
            }
            try {
                return parser.apply(in.getString());
            } catch (IllegalArgumentException | DateTimeParseException e) {
                throw new Unexpected(in, expected);
            }
        });
    }

    private static <T> ValueDeserializer<T> reading(Function<JsonParser, T> reader) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) {
                return reader.apply(in);
            }
        };
    }

    /** Its message says what was expected. */
    private static final class Unexpected extends MismatchedInputException {
        private static final long serialVersionUID = 1;

        Unexpected(JsonParser in, String expected) {
            super(in, expected);
        }
    }

    /** Constants go by their keywords, and {@code @Nullable} says which keys are optional. */
    private static final class Conventions extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public String[] findEnumValues(MapperConfig<?> config, AnnotatedClass type, Enum<?>[] values, String[] names) {
            return Stream.of(values).map(Keywords::of).toArray(String[]::new);
        }

        @Override
        public JsonSetter.Value findSetterInfo(MapperConfig<?> config, Annotated member) {
            return JsonSetter.Value.construct(isRequired(member) ? Nulls.FAIL : Nulls.SET, Nulls.FAIL);
        }

        @Override
        public Boolean hasRequiredMarker(MapperConfig<?> config, AnnotatedMember member) {
            return isRequired(member);
        }

        private static boolean isRequired(Annotated member) {
            return member instanceof AnnotatedParameter parameter
                    && parameter.getDeclaringClass().isRecord()
                    && !parameter
                            .getDeclaringClass()
                            .getRecordComponents()[parameter.getIndex()]
                            .getAnnotatedType()
                            .isAnnotationPresent(Nullable.class);
        }
    }
}

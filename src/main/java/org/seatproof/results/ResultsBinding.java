package org.seatproof.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.base.Keywords;
import org.seatproof.base.Limits;
import org.seatproof.election.Text;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * Binds well-formed JSON to the records of results.json, strictly: no value is converted to another type, and a
 * component that is not {@code @Nullable} must be there.
 */
final class ResultsBinding {
    /** Of an exact number. Longer ones would take minutes to reduce. */
    private static final int DIGITS = 20_000;

    private static final JsonMapper MAPPER = JsonMapper.builder(
                    JsonPlace.JSON.rebuild().build())
            .addModule(singleValues())
            .annotationIntrospector(new RequiredUnlessNullable())
            .propertyNamingStrategy(new KeyNames())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private ResultsBinding() {}

    static ResultsFile bind(byte[] bytes) {
        try {
            return MAPPER.readValue(bytes, ResultsFile.class);
        } catch (MismatchedInputException mismatch) {
            var place = JsonPlace.root(bytes);
            for (var step : mismatch.getPath()) {
                place = step.getPropertyName() != null ? place.at(step.getPropertyName()) : place.at(step.getIndex());
            }
            throw place.fault(
                    mismatch instanceof Unexpected ? mismatch.getOriginalMessage() : shapeOf(mismatch.getTargetType()));
        }
    }

    private static String shapeOf(@Nullable Class<?> type) {
        if (type == null) {
            return "given";
        }
        if (List.class.isAssignableFrom(type)) {
            return "a list";
        }
        return Map.class.isAssignableFrom(type)
                        || ResultsFile.class.getPackageName().equals(type.getPackageName())
                ? "an object"
                : "given";
    }

    private static SimpleModule singleValues() {
        var module = new SimpleModule();
        // The ints are seats, years, and the positions and ranks of candidates.
        for (var type : List.of(int.class, Integer.class)) {
            module.addDeserializer(type, reading(in -> (int) upTo(in, Limits.CANDIDATES)));
        }
        for (var type : List.of(long.class, Long.class)) {
            module.addDeserializer(type, reading(in -> upTo(in, Limits.VOTES)));
        }
        for (var type : List.of(boolean.class, Boolean.class)) {
            module.addDeserializer(type, reading(ResultsBinding::flag));
        }
        return module.addDeserializer(String.class, reading(ResultsBinding::string))
                .addDeserializer(Text.class, reading(ResultsBinding::text))
                .addDeserializer(Divisor.class, parsing(Divisor::parse, "a positive decimal, p/q or sqrt(p/q)"))
                .addDeserializer(Fraction.class, parsing(Fraction::parse, "a decimal or p/q"))
                .addDeserializer(Percentage.class, parsing(Percentage::parse, "a percentage such as 2.5%"))
                .addDeserializer(LocalDate.class, parsing(LocalDate::parse, "a date such as 2026-03-08"))
                .addDeserializer(LocalDateTime.class, parsing(LocalDateTime::parse, "a date with a time"))
                .setDeserializerModifier(new EnumsByKeyword());
    }

    private static long upTo(JsonParser in, long most) {
        long number = in.hasToken(JsonToken.VALUE_NUMBER_INT) && in.getStringLength() <= 18 ? in.getLongValue() : -1;
        if (number < 0 || number > most) {
            throw new Unexpected(in, "a whole number from 0 to " + most);
        }
        return number;
    }

    private static boolean flag(JsonParser in) {
        if (!in.currentToken().isBoolean()) {
            throw new Unexpected(in, "true or false");
        }
        return in.getBooleanValue();
    }

    private static String string(JsonParser in) {
        if (!in.hasToken(JsonToken.VALUE_STRING)) {
            throw new Unexpected(in, "a string");
        }
        return in.getString();
    }

    private static Text text(JsonParser in) {
        if (!in.isExpectedStartObjectToken()) {
            return Text.of(string(in));
        }
        var translations = new LinkedHashMap<String, String>();
        while (in.nextValue() == JsonToken.VALUE_STRING) {
            translations.put(in.currentName(), in.getString());
        }
        if (translations.isEmpty() || !in.hasToken(JsonToken.END_OBJECT)) {
            throw new Unexpected(in, "a string, or strings by language");
        }
        return new Text(translations);
    }

    /** Reads a string with {@code parser}, which throws if it is not what {@code expected} describes. */
    private static <T> ValueDeserializer<T> parsing(Function<String, T> parser, String expected) {
        return reading(in -> {
            if (string(in).length() > DIGITS) {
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

    /** Its message says what was expected, such as "a string". */
    private static final class Unexpected extends MismatchedInputException {
        private static final long serialVersionUID = 1;

        Unexpected(JsonParser in, String expected) {
            super(in, expected);
        }
    }

    private static final class EnumsByKeyword extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public ValueDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config,
                JavaType type,
                BeanDescription.Supplier bean,
                ValueDeserializer<?> usual) {
            var byKeyword = new LinkedHashMap<String, Object>();
            for (var constant : type.getRawClass().getEnumConstants()) {
                byKeyword.put(Keywords.of((Enum<?>) constant), constant);
            }
            return reading(in -> {
                var constant = byKeyword.get(string(in));
                if (constant == null) {
                    throw new Unexpected(in, "a word that this version of seatproof knows");
                }
                return constant;
            });
        }
    }

    private static final class KeyNames extends PropertyNamingStrategies.NamingBase {
        private static final long serialVersionUID = 1;

        @Override
        public String translate(String component) {
            return ResultsFile.keyOf(component);
        }
    }

    private static final class RequiredUnlessNullable extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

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

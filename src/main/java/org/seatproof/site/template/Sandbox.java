package org.seatproof.site.template;

import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Text;
import org.seatproof.site.figure.Figure;
import org.seatproof.site.language.Language;

/**
 * All that a template can see of Java: the components of records, lists, and values written out in one language. A
 * record that implements a sealed interface also has its name as {@code case}. No method or class is reachable.
 */
final class Sandbox implements ObjectWrapper {
    private static final ClassValue<Map<String, Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            var fields = new HashMap<String, Field>();
            for (var field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    fields.put(field.getName(), field);
                }
            }
            return fields;
        }
    };

    /** A typed case's name for templates: {@code NotYetCounted} is {@code not_yet_counted}. */
    private static final ClassValue<Optional<SimpleScalar>> CASES = new ClassValue<>() {
        @Override
        protected Optional<SimpleScalar> computeValue(Class<?> type) {
            return Stream.of(type.getInterfaces())
                    .filter(Class::isSealed)
                    .findAny()
                    .map(unused -> new SimpleScalar(type.getSimpleName()
                            .replaceAll("(?<=.)(?=\\p{Lu})", "_")
                            .toLowerCase(Locale.ROOT)));
        }
    };

    private final Language language;

    Sandbox(Language language) {
        this.language = language;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof String) {
            return plain(value);
        } else if (value instanceof Record record) {
            return wrapRecord(record);
        } else if (value instanceof Integer || value instanceof Long) {
            return new SimpleNumber((Number) value);
        } else if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        } else if (value instanceof Enum<?> constant) {
            return new SimpleScalar(constant.name().toLowerCase(Locale.ROOT));
        } else if (value instanceof BigDecimal decimal) {
            return wrapRecord(Figure.of(decimal));
        } else if (value instanceof List<?> list) {
            return new Sequence(list);
        } else if (value instanceof LocalDate date) {
            return new Formatted(language.date(date), date.toString(), false);
        } else if (value instanceof LocalDateTime time) {
            return new Formatted(language.dateTime(time), time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME), false);
        }
        return plain(value);
    }

    /** Wraps strings, passes Freemarker's own models through, and refuses everything else. */
    static @Nullable TemplateModel plain(@Nullable Object value) throws TemplateModelException {
        if (value instanceof String text) {
            return new SimpleScalar(text);
        } else if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        throw new TemplateModelException("templates cannot reach this value");
    }

    private TemplateModel wrapRecord(Record record) {
        if (record instanceof Figure figure) {
            return Formatted.number(figure.plain(), language);
        } else if (record instanceof Text text) {
            return new SimpleScalar(language.text(text));
        }
        return record instanceof Formatted formatted ? formatted : new Components(record);
    }

    /** A record's components by name. One that the record lacks, or that is null, is null. */
    TemplateHashModel components(Record record) {
        return new Components(record);
    }

    private final class Components implements TemplateHashModel {
        private final Record record;
        private final Map<String, Field> fields;

        Components(Record record) {
            this.record = record;
            fields = COMPONENTS.get(record.getClass());
        }

        @Override
        public @Nullable TemplateModel get(String key) throws TemplateModelException {
            var field = fields.get(key);
            if (field == null) {
                return key.equals("case") ? CASES.get(record.getClass()).orElse(null) : null;
            }
            try {
                return wrap(field.get(record));
            } catch (IllegalAccessException e) {
                throw new LinkageError("the field was made accessible", e);
            }
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final class Sequence implements TemplateSequenceModel {
        private final List<?> items;

        Sequence(List<?> items) {
            this.items = items;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index >= 0 && index < items.size() ? wrap(items.get(index)) : null;
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}

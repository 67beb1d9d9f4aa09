package org.seatproof.proof;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;

/** Every result that differs from a given one in a single place, found by walking its records. */
final class Tampering {
    /** The place is a path such as {@code .cells.seats}. */
    record Variant(String place, @Nullable Object value) {}

    private Tampering() {}

    static List<Variant> of(Result result) {
        return variants(result, Result.class, "");
    }

    private static List<Variant> variants(@Nullable Object value, Class<?> type, String place) {
        var found = new ArrayList<Variant>();
        replacements(value, type, place).stream()
                .filter(other -> !Objects.equals(other, value))
                .forEach(other -> found.add(new Variant(place, other)));
        if (value instanceof List<?> list) {
            for (int index = 0; index < list.size(); index++) {
                for (var inner : variants(list.get(index), list.get(index).getClass(), place)) {
                    var changed = new ArrayList<Object>(list);
                    changed.set(index, inner.value());
                    found.add(new Variant(inner.place(), changed));
                }
            }
        } else if (value instanceof Record && !(value instanceof Divisor || value instanceof Fraction)) {
            found.addAll(ofComponents(value, place));
        }
        return found;
    }

    private static List<Variant> ofComponents(Object record, String place) {
        try {
            var parts = record.getClass().getRecordComponents();
            var constructor = record.getClass()
                    .getConstructor(
                            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
            var values = new Object[parts.length];
            for (int index = 0; index < parts.length; index++) {
                values[index] = parts[index].getAccessor().invoke(record);
            }
            var found = new ArrayList<Variant>();
            for (int index = 0; index < parts.length; index++) {
                for (var inner :
                        variants(values[index], parts[index].getType(), place + "." + parts[index].getName())) {
                    var changed = values.clone();
                    changed[index] = inner.value();
                    found.add(new Variant(inner.place(), constructor.newInstance(changed)));
                }
            }
            return found;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static List<?> replacements(@Nullable Object value, Class<?> type, String place) {
        boolean required = place.startsWith(".magnitudes.") && place.split("\\.", -1).length == 3;
        if (type == Divisor.class) {
            var square = value == null ? Fraction.ONE : ((Divisor) value).square();
            var moved = new Divisor(square.times(Fraction.of(1001, 1000)));
            return Arrays.asList(moved, new Divisor(square.times(Fraction.of(4))), required ? value : null);
        } else if (type == DivisorRange.class) {
            return Arrays.asList(new DivisorRange(null, null), required ? value : null);
        } else if (type == Result.Tie.class) {
            return Arrays.asList(Result.Tie.OPEN, Result.Tie.WON, Result.Tie.LOST, null);
        } else if (type.isEnum()) {
            return List.of(type.getEnumConstants());
        } else if (value instanceof Integer number) {
            return List.of(number + 1, number - 1, Integer.MAX_VALUE);
        } else if (value instanceof Long number) {
            return List.of(number + 1, number - 1, Long.MAX_VALUE);
        } else if (value instanceof Boolean flag) {
            return List.of(!flag);
        } else if (value instanceof Fraction number) {
            return List.of(number.plus(Fraction.of(1, 1000)), Fraction.of(-1));
        } else if (value instanceof String) {
            return List.of("A", "D1", "unknown");
        } else if (value instanceof List<?> list) {
            return changedLists(list, place);
        }
        return type == Result.Magnitudes.class
                ? Collections.singletonList(null)
                : type == BigDecimal.class
                        ? Arrays.asList(null, BigDecimal.valueOf(30), BigDecimal.valueOf(-1))
                        : List.of();
    }

    private static List<?> changedLists(List<?> list, String place) {
        if (list.isEmpty()) {
            return place.equals(".waived") ? List.of(List.of("D1")) : List.of();
        }
        var doubled = new ArrayList<Object>(list);
        doubled.add(list.get(0));
        return List.of(list.subList(1, list.size()), doubled, List.of());
    }
}

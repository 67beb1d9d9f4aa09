package org.seatproof.build.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into bytes and back, guided by the types of its components. Only the program that wrote the bytes
 * reads them, so they hold no names.
 *
 * <p>Jackson's data binding could do this, but setting it up takes 0.1 s of processor time even from the class archive.
 * Every build would pay that, and one that finds nothing changed takes only 0.6 s.
 */
final class RecordCodec<T extends Record> {
    private interface Encoder {
        void write(Object value, DataOutputStream out) throws IOException, ReflectiveOperationException;
    }

    private interface Decoder {
        Object read(DataInputStream in) throws IOException, ReflectiveOperationException;
    }

    /** Both directions for one type. Each value is preceded by a byte that says whether it is null. */
    private record Codec(Encoder encoder, Decoder decoder) {
        void write(@Nullable Object value, DataOutputStream out) throws IOException, ReflectiveOperationException {
            out.writeBoolean(value != null);
            if (value != null) {
                encoder.write(value, out);
            }
        }

        @Nullable
        Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
            return in.readBoolean() ? decoder.read(in) : null;
        }
    }

    private final Class<T> type;
    private final Codec codec;

    /** @throws IllegalArgumentException if the record holds, at any depth, a type that cannot be stored */
    RecordCodec(Class<T> type) {
        this.type = type;
        try {
            this.codec = of(type);
        } catch (NoSuchMethodException unsupported) {
            throw new IllegalArgumentException("cannot store " + type, unsupported);
        }
    }

    byte[] encode(T value) throws IOException {
        var bytes = new ByteArrayOutputStream(1 << 16);
        try {
            codec.write(value, new DataOutputStream(bytes));
        } catch (ReflectiveOperationException fault) {
            throw new IOException(fault);
        }
        return bytes.toByteArray();
    }

    T decode(byte[] bytes) throws IOException {
        try {
            return type.cast(Objects.requireNonNull(codec.read(new DataInputStream(new ByteArrayInputStream(bytes)))));
        } catch (ReflectiveOperationException fault) {
            throw new IOException(fault);
        }
    }

    private static Codec of(Type type) throws NoSuchMethodException {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return ofList(of(generic.getActualTypeArguments()[0]));
        } else if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
            return ofMap(of(generic.getActualTypeArguments()[0]), of(generic.getActualTypeArguments()[1]));
        } else if (type == String.class) {
            return new Codec(RecordCodec::writeText, RecordCodec::readText);
        } else if (type == int.class || type == Integer.class) {
            return new Codec((value, out) -> out.writeInt((Integer) value), DataInputStream::readInt);
        } else if (type == long.class || type == Long.class) {
            return new Codec((value, out) -> out.writeLong((Long) value), DataInputStream::readLong);
        } else if (type == boolean.class) {
            return new Codec((value, out) -> out.writeBoolean((Boolean) value), DataInputStream::readBoolean);
        } else if (!(type instanceof Class<?> plain)) {
            throw new IllegalArgumentException("cannot store " + type);
        } else if (plain.isEnum()) {
            List<?> constants = List.of(plain.getEnumConstants());
            return new Codec((value, out) -> out.writeInt(constants.indexOf(value)), in -> constants.get(in.readInt()));
        } else if (plain.isRecord()) {
            return ofRecord(plain);
        } else if (plain.isInterface() && plain.isSealed()) {
            return ofCases(List.of(plain.getPermittedSubclasses()));
        } else {
            // The values of java.time.
            var parse = plain.getMethod("parse", CharSequence.class);
            return new Codec(RecordCodec::writeText, in -> parse.invoke(null, readText(in)));
        }
    }

    private static Codec ofRecord(Class<?> type) throws NoSuchMethodException {
        var components = type.getRecordComponents();
        var accessors =
                Arrays.stream(components).map(RecordComponent::getAccessor).toList();
        var constructor = type.getConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        var codecs = new ArrayList<Codec>();
        for (var component : components) {
            codecs.add(of(component.getGenericType()));
        }
        return new Codec(
                (value, out) -> {
                    for (int i = 0; i < codecs.size(); i++) {
                        codecs.get(i).write(accessors.get(i).invoke(value), out);
                    }
                },
                in -> {
                    var values = new ArrayList<@Nullable Object>();
                    for (var codec : codecs) {
                        values.add(codec.read(in));
                    }
                    return constructor.newInstance(values.toArray());
                });
    }

    private static Codec ofCases(List<Class<?>> cases) throws NoSuchMethodException {
        var codecs = new ArrayList<Codec>();
        for (var each : cases) {
            codecs.add(of(each));
        }
        return new Codec(
                (value, out) -> {
                    int index = cases.indexOf(value.getClass());
                    out.writeInt(index);
                    codecs.get(index).encoder().write(value, out);
                },
                in -> codecs.get(in.readInt()).decoder().read(in));
    }

    private static Codec ofList(Codec item) {
        return new Codec(
                (value, out) -> {
                    out.writeInt(((List<?>) value).size());
                    for (var each : (List<?>) value) {
                        item.write(each, out);
                    }
                },
                in -> {
                    var list = new ArrayList<@Nullable Object>();
                    for (int left = in.readInt(); left > 0; left--) {
                        list.add(item.read(in));
                    }
                    return list;
                });
    }

    private static Codec ofMap(Codec key, Codec item) {
        return new Codec(
                (value, out) -> {
                    out.writeInt(((Map<?, ?>) value).size());
                    for (var entry : ((Map<?, ?>) value).entrySet()) {
                        key.write(entry.getKey(), out);
                        item.write(entry.getValue(), out);
                    }
                },
                in -> {
                    var map = new LinkedHashMap<@Nullable Object, @Nullable Object>();
                    for (int left = in.readInt(); left > 0; left--) {
                        map.put(key.read(in), item.read(in));
                    }
                    return map;
                });
    }

    /** Not {@code writeUTF}, which refuses more than 64 KB. */
    private static void writeText(Object value, DataOutputStream out) throws IOException {
        var utf8 = value.toString().getBytes(StandardCharsets.UTF_8);
        out.writeInt(utf8.length);
        out.write(utf8);
    }

    private static String readText(DataInputStream in) throws IOException {
        var utf8 = new byte[in.readInt()];
        in.readFully(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }
}

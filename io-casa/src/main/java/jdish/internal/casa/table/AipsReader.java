package jdish.internal.casa.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jdish.internal.base.JdishException;

/** Reads AipsIO, casacore's stream of nested objects (casacore note 260, "AipsIO"). */
final class AipsReader {
    /** Comes before each outermost object. */
    static final int MAGIC = 0xBEBEBEBE;

    private static final int MOST_AXES = 32;
    private static final int DEEPEST_RECORD = 50;

    private final StoredFile file;
    private long position;

    private record Item(String name, Type type, boolean array, List<Item> inner) {}

    AipsReader(StoredFile file, long position) {
        this.file = file;
        this.position = position;
    }

    ByteBuffer bytes(long length) {
        ByteBuffer piece = file.piece(position, length);
        position += length;
        return piece;
    }

    int int32() {
        return bytes(Integer.BYTES).getInt();
    }

    /** A number that is stored in 64 bits where it needs them, and else in 32 with no sign. */
    long size(boolean wide) {
        return wide ? bytes(Long.BYTES).getLong() : Integer.toUnsignedLong(int32());
    }

    /** A number of things to come, each of which takes at least a bit. */
    int count() {
        int count = int32();
        file.check(count >= 0 && count / 8 <= file.size());
        return count;
    }

    boolean flag() {
        return bytes(1).get() != 0;
    }

    String text() {
        return decode(bytes(int32()));
    }

    /** UTF-8, or else Latin-1. */
    static String decode(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes.slice()).toString();
        } catch (CharacterCodingException notUtf8) {
            return StandardCharsets.ISO_8859_1.decode(bytes).toString();
        }
    }

    <T> List<T> repeat(int count, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(item.get());
        }
        return items;
    }

    /** Enters an outermost object, and returns its version. */
    int open(String kind, int latestVersion) {
        file.check(int32() == MAGIC);
        return enter(kind, latestVersion);
    }

    /** Enters an object, and returns its version. */
    int enter(String kind, int latestVersion) {
        int32(); // its length
        file.check(text().contains(kind));
        int version = int32();
        if (version < 1 || version > latestVersion) {
            throw new JdishException(file.name() + " is damaged, or is from a later casacore: it has version " + version
                    + " of " + kind + ", and jdish reads up to " + latestVersion);
        }
        return version;
    }

    void skipObject() {
        bytes(int32() - (long) Integer.BYTES);
    }

    /** The number of axes, and then the length of each. */
    int[] axes() {
        return axes(false);
    }

    private int[] axes(boolean wide) {
        int count = int32();
        file.check(count >= 0 && count <= MOST_AXES);
        int[] shape = new int[count];
        for (int i = 0; i < count; i++) {
            long length = wide ? size(true) : int32();
            file.check(length == (int) length);
            shape[i] = (int) length;
        }
        return shape;
    }

    int[] shape() {
        return axes(enter("IPosition", 2) == 2);
    }

    long[] block(boolean wide) {
        enter("Block", 1);
        return repeat(count(), () -> size(wide)).stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    /** Numbers or strings with no header. */
    Value items(Type type, int[] shape) {
        return type == Type.STRING
                ? new Value.Texts(shape, repeat(Value.count(shape), this::text))
                : new Numbers(type, shape, bytes(type.bytes(Value.count(shape))), 0);
    }

    private Value array(Type type) {
        int version = enter("Array", 3);
        int[] shape = axes();
        if (version < 3) {
            bytes((long) Integer.BYTES * shape.length); // an origin
        }
        int[] whole = shape.length == 0 ? new int[1] : shape;
        file.check(int32() == Value.count(whole));
        return items(type, whole);
    }

    Type type(int code) {
        return Type.of(code).orElseThrow(file::damaged);
    }

    Keywords keywords() {
        return keywords(0);
    }

    private Keywords keywords(int depth) {
        enter("Record", 1);
        List<Item> items = description(depth);
        int32(); // whether its form is fixed
        return values(items, depth);
    }

    private List<Item> description(int depth) {
        file.check(depth < DEEPEST_RECORD);
        int version = enter("RecordDesc", 2);
        return repeat(count(), () -> {
            String name = text();
            int code = int32();
            Type type = type(code);
            Item item = new Item(
                    name, type, code != type.code(false), type == Type.RECORD ? description(depth + 1) : List.of());
            if (item.array) {
                skipObject(); // a fixed shape
            } else if (type == Type.TABLE) {
                text(); // the name of its description
            }
            if (version > 1) {
                text(); // a comment
            }
            return item;
        });
    }

    private Keywords values(List<Item> items, int depth) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Item item : items) {
            values.put(
                    item.name,
                    switch (item.type) {
                        case RECORD -> item.inner.isEmpty() ? keywords(depth + 1) : values(item.inner, depth + 1);
                        case TABLE -> new Value.Link(text());
                        default -> item.array ? array(item.type) : items(item.type, new int[0]);
                    });
        }
        return new Keywords(values);
    }
}

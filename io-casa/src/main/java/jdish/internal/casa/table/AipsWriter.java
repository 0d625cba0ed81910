package jdish.internal.casa.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes AipsIO into memory (casacore note 260, "AipsIO"). */
final class AipsWriter {
    private ByteBuffer buffer;

    AipsWriter(ByteOrder order) {
        buffer = ByteBuffer.allocate(256).order(order);
    }

    private ByteBuffer room(int length) {
        if (buffer.remaining() < length) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), size() + length))
                    .order(buffer.order())
                    .put(buffer.flip());
        }
        return buffer;
    }

    int size() {
        return buffer.position();
    }

    byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), size());
    }

    AipsWriter bytes(byte[] bytes) {
        room(bytes.length).put(bytes);
        return this;
    }

    AipsWriter ints(int... values) {
        Arrays.stream(values).forEach(value -> room(Integer.BYTES).putInt(value));
        return this;
    }

    /** The number of values, and then the values. */
    AipsWriter counted(int[] values) {
        return ints(values.length).ints(values);
    }

    AipsWriter flag(boolean value) {
        return bytes(new byte[] {(byte) (value ? 1 : 0)});
    }

    AipsWriter text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ints(bytes.length).bytes(bytes);
    }

    /** An outermost object. */
    AipsWriter outermost(String kind, int version, Runnable body) {
        return ints(AipsReader.MAGIC).object(kind, version, body);
    }

    AipsWriter object(String kind, int version, Runnable body) {
        int start = size();
        ints(0).text(kind).ints(version);
        body.run();
        buffer.putInt(start, size() - start);
        return this;
    }

    AipsWriter shape(int... shape) {
        return object("IPosition", 1, () -> counted(shape));
    }

    AipsWriter block(int[] values) {
        return object("Block", 1, () -> counted(values));
    }

    /** Numbers or strings with no header. */
    AipsWriter items(Value value) {
        if (value instanceof Value.Texts texts) {
            texts.items().forEach(this::text);
        } else if (value instanceof Numbers numbers) {
            byte[] bytes = numbers.bytes().array();
            int width = (int) numbers.type().bytes(1) / (numbers.type().isComplex() ? 2 : 1);
            int swap = numbers.bytes().order().equals(buffer.order()) ? 0 : width - 1;
            for (int i = 0; i < bytes.length; i++) {
                room(1).put(bytes[i ^ swap]);
            }
        }
        return this;
    }

    AipsWriter keywords(Keywords keywords) {
        return object("TableRecord", 1, () -> {
            describe(keywords);
            ints(1); // its form is not fixed
            keywords.items().values().forEach(this::value);
        });
    }

    private void describe(Keywords keywords) {
        object("RecordDesc", 2, () -> {
            ints(keywords.items().size());
            keywords.items().forEach((name, value) -> {
                boolean array = value.shape().length > 0;
                text(name).ints(value.type().code(array));
                if (array) {
                    shape(-1);
                } else if (value instanceof Keywords) {
                    describe(Keywords.NONE); // so that the record describes itself
                } else if (value instanceof Value.Link) {
                    text("");
                }
                text(""); // a comment
            });
        });
    }

    private void value(Value value) {
        if (value instanceof Keywords inner) {
            keywords(inner);
        } else if (value instanceof Value.Link link) {
            text(link.path());
        } else if (value.shape().length == 0) {
            items(value);
        } else {
            object(
                    "Array<" + value.type().label() + ">",
                    3,
                    () -> counted(value.shape())
                            .ints(Value.count(value.shape()))
                            .items(value));
        }
    }
}

package jdish.internal.casa.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.Spare;

/**
 * One number or an array of them, left in the bytes that store them. Truth values are bits, the lowest first.
 *
 * @param firstBit where in the first byte an array of truth values starts
 */
public record Numbers(Type type, int[] shape, ByteBuffer bytes, int firstBit) implements Value {
    public static final Numbers NONE = vector(Type.DOUBLE);

    public static Numbers scalar(Type type, double value) {
        return of(type, new int[0], i -> value);
    }

    public static Numbers vector(Type type, double... values) {
        return of(type, new int[] {values.length}, i -> values[i]);
    }

    /** A complex array takes two values for each item: its real and its imaginary part. */
    public static Numbers of(Type type, int[] shape, IntToDoubleFunction values) {
        int count = Value.count(shape);
        ByteBuffer bytes = ByteBuffer.allocate((int) type.bytes(count)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < (type.isComplex() ? 2 * count : count); i++) {
            double value = values.applyAsDouble(i);
            switch (type) {
                case BOOL -> bytes.put(i / 8, (byte) (bytes.get(i / 8) | (value == 0 ? 0 : 1 << (i % 8))));
                case UCHAR -> bytes.put(i, (byte) (int) value);
                case INT, UINT -> bytes.putInt(4 * i, (int) value);
                case FLOAT, COMPLEX -> bytes.putFloat(4 * i, (float) value);
                case DOUBLE -> bytes.putDouble(8 * i, value);
                default -> throw new IllegalStateException("we write no " + type);
            }
        }
        return new Numbers(type, shape, bytes, 0);
    }

    /** As {@link #of}, for the bulk of the data. */
    public static Numbers ofFloats(Type type, int[] shape, float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return new Numbers(type, shape, bytes, 0);
    }

    public static Numbers ofBits(int[] shape, BitSet bits) {
        int length = (int) Type.BOOL.bytes(Value.count(shape));
        return new Numbers(Type.BOOL, shape, ByteBuffer.wrap(Arrays.copyOf(bits.toByteArray(), length)), 0);
    }

    /** The real or imaginary part of one item in every so many, starting from one. */
    public float[] floats(int first, int stride, boolean imaginary) {
        float[] values = new float[count() / stride];
        if (type == Type.COMPLEX || (type == Type.FLOAT && !imaginary)) {
            int parts = type == Type.COMPLEX ? 2 : 1;
            float[] all = Spare.floats(parts * count());
            bytes.asFloatBuffer().get(all);
            for (int i = 0; i < values.length; i++) {
                values[i] = all[(first + i * stride) * parts + (imaginary ? 1 : 0)];
            }
            Spare.giveBack(all);
        } else {
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (imaginary ? imaginary(first + i * stride) : get(first + i * stride));
            }
        }
        return values;
    }

    /** Which of those same items are not zero. */
    public BitSet marks(int first, int stride) {
        int count = count() / stride;
        BitSet marks = new BitSet(0);
        // Most cells of flags have none, which their bytes show at once.
        if (!BitSet.valueOf(bytes).isEmpty()) {
            for (int i = 0; i < count; i++) {
                if (whole(first + i * stride) != 0) {
                    marks.set(i);
                }
            }
        }
        return marks;
    }

    public int count() {
        return Value.count(shape);
    }

    /** An item, or its real part. */
    public double get(int index) {
        return switch (type) {
            case FLOAT -> bytes.getFloat(4 * index);
            case DOUBLE -> bytes.getDouble(8 * index);
            case COMPLEX -> bytes.getFloat(8 * index);
            case DCOMPLEX -> bytes.getDouble(16 * index);
            default -> (double) whole(index);
        };
    }

    public double imaginary(int index) {
        return switch (type) {
            case COMPLEX -> bytes.getFloat(8 * index + 4);
            case DCOMPLEX -> bytes.getDouble(16 * index + 8);
            default -> 0;
        };
    }

    public long whole(int index) {
        return switch (type) {
            case BOOL -> (bytes.get((firstBit + index) >> 3) >> ((firstBit + index) & 7)) & 1;
            case UCHAR -> Byte.toUnsignedInt(bytes.get(index));
            case SHORT -> bytes.getShort(2 * index);
            case USHORT -> bytes.getChar(2 * index);
            case INT -> bytes.getInt(4 * index);
            case UINT -> Integer.toUnsignedLong(bytes.getInt(4 * index));
            case INT64 -> bytes.getLong(8 * index);
            default -> (long) get(index);
        };
    }

    /** The first item, or NaN if there is none. */
    public double first() {
        return count() == 0 ? Double.NaN : get(0);
    }

    public double[] toDoubles() {
        return IntStream.range(0, count()).mapToDouble(this::get).toArray();
    }
}

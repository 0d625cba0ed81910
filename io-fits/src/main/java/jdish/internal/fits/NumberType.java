package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.util.Arrays;
import jdish.internal.base.JdishException;

/** The kinds of number in FITS, by their letters in TFORM. */
public enum NumberType {
    B(8),
    I(16),
    J(32),
    K(64),
    E(-32),
    D(-64);

    private final int bitpix;

    NumberType(int bitpix) {
        this.bitpix = bitpix;
    }

    public static NumberType ofBitpix(double bitpix) {
        return Arrays.stream(values())
                .filter(type -> type.bitpix == bitpix)
                .findFirst()
                .orElseThrow(() -> new JdishException("damaged header: BITPIX is " + bitpix));
    }

    public int bytes() {
        return Math.abs(bitpix) / 8;
    }

    boolean isWhole() {
        return bitpix > 0;
    }

    long whole(ByteBuffer data, int index) {
        return switch (this) {
            case B -> data.get(index) & 0xff;
            case I -> data.getShort(2 * index);
            case J -> data.getInt(4 * index);
            default -> data.getLong(8 * index);
        };
    }

    public double get(ByteBuffer data, int index) {
        return isWhole()
                ? (double) whole(data, index)
                : this == E ? data.getFloat(4 * index) : data.getDouble(8 * index);
    }
}

package jdish.internal.rpfits;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jdish.internal.fits.MappedFile;

/** The little-endian integers and VAX reals of RPFITS. */
record Words32(ByteBuffer bytes) {
    /** The VAX reserved operand, which pads records. */
    static final int FILLER = 32_768;

    static Words32 at(MappedFile file, long offset, long count) {
        return new Words32(file.piece(offset, 4 * count).order(ByteOrder.LITTLE_ENDIAN));
    }

    int integer(int index) {
        return bytes.getInt(4 * index);
    }

    /**
     * With its halves swapped, a VAX F float is four times the IEEE one. These files write zero with an exponent of 2.
     */
    float real(int index) {
        int bits = Integer.rotateLeft(integer(index), 16);
        return ((bits >> 23) & 0xff) <= 2 ? 0 : Float.intBitsToFloat(bits - (2 << 23));
    }
}

package jdish.internal.casa.table;

/**
 * What a table says of one of its columns.
 *
 * @param axes how many each array has: 0 in a column of scalars, and -1 if any number will do
 * @param shape that of every cell, if it is fixed
 * @param direct whether arrays lie with the scalars, and not in a file of their own
 * @param longestText the bytes kept for each string, or 0 if there is no limit
 */
public record Description(
        String name, Type type, int axes, int[] shape, boolean direct, int longestText, Keywords keywords) {
    static final int DIRECT = 1;
    static final int FIXED_SHAPE = 4;

    public boolean isArray() {
        return axes != 0;
    }

    /** A record is stored as an array of bytes. */
    boolean isIndirect() {
        return type == Type.RECORD || (isArray() && !direct);
    }

    Description with(int[] fixedShape) {
        return new Description(name, type, axes, fixedShape, direct, longestText, keywords);
    }

    Description with(Keywords others) {
        return new Description(name, type, axes, shape, direct, longestText, others);
    }
}

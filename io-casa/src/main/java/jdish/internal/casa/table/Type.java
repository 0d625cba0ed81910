package jdish.internal.casa.table;

import java.util.Arrays;
import java.util.Optional;

/** What a cell or a keyword holds, with casacore's codes for one of them and for an array. */
public enum Type {
    BOOL("Bool", 0, 13, 1),
    UCHAR("uChar", 2, 15, 8),
    SHORT("Short", 3, 16, 16),
    USHORT("uShort", 4, 17, 16),
    INT("Int", 5, 18, 32),
    UINT("uInt", 6, 19, 32),
    INT64("Int64", 29, 30, 64),
    FLOAT("float", 7, 20, 32),
    DOUBLE("double", 8, 21, 64),
    COMPLEX("Complex", 9, 22, 64),
    DCOMPLEX("DComplex", 10, 23, 128),
    STRING("String", 11, 24, 0),
    TABLE("Table", 12, 12, 0),
    RECORD("Record", 25, 25, 0);

    private final String label;
    private final int code;
    private final int arrayCode;
    private final int bits;

    Type(String label, int code, int arrayCode, int bits) {
        this.label = label;
        this.code = code;
        this.arrayCode = arrayCode;
        this.bits = bits;
    }

    static Optional<Type> of(int code) {
        return Arrays.stream(values())
                .filter(type -> type.code == code || type.arrayCode == code)
                .findFirst();
    }

    public String label() {
        return label;
    }

    int code(boolean array) {
        return array ? arrayCode : code;
    }

    /** The size of one number; 0 for what is not a number. */
    int bits() {
        return bits;
    }

    /** The bytes that so many numbers take. */
    long bytes(long count) {
        return (count * bits + 7) / 8;
    }

    public boolean isComplex() {
        return this == COMPLEX || this == DCOMPLEX;
    }
}

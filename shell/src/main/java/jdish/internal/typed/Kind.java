package jdish.internal.typed;

import java.util.List;

/** The classes of value that the shorthand tells apart. */
enum Kind {
    WHOLE,
    DECIMAL,
    /** Java's char. */
    LETTER,
    TRUTH,
    TEXT,
    /** An array of numbers. */
    ARRAY,
    /** Any other Java array, such as split gives. */
    OBJECTS,
    LIST,
    DICTIONARY,
    MASK,
    /** A scantable, an image or a selector, which have operators of their own. */
    DATA,
    /** Object or Number: what it is will be known only as the line runs. */
    ANY,
    NONE,
    VOID,
    OTHER,
    UNKNOWN;

    boolean is(Kind... kinds) {
        return List.of(kinds).contains(this);
    }

    boolean isNumber() {
        return this == WHOLE || this == DECIMAL;
    }

    /** What Java does arithmetic on. */
    boolean isNumeric() {
        return isNumber() || this == LETTER;
    }

    boolean isArray() {
        return this == ARRAY || this == OBJECTS;
    }
}

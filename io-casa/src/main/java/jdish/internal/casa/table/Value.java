package jdish.internal.casa.table;

import java.util.List;
import jdish.internal.base.JdishException;

/** The contents of a cell or of a keyword. */
public sealed interface Value permits Numbers, Keywords, Value.Texts, Value.Link {
    Type type();

    /** The lengths of an array's axes, the fastest first. Anything else has none. */
    default int[] shape() {
        return new int[0];
    }

    /** One string, or an array of them. */
    record Texts(int[] shape, List<String> items) implements Value {
        @Override
        public Type type() {
            return Type.STRING;
        }
    }

    /** The name of another table. */
    record Link(String path) implements Value {
        /** Starts the name of a table inside the folder of the one that names it. */
        static final String INSIDE = "././";

        @Override
        public Type type() {
            return Type.TABLE;
        }
    }

    static Value of(String text) {
        return new Texts(new int[0], List.of(text));
    }

    static Value of(List<String> texts) {
        return new Texts(new int[] {texts.size()}, texts);
    }

    /** The number of items in an array of this shape. */
    static int count(int[] shape) {
        long count = 1;
        for (int length : shape) {
            count *= length;
            if (length < 0 || count > 1 << 28) {
                throw new JdishException("the table is damaged, or an array has more than 268 million items");
            }
        }
        return (int) count;
    }
}

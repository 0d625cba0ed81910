package jdish.internal.table;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import jdish.internal.base.Work;

/** The values of one metadata column. An array of length 1 serves every row. The arrays are never changed. */
public sealed interface Column {
    /** The number of values stored. */
    int length();

    /** NaN where the value is not a number. */
    double number(int row);

    default String text(int row) {
        return Double.toString(number(row));
    }

    Column pick(int[] rows);

    default int compare(int row, int other) {
        return Double.compare(number(row), number(other));
    }

    /** A whole number for each value that is stored, so that a constant column costs one step. */
    default Ints toInts(IntToLongFunction ofRow) {
        long[] values = new long[length()];
        Arrays.setAll(values, ofRow);
        return new Ints(values);
    }

    /** One value in place of many equal ones. */
    default Column compact() {
        for (int row = 1; row < length(); row++) {
            if (compare(row, 0) != 0) {
                return this;
            }
        }
        return length() > 1 ? pick(new int[] {0}) : this;
    }

    private static <T> T[] pickItems(T[] values, int[] rows) {
        T[] picked = Arrays.copyOf(values, rows.length);
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    /** Whole numbers. */
    record Ints(long[] values) implements Column {
        public long get(int row) {
            return values[values.length == 1 ? 0 : row];
        }

        @Override
        public int length() {
            return values.length;
        }

        @Override
        public double number(int row) {
            return (double) get(row);
        }

        @Override
        public String text(int row) {
            return Long.toString(get(row));
        }

        @Override
        public int compare(int row, int other) {
            return Long.compare(get(row), get(other));
        }

        @Override
        public Column pick(int[] rows) {
            long[] picked = new long[length() == 1 ? 0 : rows.length];
            for (int i = 0; i < picked.length; i++) {
                picked[i] = values[rows[i]];
            }
            return length() == 1 ? this : new Ints(picked);
        }
    }

    /** Floating-point numbers. */
    record Reals(double[] values) implements Column {
        @Override
        public int length() {
            return values.length;
        }

        @Override
        public double number(int row) {
            return values[values.length == 1 ? 0 : row];
        }

        @Override
        public Column pick(int[] rows) {
            double[] picked = new double[length() == 1 ? 0 : rows.length];
            for (int i = 0; i < picked.length; i++) {
                picked[i] = values[rows[i]];
            }
            return length() == 1 ? this : new Reals(picked);
        }
    }

    /** Floating-point numbers that are found as their rows' spectra are read, or else when they are asked for. */
    record Deferred(Later[] values) implements Column {
        @Override
        public int length() {
            return values.length;
        }

        /** A lone thread that wants one usually wants the rest, which all cores then find. */
        @Override
        public double number(int row) {
            Later value = values[values.length == 1 ? 0 : row];
            if (!value.isKnown() && !Work.isWithinLoop()) {
                Work.each(values.length, each -> values[each].get());
            }
            return value.get();
        }

        @Override
        public Column pick(int[] rows) {
            return length() == 1 ? this : new Deferred(pickItems(values, rows));
        }

        @Override
        public Column compact() {
            return this;
        }

        Reals found() {
            return new Reals(
                    IntStream.range(0, length()).mapToDouble(this::number).toArray());
        }
    }

    /** Text. */
    record Texts(String[] values) implements Column {
        @Override
        public int length() {
            return values.length;
        }

        @Override
        public double number(int row) {
            return Double.NaN;
        }

        @Override
        public String text(int row) {
            return values[values.length == 1 ? 0 : row];
        }

        @Override
        public int compare(int row, int other) {
            // Equal cells usually share one string, which equals sees at once.
            return text(row).equals(text(other)) ? 0 : text(row).compareTo(text(other));
        }

        @Override
        public Column pick(int[] rows) {
            return length() == 1 ? this : new Texts(pickItems(values, rows));
        }
    }

    /** Several numbers in each row. */
    record Vectors(double[][] values) implements Column {
        public double[] get(int row) {
            return values[values.length == 1 ? 0 : row];
        }

        @Override
        public int length() {
            return values.length;
        }

        @Override
        public double number(int row) {
            return get(row).length == 1 ? get(row)[0] : Double.NaN;
        }

        @Override
        public String text(int row) {
            return Arrays.toString(get(row));
        }

        @Override
        public int compare(int row, int other) {
            return Arrays.compare(get(row), get(other));
        }

        @Override
        public Column pick(int[] rows) {
            return length() == 1 ? this : new Vectors(pickItems(values, rows));
        }
    }
}

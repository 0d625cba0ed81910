package jdish.internal.table;

import java.util.Arrays;

/** The values of one metadata column. An array of length 1 serves every row. The arrays are never changed. */
public sealed interface Column {
    /** The number of values stored. */
    int length();

    /** NaN where the value is not a number. */
    double number(int row);

    String text(int row);

    Column pick(int[] rows);

    default int compare(int row, int other) {
        return Double.compare(number(row), number(other));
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
            return length() == 1
                    ? this
                    : new Ints(Arrays.stream(rows).mapToLong(this::get).toArray());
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
        public String text(int row) {
            return Double.toString(number(row));
        }

        @Override
        public Column pick(int[] rows) {
            return length() == 1
                    ? this
                    : new Reals(Arrays.stream(rows).mapToDouble(this::number).toArray());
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
            return length() == 1
                    ? this
                    : new Texts(Arrays.stream(rows).mapToObj(this::text).toArray(String[]::new));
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
            return length() == 1
                    ? this
                    : new Vectors(Arrays.stream(rows).mapToObj(this::get).toArray(double[][]::new));
        }
    }
}

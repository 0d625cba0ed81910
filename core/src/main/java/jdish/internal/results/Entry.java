package jdish.internal.results;

/** What is given for one column of a new row. */
public sealed interface Entry {
    record Plain(Cell cell) implements Entry {}

    /** It fills its column and that of its errors. */
    record Measure(double value, double error, String unit) implements Entry {}
}

package jdish;

import jdish.internal.base.Words;

/** A measured quantity with its standard error. */
public record Measured(double value, double error, String unit) {
    @Override
    public String toString() {
        return (Words.beside(value, error) + " +- " + Words.number(error, 2) + " " + unit).strip();
    }
}

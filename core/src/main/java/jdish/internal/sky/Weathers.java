package jdish.internal.sky;

/** Files seldom say what units their weather is in, but on the Earth the size of a number tells. */
public final class Weathers {
    private Weathers() {}

    public static double kelvin(double kelvinOrCelsius) {
        return kelvinOrCelsius < 100 ? kelvinOrCelsius + 273.15 : kelvinOrCelsius;
    }

    public static double pascals(double pascalsOrHectopascals) {
        return pascalsOrHectopascals < 2000 ? 100 * pascalsOrHectopascals : pascalsOrHectopascals;
    }
}

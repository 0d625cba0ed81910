package jdish.internal.casa;

import java.util.function.Function;
import jdish.internal.sky.Weathers;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** The weather at one moment. NaN means unknown, and humidity is a fraction of 1. */
public record Air(double kelvin, double pascals, double humidity, double windMps, double windAzimuthRad) {
    public static final Air UNKNOWN = new Air(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Real sets have hPa in a column marked Pa. Zeros mean no record. */
    public static Air stored(double temperature, double pressure, double humidity, double wind, double azimuthRad) {
        if (temperature == 0 && pressure == 0) {
            return UNKNOWN;
        }
        return new Air(
                Weathers.kelvin(temperature),
                pressure > 0 ? Weathers.pascals(pressure) : Double.NaN,
                humidity,
                wind,
                azimuthRad);
    }

    public static Air of(Row row) {
        return new Air(
                row.get(RealField.TEMPERATURE_K),
                row.get(RealField.PRESSURE_PA),
                row.get(RealField.HUMIDITY),
                row.get(RealField.WIND_MPS),
                row.get(RealField.WIND_AZIMUTH_RAD));
    }

    public static Table into(Table table, Function<Row, Air> air) {
        return table.withReals(RealField.TEMPERATURE_K, row -> air.apply(row).kelvin)
                .withReals(RealField.PRESSURE_PA, row -> air.apply(row).pascals)
                .withReals(RealField.HUMIDITY, row -> air.apply(row).humidity)
                .withReals(RealField.WIND_MPS, row -> air.apply(row).windMps)
                .withReals(RealField.WIND_AZIMUTH_RAD, row -> air.apply(row).windAzimuthRad);
    }
}

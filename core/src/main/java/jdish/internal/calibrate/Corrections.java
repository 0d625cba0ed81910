package jdish.internal.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.reduce.Fluxes;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Pointing;
import jdish.internal.table.IntField;
import jdish.internal.table.Quantity;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Corrections that multiply each spectrum, and its Tsys, by a number of its own. */
public final class Corrections {
    /** 2k in Jy m^2 / K. */
    private static final double TWO_K = 2 * 1.380649e-23 * 1e26;

    private Corrections() {}

    public static Table scale(Table table, ToDoubleFunction<Row> factor) {
        double[] factors = table.rows().mapToDouble(factor).toArray();
        // The Tsys beside an angle is still that of its feeds.
        return Fluxes.only(table, all -> all.edit((row, spectrum) -> spectrum.scale(factors[row.index()])))
                .withTsysScaled(row -> factors[row.index()]);
    }

    public static double elevationRad(Row row) {
        double elevation = row.get(RealField.ELEVATION_RAD);
        if (!(elevation > 0)) {
            throw new JdishException("scan " + row.scan() + " has "
                    + (Double.isNaN(elevation)
                            ? "no elevation"
                            : "an elevation of " + Words.number(Math.toDegrees(elevation), 3))
                    + "; work it out with recalc_azel() first");
        }
        return elevation;
    }

    /** What a plane atmosphere of this zenith opacity has taken from a row: exp(tau / sin el). */
    public static double atmosphericLoss(Row row, double tau) {
        if (!(tau >= 0)) {
            throw new JdishException("an opacity must be 0 or more, not " + tau);
        }
        return Math.exp(tau / Math.sin(elevationRad(row)));
    }

    /** With one zenith opacity, one for each IF, or one for each IF and polarisation, IF slowest. */
    public static Table opacity(Table table, double[] taus) {
        int[] ifs = table.distinct(IntField.IF);
        int[] pols = table.distinct(IntField.POL);
        if (taus.length != 1 && taus.length != ifs.length && taus.length != ifs.length * pols.length) {
            throw new JdishException(taus.length + " opacities do not suit " + Words.count(ifs.length, "IF") + " of "
                    + Words.count(pols.length, "polarisation"));
        }
        if (table.distinct(TextField.FLUX_UNIT).contains(Scale.TA_STAR.unit())) {
            throw new JdishException("data on the Ta* scale are already corrected for the atmosphere");
        }
        return scale(table, row -> {
            int window = Arrays.binarySearch(ifs, row.get(IntField.IF));
            int both = window * pols.length + Arrays.binarySearch(pols, row.get(IntField.POL));
            return atmosphericLoss(row, taus[taus.length == 1 ? 0 : taus.length == ifs.length ? window : both]);
        });
    }

    /** Divides by a gain that depends on the elevation in degrees. */
    public static Table gain(Table table, Function<Row, DoubleUnaryOperator> curve) {
        return scale(table, row -> {
            DoubleUnaryOperator own = curve.apply(row);
            double elevationDeg = Math.toDegrees(elevationRad(row));
            double gain = own.applyAsDouble(elevationDeg);
            if (!(gain > 0)) {
                throw new JdishException("the gain curve gives " + Words.number(gain, 3) + " at the elevation of scan "
                        + row.scan() + ", " + Words.number(elevationDeg, 3) + " degrees");
            }
            return 1 / gain;
        });
    }

    /** From K to Jy or back, whichever way the present unit asks for. */
    public static Table flux(Table table, ToDoubleFunction<Row> janskysPerKelvin) {
        Fluxes.refuse(table, Quantity.FRACTION);
        List<String> units = table.distinct(TextField.FLUX_UNIT);
        boolean toKelvin = units.equals(List.of("Jy"));
        if (units.equals(List.of("")) && table.distinct(IntField.OVER_REFERENCE)[0] != 0) {
            Messages.warn("this quotient has no unit, and is taken to be in K; say so with set_fluxunit('K')");
        } else if (!toKelvin && !List.of("K", Scale.TA_STAR.unit()).containsAll(units)) {
            throw new JdishException("the data must be all in K or all in Jy, and are in '" + Words.list(units)
                    + "'; say which with set_fluxunit");
        }
        return scale(table, row -> {
                    double factor = janskysPerKelvin.applyAsDouble(row);
                    if (!(factor > 0 && Double.isFinite(factor))) {
                        throw new JdishException("the conversion must be a positive number of Jy/K, not " + factor);
                    }
                    return toKelvin ? 1 / factor : factor;
                })
                .with(TextField.FLUX_UNIT, toKelvin ? "K" : "Jy");
    }

    /** 2k over the effective area. The telescope's own figures stand in for those not given. */
    public static double janskysPerKelvin(Row row, OptionalDouble efficiency, OptionalDouble diameterM) {
        double eta = efficiency.orElseGet(() -> knownEfficiency(row));
        if (!(eta > 0 && eta <= 1)) {
            throw new JdishException("an aperture efficiency must be over 0 and at most 1, not " + eta);
        }
        double diameter = diameterM.orElseGet(() -> row.observatory()
                .map(Observatory::diameterM)
                .orElseThrow(() -> new JdishException(
                        "the diameter of '" + row.get(TextField.TELESCOPE) + "' is not known; give d in metres")));
        return perfectJyPerK(diameter) / eta;
    }

    /** For a dish of aperture efficiency 1. */
    public static double perfectJyPerK(double diameterM) {
        return TWO_K / (Math.PI * diameterM * diameterM / 4);
    }

    /** ASAP's figures. Mopra's were measured at 86 and 115 GHz, and hold only for its 3 mm band. */
    private static double knownEfficiency(Row row) {
        double ghz = row.centreHz() / 1e9;
        if (row.isFrom(Observatory.MOPRA) && ghz > 70 && ghz < 120) {
            return 0.33 + (0.24 - 0.33) * (ghz - 86) / (115 - 86);
        } else if (row.isFrom(Observatory.TIDBINBILLA)) {
            return 0.4848;
        }
        throw new JdishException("the aperture efficiency of '" + row.get(TextField.TELESCOPE) + "' at "
                + Words.number(ghz, 4) + " GHz is not known; give eta, or jyperk");
    }

    /** Works out azimuth and elevation afresh, and the parallactic angle where there is none. */
    public static Table horizon(Table table) {
        List<Pointing.Horizon> seen =
                Work.map(table.size(), row -> table.row(row).pointing().horizon());
        return table.withReals(
                        RealField.AZIMUTH_RAD,
                        row -> Math.IEEEremainder(seen.get(row.index()).azimuthRad(), 2 * Math.PI))
                .withReals(
                        RealField.PARALLACTIC_RAD,
                        row -> row.get(RealField.ELEVATION_RAD) > 0 && !Double.isNaN(row.get(RealField.PARALLACTIC_RAD))
                                ? row.get(RealField.PARALLACTIC_RAD)
                                : seen.get(row.index()).parallacticRad())
                .withReals(RealField.ELEVATION_RAD, row -> seen.get(row.index()).elevationRad());
    }

    /**
     * The zenith opacity of each IF, or of each IF and polarisation: the slope of Tsys against airmass, over the sky's
     * temperature.
     */
    public static double[] skydip(Table table, boolean averagePols, double skyK) {
        Table powers = table.filter(row -> !row.isFlagged() && !row.product().isCross());
        return powers.groups(IntField.IF).stream()
                .flatMapToDouble(rows -> {
                    double[] taus = powers.pick(rows).groups(IntField.POL).stream()
                            .mapToDouble(dip -> slope(dip) / skyK)
                            .toArray();
                    return averagePols ? Arrays.stream(taus).average().stream() : Arrays.stream(taus);
                })
                .toArray();
    }

    private static double slope(List<Row> dip) {
        SimpleRegression line = new SimpleRegression();
        dip.forEach(row -> line.addData(1 / Math.sin(elevationRad(row)), row.tsys()));
        if (!(line.getXSumSquares() > 1e-4 * dip.size()) || Double.isNaN(line.getSlope())) {
            throw new JdishException("a skydip needs Tsys at several elevations, and IF "
                    + dip.get(0).get(IntField.IF) + " has too little range");
        }
        return line.getSlope();
    }
}

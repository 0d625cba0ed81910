package jdish.internal.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.signal.Interpolation;
import jdish.internal.sky.Observatory;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** A telescope's gain against its elevation in degrees. */
public final class GainCurves {
    private GainCurves() {}

    public static DoubleUnaryOperator polynomial(double... coefficients) {
        if (coefficients.length == 0) {
            throw new JdishException("a gain polynomial needs at least one coefficient");
        }
        return new PolynomialFunction(coefficients)::value;
    }

    /** ASAP's curves, which it uses at any frequency. */
    public static DoubleUnaryOperator builtIn(Row row) {
        if (row.isFrom(Observatory.TIDBINBILLA)) {
            return polynomial(0.358788, 0.0287243, -0.0003219093);
        } else if (row.isFrom(Observatory.PARKES_HOH)) {
            return polynomial(-0.194031, 0.0457724, -0.000438659);
        }
        throw new JdishException(
                "no gain curve is known for '" + row.get(TextField.TELESCOPE) + "'; give poly or filename");
    }

    /** From a text table with columns ELEVATION and FACTOR. Past its ends the end intervals go straight on. */
    public static DoubleUnaryOperator table(String file, Interpolation method) {
        NavigableMap<Double, Double> points = read(file);
        double[] x = points.keySet().stream().mapToDouble(value -> value).toArray();
        double[] y = points.values().stream().mapToDouble(value -> value).toArray();
        if (x.length < 2) {
            throw new JdishException(file + ": a gain table needs at least two elevations");
        }
        return elevation -> {
            int left = Math.max(
                    0, Math.min(x.length - 2, points.headMap(elevation, true).size() - 1));
            double fraction = (elevation - x[left]) / (x[left + 1] - x[left]);
            if (method == Interpolation.NEAREST) {
                return y[fraction < 0.5 ? left : left + 1];
            } else if (method == Interpolation.LINEAR || fraction < 0 || fraction > 1 || x.length < 4) {
                return y[left] + fraction * (y[left + 1] - y[left]);
            } else if (method == Interpolation.SPLINE) {
                return new SplineInterpolator().interpolate(x, y).value(elevation);
            }
            int first = Math.max(0, Math.min(x.length - 4, left - 1));
            return PolynomialFunctionLagrangeForm.evaluate(
                    Arrays.copyOfRange(x, first, first + 4), Arrays.copyOfRange(y, first, first + 4), elevation);
        };
    }

    private static NavigableMap<Double, Double> read(String file) {
        List<TextLine> lines = TextLine.read(file);
        List<String> names = lines.isEmpty()
                ? List.of()
                : lines.get(0).words().stream().map(Words::upper).toList();
        if (!names.containsAll(List.of("ELEVATION", "FACTOR"))) {
            throw new JdishException(file + ": the first line must name the columns, ELEVATION and FACTOR among them");
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (TextLine line : lines.subList(1, lines.size())) {
            boolean types = line.words().stream().allMatch(word -> word.matches("(?i)[RIDA]"));
            if (!types
                    && points.put(line.number(names.indexOf("ELEVATION")), line.number(names.indexOf("FACTOR")))
                            != null) {
                throw line.wrong("this elevation is given twice");
            }
        }
        return points;
    }
}

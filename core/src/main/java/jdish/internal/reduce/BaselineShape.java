package jdish.internal.reduce;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Bases;
import jdish.internal.signal.ChannelMask;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The functions that make up one row's baseline.
 *
 * @param numbers a polynomial's order, a spline's knots in channels, or the wave numbers of sinusoids
 */
public record BaselineShape(Family family, List<Integer> numbers) {
    /** The kinds of baseline, with ASAP's names. */
    public enum Family {
        POLY,
        CHEBYSHEV,
        CSPLINE,
        SINUSOID
    }

    /**
     * The shape with so many of its own units: an order, pieces with equal shares of the channels, or a wave number.
     */
    public static BaselineShape of(Family family, int size, BitSet channels) {
        int least = family == Family.CSPLINE ? 1 : 0;
        if (size < least || size > 1000) {
            throw new JdishException(
                    (least == 1 ? "npiece" : "the order") + " must be " + least + " to 1000, not " + size);
        }
        return new BaselineShape(
                family,
                switch (family) {
                    case POLY, CHEBYSHEV -> List.of(size);
                    case SINUSOID -> IntStream.rangeClosed(0, size).boxed().toList();
                    case CSPLINE -> {
                        int[] used = channels.stream().toArray();
                        yield IntStream.range(1, used.length == 0 ? 1 : size)
                                .mapToObj(piece -> used[(int) ((long) piece * used.length / size)])
                                .toList();
                    }
                });
    }

    /** The same for other channels, among which a spline's knots are placed anew. */
    BaselineShape on(BitSet chosen) {
        return family == Family.CSPLINE ? of(family, numbers.size() + 1, chosen) : this;
    }

    double mostFunctions() {
        return switch (family) {
            case POLY, CHEBYSHEV -> numbers.get(0) + 1.0;
            case CSPLINE -> numbers.size() + 4.0;
            case SINUSOID -> 2.0 * numbers.size();
        };
    }

    /** Functions that span the shape and are well conditioned on the chosen channels. */
    double[][] forFitting(int channels, BitSet chosen) {
        int[] values = numbers.stream().mapToInt(number -> number).toArray();
        return switch (family) {
            case POLY, CHEBYSHEV -> Bases.polynomial(values[0], channels, chosen);
            case CSPLINE -> Bases.spline(values, channels, chosen);
            case SINUSOID -> Bases.sinusoids(values, channels);
        };
    }

    /**
     * The functions that stored coefficients multiply: powers of the channel for POLY, else those of the whole band.
     */
    private double[][] standard(int channels) {
        if (family != Family.POLY) {
            return forFitting(channels, ChannelMask.ALL.on(channels));
        }
        return IntStream.rangeClosed(0, numbers.get(0))
                .mapToObj(k -> IntStream.range(0, channels)
                        .mapToDouble(i -> Math.pow(i, k))
                        .toArray())
                .toArray(double[][]::new);
    }

    double[] coefficients(double[] model) {
        RealMatrix design = MatrixUtils.createRealMatrix(standard(model.length)).transpose();
        return new QRDecomposition(design)
                .getSolver()
                .solve(new ArrayRealVector(model, false))
                .toArray();
    }

    double[] evaluate(double[] coefficients, int channels) {
        double[][] terms = standard(channels);
        if (terms.length != coefficients.length) {
            throw new JdishException(
                    "the baseline needs " + terms.length + " coefficients, not " + coefficients.length);
        }
        return MatrixUtils.createRealMatrix(terms).preMultiply(coefficients);
    }
}

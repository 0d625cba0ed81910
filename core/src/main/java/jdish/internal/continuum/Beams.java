package jdish.internal.continuum;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import org.apache.commons.math3.util.MathArrays;

/** Gaussian beams along a scan, one for each horn, with their centres in degrees and a common width. */
record Beams(double[] centresDeg, double widthDeg) {
    private static final int MOST_STEPS = 30;
    /** How far from its expected place a source is looked for, in beam widths. */
    private static final double REACH = 1.5;

    /**
     * Where a positive source on a straight baseline explains most of a scan. It tries every place, and needs no guess.
     */
    static Beams search(double[] xDeg, double[] kelvin, Feed feed) {
        Regression line = new Regression(Regression.powers(xDeg, feed.hpbwDeg(), 1));
        DoubleSummaryStatistics span = Arrays.stream(xDeg).summaryStatistics();
        return IntStream.rangeClosed(-30, 30)
                .mapToDouble(k -> k * REACH * feed.hpbwDeg() / 30)
                .filter(centre -> centre > span.getMin() && centre + feed.separationDeg() < span.getMax())
                .mapToObj(centre -> new Beams(
                        feed.beams().stream()
                                .mapToDouble(beam -> centre + feed.offsetDeg(beam))
                                .toArray(),
                        feed.hpbwDeg()))
                .map(trial -> {
                    double[] shape = line.residual(trial.shapes(xDeg, 0).stream()
                            .reduce(MathArrays::ebeAdd)
                            .orElseThrow());
                    return Map.entry(trial, Regression.dot(shape, kelvin) / Math.sqrt(Regression.dot(shape, shape)));
                })
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new JdishException("the scan does not reach the source"))
                .getKey();
    }

    int count() {
        return centresDeg.length;
    }

    /** Each beam's response, with its sign, times a power of the distance from its centre in widths. */
    List<double[]> shapes(double[] xDeg, int... powers) {
        List<double[]> shapes = Stream.generate(() -> new double[xDeg.length])
                .limit((long) powers.length * count())
                .toList();
        for (int beam = 0; beam < count(); beam++) {
            for (int i = 0; i < xDeg.length; i++) {
                double u = (xDeg[i] - centresDeg[beam]) / widthDeg;
                double response = beam == 0 ? Feed.response(u) : -Feed.response(u);
                for (int k = 0; k < powers.length; k++) {
                    double term = response;
                    for (int times = 0; times < powers[k]; times++) {
                        term *= u;
                    }
                    shapes.get(k * count() + beam)[i] = term;
                }
            }
        }
        return shapes;
    }

    /** With each centre moved to its least-squares place by Gauss-Newton steps, beside some other free functions. */
    Beams centred(double[] xDeg, double[] kelvin, List<double[]> others) {
        Beams beams = this;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] found = new Regression(Stream.concat(beams.shapes(xDeg, 0, 1).stream(), others.stream())
                            .toList())
                    .coefficients(kelvin);
            double[] next = beams.centresDeg.clone();
            for (int beam = 0; beam < count(); beam++) {
                double move = found[beam] > 0 ? shiftDeg(found[beam]) * found[count() + beam] : 0;
                // A source that is lost in the noise must not drag the fit away.
                next[beam] = Math.max(
                        centresDeg[beam] - widthDeg / 4, Math.min(centresDeg[beam] + widthDeg / 4, next[beam] + move));
            }
            if (MathArrays.distanceInf(next, beams.centresDeg) < 1e-5 * widthDeg) {
                break;
            }
            beams = new Beams(next, widthDeg);
        }
        return beams;
    }

    /** The move of a centre that one unit of the first-power shape stands for. */
    double shiftDeg(double peakK) {
        return widthDeg / (2 * Feed.FOUR_LN_2 * peakK);
    }

    /** How far a point is from the nearest beam. */
    double distanceDeg(double xDeg) {
        return Math.min(Math.abs(xDeg - centresDeg[0]), Math.abs(xDeg - centresDeg[count() - 1]));
    }
}

package jdish.internal.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import org.apache.commons.math3.util.MathArrays;

/**
 * The peaks in one channel of one scan. Errors here leave out the diode's.
 *
 * @param drift the samples that were used
 * @param baselineK the baseline at each
 * @param modelK the fitted beams above it; NaN where the method fits none
 * @param peaksK for each beam, as a positive number
 * @param centresDeg where each beam peaks, east of the source's expected place
 */
public record ScanFit(
        Drift drift,
        double[] baselineK,
        double[] modelK,
        List<Uncertain> peaksK,
        List<Uncertain> centresDeg,
        ScanQuality quality) {
    /** The least share of a scan, at each end, that its baseline rests on. */
    private static final double LEAST_END = 0.02;

    static ScanFit of(Survey survey, Noise noise, Feed feed, Recipe recipe) {
        Drift drift = survey.blocks().drift();
        Beams found = survey.found();

        boolean parabola = recipe.method() == Recipe.Method.PARABOLA;
        int ends = parabola ? recipe.edge() : (int) Math.ceil(LEAST_END * drift.size());
        if (2L * ends >= drift.size()) {
            throw new JdishException("edges of " + ends + " samples leave nothing of " + drift.size());
        }
        int[] off = IntStream.range(0, drift.size())
                .filter(i -> i < ends
                        || i >= drift.size() - ends
                        || (!parabola && found.distanceDeg(drift.xDeg()[i]) > feed.fnbwDeg() / 2))
                .toArray();
        List<double[]> powers = Regression.powers(drift.xDeg(), feed.fnbwDeg(), recipe.order());
        Regression base = new Regression(
                powers.stream().map(power -> Drift.pick(power, off)).toList());
        double[] baseline = Regression.mixture(powers, base.coefficients(Drift.pick(drift.kelvin(), off)));
        double[] above = MathArrays.ebeSubtract(drift.kelvin(), baseline);
        Peaks peaks = parabola
                ? Peaks.parabolas(drift.xDeg(), above, found, recipe.topPercent())
                : Peaks.gaussians(drift.xDeg(), above, found);

        // A sample also counts through the baseline that it helped to set.
        for (double[] weights : peaks.weights()) {
            double[] through = base.influence(Regression.projections(powers, weights));
            IntStream.range(0, off.length).forEach(k -> weights[off[k]] -= through[k]);
        }
        List<Uncertain> results = noise.results(peaks.values(), peaks.weights());
        return new ScanFit(
                drift,
                baseline,
                peaks.modelK(),
                results.subList(0, found.count()),
                results.subList(found.count(), results.size()),
                ScanQuality.of(survey.blocks(), feed, found, noise));
    }

    public double[] residualK() {
        return MathArrays.ebeSubtract(MathArrays.ebeSubtract(drift.kelvin(), baselineK), modelK);
    }

    /** The scatter of the samples about the fit, which is not the error of a peak. */
    public double rmsK() {
        return Math.sqrt(Arrays.stream(residualK())
                .filter(Double::isFinite)
                .map(r -> r * r)
                .average()
                .orElse(Double.NaN));
    }

    boolean isDetected() {
        return peaksK.stream().allMatch(peak -> peak.exceeds(0, 3));
    }
}

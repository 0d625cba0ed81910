package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The signs of trouble in one channel of one scan.
 *
 * @param unrest the short-term scatter over the noisiest half beam, as a multiple of the quiet level
 * @param spike the furthest sample from its neighbours, as a multiple of the quiet level
 * @param noiseK the quiet level
 * @param driftK how much a straight baseline changes from one null to the other
 * @param widthDeg the beam's width, when that is fitted too
 * @param shortfallDeg by how much the scan stops short of a first null; negative if it passes both
 */
public record ScanQuality(
        double unrest, double spike, double noiseK, Uncertain driftK, Uncertain widthDeg, double shortfallDeg) {
    private static final int HALF_BEAM_BLOCKS = 8;

    static ScanQuality of(Blocks blocks, Feed feed, Beams found, Noise noise) {
        Drift drift = blocks.drift();
        double[] x = blocks.means(drift.xDeg());
        double[] y = blocks.means(drift.kelvin());
        List<double[]> line = Regression.powers(x, feed.fnbwDeg(), 1);
        Beams beams = found;
        Regression fit = withWidth(beams, x, y, line);
        for (int step = 0; step < 12; step++) {
            double[] c = fit.coefficients(y);
            double change = c[0] > 0 ? c[c.length - 1] * beams.shiftDeg(c[0]) : 0;
            double width =
                    Math.max(0.4 * feed.hpbwDeg(), Math.min(2.5 * feed.hpbwDeg(), beams.widthDeg() + 0.7 * change));
            beams = new Beams(beams.centresDeg(), width);
            fit = withWidth(beams, x, y, line);
        }
        double[] c = fit.coefficients(y);
        List<Uncertain> results = noise.results(
                new double[] {c[c.length - 2], beams.widthDeg()},
                List.of(
                        spread(blocks, fit.influence(c.length - 2), 1),
                        spread(blocks, fit.influence(c.length - 1), beams.shiftDeg(c[0]))));
        double[] scatter = blocks.scatterK();
        // A strong source adds noise of its own, and a scan with none is still not perfectly smooth.
        double quiet = Math.max(new Percentile(25).evaluate(scatter), 2e-3 * Math.abs(c[0]));
        DoubleSummaryStatistics span = Arrays.stream(drift.xDeg()).summaryStatistics();
        return new ScanQuality(
                worstRms(scatter) / quiet,
                worstSpikeK(drift.kelvin()) / quiet,
                quiet,
                results.get(0),
                results.get(1),
                feed.fnbwDeg() / 2 - Math.min(found.distanceDeg(span.getMin()), found.distanceDeg(span.getMax())));
    }

    /** Heights, moves of the centres, a straight line, and last a change of width. */
    private static Regression withWidth(Beams beams, double[] x, double[] y, List<double[]> line) {
        List<double[]> functions = new ArrayList<>(beams.shapes(x, 0, 1));
        functions.addAll(line);
        double[] c = new Regression(functions).coefficients(y);
        double[] heights = Arrays.stream(c, 0, beams.count())
                .map(height -> c[0] == 0 ? 1 : height / c[0])
                .toArray();
        functions.add(Regression.mixture(beams.shapes(x, 2), heights));
        return new Regression(functions);
    }

    /** Weights of blocks as weights of their samples. */
    private static double[] spread(Blocks blocks, double[] weights, double factor) {
        double[] each = new double[blocks.drift().size()];
        for (int k = 0; k < weights.length; k++) {
            ChannelMask.Run run = blocks.runs().get(k);
            Arrays.fill(each, run.first(), run.last() + 1, factor * weights[k] / run.count());
        }
        return each;
    }

    private static double worstRms(double[] scatter) {
        return IntStream.rangeClosed(0, scatter.length - HALF_BEAM_BLOCKS)
                .mapToDouble(k -> Math.sqrt(Sums.dot(scatter, scatter, k, k + HALF_BEAM_BLOCKS) / HALF_BEAM_BLOCKS))
                .max()
                .orElse(0);
    }

    /** By how much a sample stands above, or below, all those a little way to either side. A step is no spike. */
    private static double worstSpikeK(double[] kelvin) {
        double worst = 0;
        for (int i = 6; i + 6 < kelvin.length; i++) {
            double highest = Math.max(Math.max(kelvin[i - 6], kelvin[i - 3]), Math.max(kelvin[i + 3], kelvin[i + 6]));
            double lowest = Math.min(Math.min(kelvin[i - 6], kelvin[i - 3]), Math.min(kelvin[i + 3], kelvin[i + 6]));
            worst = Math.max(worst, Math.max(kelvin[i] - highest, lowest - kelvin[i]));
        }
        return worst;
    }

    /** What is wrong with a scan whose peak is this high. Each limit lies well outside what noise alone gives. */
    List<String> faults(Feed feed, Track track, double peakK) {
        List<String> faults = new ArrayList<>();
        if (spike > 12) {
            faults.add(Words.format("interference: a spike of %.0f times the noise; give clip=5, or flag it", spike));
        } else if (unrest > 2) {
            faults.add(
                    Words.format("interference: part of the scan is %.1f times as noisy as the rest; flag it", unrest));
        }
        if (peakK > 0 && Math.abs(driftK.value()) > Math.max(0.3 * peakK, 3 * driftK.error())) {
            faults.add(Words.format(
                    "a drifting baseline: it moves by %.2g K across a peak of %.2g K, and may not be straight",
                    Math.abs(driftK.value()), peakK));
        }
        // A cut through the beam's flank is narrower than one through its middle.
        if (peakK > 0
                && track == Track.ON
                && Math.abs(widthDeg.value() - feed.hpbwDeg()) > Math.max(0.2 * feed.hpbwDeg(), 3 * widthDeg.error())) {
            faults.add(Words.format(
                    "a wrong beam width: %.3g degrees, where the feed has %.3g", widthDeg.value(), feed.hpbwDeg()));
        }
        if (peakK > 0 && shortfallDeg > 0.1 * feed.hpbwDeg()) {
            faults.add(Words.format(
                    "the scan stops %.2g degrees short of a first null, so the peak is too low", shortfallDeg));
        }
        return faults;
    }
}

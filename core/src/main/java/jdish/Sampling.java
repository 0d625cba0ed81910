package jdish;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.map.Coverage;
import jdish.internal.map.Projection;
import jdish.internal.sky.DirectionFrame;

/** How finely a map is sampled, and over what area. Angles are in arcsec, and NaN where they cannot be told. */
public final class Sampling {
    private final Coverage.Steps steps;
    private final double[] extent;
    private final String centre;

    Sampling(Coverage coverage, DirectionFrame frame) {
        steps = coverage.steps();
        double[][] offsets = coverage.offsets(coverage.centre(), Projection.SFL);
        extent = IntStream.range(0, 2)
                .mapToObj(side -> Arrays.stream(offsets)
                        .mapToDouble(offset -> offset[side])
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .toArray();
        centre = Words.format(
                "%s %.6fdeg %+.6fdeg",
                frame,
                Math.toDegrees(coverage.centre().longitudeRad()),
                Math.toDegrees(coverage.centre().latitudeRad()));
    }

    /** From one sample to the next. */
    public double along() {
        return steps.along();
    }

    /** From one scan line to the next. */
    public double across() {
        return steps.across();
    }

    /** From east to west. */
    public double width() {
        return extent[0];
    }

    /** From north to south. */
    public double height() {
        return extent[1];
    }

    /** As phasecenter takes it. */
    public String centre() {
        return centre;
    }

    @Override
    public String toString() {
        return new TextTable("ll")
                .add("along", Words.number(along(), 4) + " arcsec between samples")
                .add("across", Words.number(across(), 4) + " arcsec between lines")
                .add("width", Words.number(width(), 5) + " arcsec")
                .add("height", Words.number(height(), 5) + " arcsec")
                .add("centre", centre)
                .toString();
    }
}

package jdish.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;

/**
 * The pixels that a user asks an image to have. What is left out is chosen to suit the data.
 *
 * @param size none, or the pixels in x and y
 * @param cellRad none, or a pixel's width and height
 */
public record GridRequest(
        DirectionFrame frame,
        Projection projection,
        Optional<Direction> centre,
        List<Integer> size,
        List<Double> cellRad) {
    private static final int MOST_PIXELS = 20_000;

    public GridRequest {
        if (size.stream().anyMatch(pixels -> pixels < 1 || pixels > MOST_PIXELS)) {
            throw new JdishException("imsize must be 1 to " + MOST_PIXELS + " pixels, not "
                    + Words.list(size.stream().distinct().toList()));
        } else if (!cellRad.stream().allMatch(cell -> cell > 1e-10 && cell < 1)) {
            throw new JdishException("cell must be a positive angle, of less than a radian");
        }
    }

    /**
     * The usual cell is a third of the beam, or a little over the map's own step if that is coarser, to leave no holes.
     */
    SkyGrid resolve(Coverage coverage, Coverage.Steps steps, double beamArcsec) {
        List<Double> cell = cellRad;
        if (cell.isEmpty()) {
            double arcsec = DoubleStream.of(beamArcsec / 3, steps.along(), steps.across())
                    .filter(Double::isFinite)
                    .map(step -> step <= 1.01 * beamArcsec / 3 ? step : 1.1 * step)
                    .max()
                    .orElseThrow(() -> new JdishException("neither the beam nor the map's step is known; give cell"));
            cell = List.of(arcsec * Angles.ARCSEC_RAD, arcsec * Angles.ARCSEC_RAD);
        }
        Direction middle = centre.orElse(coverage.centre());
        List<Integer> pixels = size;
        if (pixels.isEmpty()) {
            double[][] offsets = coverage.offsets(middle, projection);
            pixels = List.of(covering(offsets, 0, cell.get(0)), covering(offsets, 1, cell.get(1)));
        }
        return new SkyGrid(
                frame,
                projection,
                middle,
                SkyGrid.Side.centred(pixels.get(0), -cell.get(0)),
                SkyGrid.Side.centred(pixels.get(1), cell.get(1)));
    }

    private static int covering(double[][] offsets, int side, double cellRad) {
        double furthest = Arrays.stream(offsets)
                .mapToDouble(offset -> Math.abs(offset[side]))
                .max()
                .orElseThrow();
        double pixels = 2 * Math.floor(furthest * Angles.ARCSEC_RAD / cellRad + 0.5) + 1;
        if (!(pixels <= MOST_PIXELS)) {
            throw new JdishException("the pointings lie too far from the centre for " + MOST_PIXELS + " pixels of "
                    + Words.number(cellRad / Angles.ARCSEC_RAD, 4)
                    + " arcsec; select one source, or give imsize or a larger cell");
        }
        return (int) pixels;
    }
}

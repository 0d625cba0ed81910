package jdish.internal.map;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;

/** The pixels whose centres lie in a box, with its edges, or in the circle within that box. */
public record Region(double left, double bottom, double right, double top, boolean round) {
    public static Region whole(SkyGrid grid) {
        return new Region(0, 0, grid.x().count() - 1, grid.y().count() - 1, false);
    }

    public static Region circle(double x, double y, double radius) {
        return new Region(x - radius, y - radius, x + radius, y + radius, true);
    }

    double middleX() {
        return (left + right) / 2;
    }

    double middleY() {
        return (bottom + top) / 2;
    }

    /** Refuses a region that holds no pixel of the grid. */
    public Region on(SkyGrid grid) {
        if (rows(grid).noneMatch(y -> columns(grid, y).findAny().isPresent())) {
            throw new JdishException("the region holds none of the image's "
                    + grid.x().count() + " x " + grid.y().count() + " pixels");
        }
        return this;
    }

    IntStream rows(SkyGrid grid) {
        return between(bottom, top, grid.y());
    }

    IntStream columns(SkyGrid grid, int y) {
        return between(left, right, grid.x())
                .filter(x -> !round || Math.hypot(x - middleX(), y - middleY()) <= (right - left) / 2 + 1e-9);
    }

    private static IntStream between(double low, double high, SkyGrid.Side side) {
        return Double.isNaN(low + high)
                ? IntStream.empty()
                : IntStream.rangeClosed(
                        (int) Math.max(0, Math.ceil(low)), (int) Math.min(side.count() - 1, Math.floor(high)));
    }

    /** Takes an unmasked pixel. */
    interface Visitor {
        void see(int x, int y, double value);
    }

    void visit(Cube cube, int channel, Visitor visitor) {
        rows(cube.grid()).forEach(y -> {
            Work.checkInterrupt();
            float[] strip = cube.values().strip(y, channel);
            columns(cube.grid(), y).filter(x -> Float.isFinite(strip[x])).forEach(x -> visitor.see(x, y, strip[x]));
        });
    }

    DoubleStream values(Cube cube, int channel) {
        DoubleStream.Builder values = DoubleStream.builder();
        visit(cube, channel, (x, y, value) -> values.add(value));
        return values.build();
    }
}

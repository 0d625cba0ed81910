package jdish.plot;

import java.util.Optional;

/**
 * The commands that make plotters.
 *
 * @subject Making plotters
 */
public final class Plots {
    private Plots() {}

    /**
     * A new plotter, with a window of its own. The shell starts with two, named plotter and xyplotter.
     *
     * @usage asapplotter([visible])
     * @arg visible False for one that shows nothing, and only saves; by default rc plotter.gui decides
     * @example second = asapplotter()
     * @example quiet = asapplotter(False)
     */
    public static Plotter asapplotter() {
        return new Plotter(Optional.empty());
    }

    public static Plotter asapplotter(boolean visible) {
        return new Plotter(Optional.of(visible));
    }
}

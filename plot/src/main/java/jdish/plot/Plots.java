package jdish.plot;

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
     * @usage asapplotter()
     * @example second = asapplotter()
     */
    public static Plotter asapplotter() {
        return new Plotter();
    }
}

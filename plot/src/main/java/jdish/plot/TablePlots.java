package jdish.plot;

import jdish.Scantable;
import jdish.internal.handle.Call;
import jdish.internal.plot.TableContent;
import jdish.options.GreenBankOptions;
import jdish.options.Option;

/**
 * Plots of a scantable's rows against time, and on the sky.
 *
 * @subject Plotting an observation
 */
interface TablePlots extends Styling.Group {
    /**
     * Plots time against channel in colour, with a panel for each beam, IF and polarisation.
     *
     * @usage waterfall(data)
     * @arg data a scantable, read with average=False
     * @example plotter.waterfall(raw)
     */
    default void waterfall(Scantable data) {
        ((Plotter) this).show(data, TableContent.Kind.WATERFALL);
    }

    /**
     * Plots Tsys against time.
     *
     * @usage plot_tsys(data)
     * @arg data a scantable
     * @example plotter.plot_tsys(raw)
     */
    default void plotTsys(Scantable data) {
        ((Plotter) this).show(data, TableContent.Kind.TSYS);
    }

    /**
     * Plots elevation against time.
     *
     * @usage plot_elevation(data)
     * @arg data a scantable
     * @example plotter.plot_elevation(raw)
     */
    default void plotElevation(Scantable data) {
        ((Plotter) this).show(data, TableContent.Kind.ELEVATION);
    }

    /**
     * Plots a map's scan pattern, with its offs.
     *
     * @usage plot_pointing([data], outfile=None, scan=None)
     * @arg data a scantable; by default the one last plotted
     * @arg scan ASAP's name for data
     * @example plotter.plot_pointing(otf)
     */
    default void plotPointing(Scantable data) {
        ((Plotter) this).show(data, TableContent.Kind.POINTING);
    }

    default void plotPointing(Scantable data, Option... options) {
        plotPointing(Option.first(GreenBankOptions.scan(data), options));
    }

    default void plotPointing(Option... options) {
        showAndSave(TableContent.Kind.POINTING, options);
    }

    /**
     * Plots elevation and azimuth against time.
     *
     * @usage plotazel(scan=None, outfile=None)
     * @arg scan a scantable; by default the one last plotted
     * @example plotter.plotazel(raw)
     */
    default void plotAzEl(Scantable scan, Option... options) {
        plotAzEl(Option.first(GreenBankOptions.scan(scan), options));
    }

    default void plotAzEl(Option... options) {
        showAndSave(TableContent.Kind.AZIMUTH_AND_ELEVATION, options);
    }

    /**
     * Plots total power against time: the mean of each spectrum's unflagged channels.
     *
     * @usage plottp(scan=None, outfile=None)
     * @arg scan a scantable; by default the one last plotted
     * @example plotter.plottp(raw)
     */
    default void plotTp(Scantable scan, Option... options) {
        plotTp(Option.first(GreenBankOptions.scan(scan), options));
    }

    default void plotTp(Option... options) {
        showAndSave(TableContent.Kind.TOTAL_POWER, options);
    }

    private void showAndSave(TableContent.Kind kind, Option... options) {
        Call call = Call.of("plot").accept("scan outfile", options);
        Plotter plotter = (Plotter) this;
        plotter.show(call.get("scan", Scantable.class, "a scantable").orElseGet(plotter::lastTable), kind);
        call.text("outfile").filter(name -> !name.isEmpty()).ifPresent(plotter::save);
    }
}

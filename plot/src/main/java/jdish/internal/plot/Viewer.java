package jdish.internal.plot;

import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Where one plotter's figures go: its window if there is a screen, or else a preview at the prompt. */
public final class Viewer {
    private final Optional<Boolean> visible;
    private @Nullable PlotWindow window;

    /** If it is not said whether figures are to be seen, rc plotter.gui decides. */
    public Viewer(Optional<Boolean> visible) {
        this.visible = visible;
        Screens.arePresent();
    }

    public boolean hasWindow() {
        return visible.orElse(Settings.isOn(Setting.GUI)) && Screens.arePresent();
    }

    /** Whether a new plot is drawn in text. */
    boolean hasPreview() {
        return !hasWindow() && visible.orElse(true) && Messages.window().isPresent();
    }

    /** Shows a figure. If it is a new plot, and not a touch to the last one, zooming starts afresh. */
    public void show(Figure figure, boolean isNew) {
        if (hasWindow()) {
            window().show(figure, isNew);
        } else if (isNew && hasPreview()) {
            Messages.window().ifPresent(terminal -> Messages.print(TextPreview.of(figure, terminal)));
        }
    }

    public PlotWindow window() {
        if (!hasWindow()) {
            throw new JdishException("this needs the plot window, and "
                    + (Screens.arePresent() ? "this plotter shows none" : "there is no display")
                    + "; give the ranges to the scantable's create_mask");
        }
        if (window == null) {
            window = new PlotWindow();
        }
        return window;
    }

    /** The zoom, grid and scale that the window has now. */
    public Painter.Look look() {
        return window == null ? Painter.Look.PLAIN : window.look();
    }

    public void close() {
        if (window != null) {
            window.close();
        }
    }
}

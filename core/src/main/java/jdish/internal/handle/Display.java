package jdish.internal.handle;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import jdish.internal.base.JdishException;

/** Draws what core's own commands have to show. The plot module offers one through {@link ServiceLoader}. */
public interface Display {
    /** A line on a plot, with a gap wherever y is NaN. */
    record Curve(String label, double[] x, double[] y) {}

    /** Curves on one pair of axes, with a note in a corner. */
    record Sketch(String title, String xLabel, String yLabel, List<Curve> curves, String note) {}

    /** Shows the sketch, or saves it if a file is named. */
    void show(Sketch sketch, Optional<String> file);

    static Display get() {
        return ServiceLoader.load(Display.class)
                .findFirst()
                .orElseThrow(() -> new JdishException("plotting needs the jdish-plot library"));
    }

    /** The label of an axis of brightness. */
    static String ordinate(String fluxUnit) {
        return switch (fluxUnit) {
            case "K" -> "Temperature (K)";
            case "Ta*" -> "$T_A^*$ (K)";
            case "Jy" -> "Flux density (Jy)";
            default -> "Intensity" + (fluxUnit.isEmpty() ? "" : " (" + fluxUnit + ")");
        };
    }
}

package jdish.internal.handle;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Draws what core's own commands have to show. The plot module offers one through {@link ServiceLoader}. */
public interface Display {
    /** A line on a plot, with a gap wherever y is NaN; or, if it has errors, points with error bars. */
    record Curve(String label, double[] x, double[] y, Optional<double[]> errors) {
        public Curve(String label, double[] x, double[] y) {
            this(label, x, y, Optional.empty());
        }
    }

    /** Curves on one pair of axes, with a note in a corner. */
    record Sketch(String title, String xLabel, String yLabel, List<Curve> curves, String note) {}

    /** Shows the sketch, or saves it if a file is named. */
    default void show(Sketch sketch, Optional<String> file) {
        show(List.of(sketch), 1, file);
    }

    /** The same for several, in so many columns of panels. */
    void show(List<Sketch> sketches, int columns, Optional<String> file);

    static Display get() {
        return Services.one(Display.class, "plotting needs the jdish-plot library");
    }

    /** The label of an axis of brightness. */
    static String ordinate(String fluxUnit) {
        return switch (fluxUnit) {
            case "K" -> "Temperature (K)";
            case "Ta*" -> "$T_A^*$ (K)";
            case "Jy" -> "Flux density (Jy)";
            case "deg" -> "Position angle (degrees)";
            default -> "Intensity" + (fluxUnit.isEmpty() ? "" : " (" + fluxUnit + ")");
        };
    }
}
